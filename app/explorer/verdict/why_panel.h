// The reason for the verdict, and where to go from it.
#pragma once

#include "analysis.h"
#include "explorer/look/widgets.h"
#include "reason_row.h"

#include <patrol/document.h>

class QVBoxLayout;

namespace patrol::verdict {

class WhyPanel : public look::Card {
    Q_OBJECT

public:
    explicit WhyPanel(views::Stage& stage, QWidget* parent = nullptr);

    /// `entry` is the one that was analysed.
    void setAnalysis(const Analysis& analysis, const DocumentEntry& entry);

    QSize sizeHint() const override;

signals:
    /// `description` names the edit for the Undo menu.
    void instanceChosen(const patrol::Instance& instance, const QString& description);
    void solversCycleWanted();
    void keepTryingWanted();
    void stopWanted();

private:
    /// What the panel says. Parts that are empty are left out.
    struct Page {
        QString heading;
        QString text;
        QString listHeading;
        std::vector<Reason> reasons;
        QString edit;
    };

    static Page infeasiblePage(const Analysis& analysis, const QStringList& names);
    static Page feasiblePage(const Analysis& analysis, const DocumentEntry& entry);
    static Page criticalPage(const Analysis& analysis, const QStringList& names);
    static Page undecidedPage(const Analysis& analysis);
    static QString noteOn(const Analysis& analysis, const DocumentEntry& entry);

    void showPage(Page page);
    void showWork();

    views::Stage& stage_;
    Analysis analysis_;
    QString edit_;
    QLabel* heading_;
    QLabel* text_;
    QLabel* listHeading_;
    QLabel* note_;
    QPushButton* tighten_;
    QPushButton* repair_;
    QPushButton* solversCycle_;
    QPushButton* keepTrying_;
    QPushButton* stop_;
    QVBoxLayout* list_;
    std::vector<ReasonRow*> rows_;
    QTimer slow_;
};

} // namespace patrol::verdict
