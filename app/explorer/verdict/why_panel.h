// The reason for the verdict, and where to go from it.
#pragma once

#include "analysis.h"
#include "explorer/look/widgets.h"
#include "reason_row.h"

#include <patrol/document.h>

namespace patrol::verdict {

class ArgumentPanel;
struct WhyPage;

/// Shows an infeasible instance's argument in place of the reasons, until that is closed or the instance
/// changes.
class WhyPanel : public QWidget {
    Q_OBJECT

public:
    explicit WhyPanel(views::Stage& stage, QWidget* parent = nullptr);

    /// `entry` is the one that was analysed.
    void setAnalysis(const Analysis& analysis, const DocumentEntry& entry);

    /// Opens the argument, as soon as there is one. Does nothing unless the instance is infeasible.
    void showWhy();
    void closeArgument();
    bool isArguing() const;
    ArgumentPanel& argumentPanel() const { return *argument_; }

    QSize sizeHint() const override;

signals:
    /// `description` names the edit for the Undo menu.
    void instanceChosen(const patrol::Instance& instance, const QString& description);
    /// Asks to undo the edit of that name, or else to go back to the instance.
    void editTakenBack(const patrol::Instance& instance, const QString& description);
    void solversCycleWanted();
    void keepTryingWanted();
    void stopWanted();

private:
    void layOutReasons(views::Stage& stage);
    void showPage(WhyPage page);
    void showWork();
    void choose(const Reason& reason);
    void followArgument(const QStringList& names);

    Analysis analysis_;
    QStringList names_;
    QString edit_;
    std::optional<Instance> argued_;   ///< The instance whose argument is wanted.
    std::optional<Instance> critical_; ///< The one that was lowered to it,
    QString loweringEdit_;             ///< by this edit.
    look::Card* reasons_;
    ArgumentPanel* argument_;
    QPushButton* back_;
    QLabel* heading_;
    QLabel* text_;
    QPushButton* showWhy_;
    QLabel* nearMiss_;
    QLabel* listHeading_;
    QLabel* note_;
    QPushButton* tighten_;
    QPushButton* repair_;
    QPushButton* solversCycle_;
    QPushButton* keepTrying_;
    QPushButton* stop_;
    ReasonHeader* columns_;
    std::vector<ReasonRow*> rows_;
    QTimer slow_;
};

} // namespace patrol::verdict
