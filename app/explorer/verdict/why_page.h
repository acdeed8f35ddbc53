// What the Why panel says about each verdict.
#pragma once

#include "analysis.h"
#include "reason_row.h"

#include <patrol/document.h>

#include <QCoreApplication>

namespace patrol::verdict {

/// Parts that are empty are left out.
struct WhyPage {
    Q_DECLARE_TR_FUNCTIONS(patrol::verdict::WhyPage)

public:
    /// `entry` is the one that was analysed.
    static WhyPage of(const Analysis& analysis, const DocumentEntry& entry);

    QString heading;
    QString text;
    QString nearMiss;
    QString listHeading;
    ReasonHeadings columns;
    std::vector<Reason> reasons;
    QString edit; ///< Names what a click on a reason does, for the Undo menu.
    bool hasJointRepair = false;
    QString note;

private:
    static WhyPage infeasiblePage(const Analysis& analysis, const QStringList& names);
    static WhyPage feasiblePage(const Analysis& analysis, const DocumentEntry& entry);
    static WhyPage criticalPage(const Analysis& analysis, const QStringList& names);
    static WhyPage undecidedPage(const Analysis& analysis);
    static QString noteOn(const Analysis& analysis, const DocumentEntry& entry);
};

} // namespace patrol::verdict
