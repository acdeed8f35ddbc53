// Show me why: steps through an argument, in words here and in the pictures of a stage.
#pragma once

#include "argue/steps.h"
#include "explorer/jobs/job.h"
#include "explorer/look/widgets.h"
#include "explorer/views/stage.h"

namespace patrol::verdict {

class StepList;

/// While it is visible, its step covers the stage's own scene.
class ArgumentPanel : public look::Card {
    Q_OBJECT

public:
    explicit ArgumentPanel(views::Stage& stage, QWidget* parent = nullptr);

    /// Begins at the first step. With no argument, the stage is given back.
    void setArgument(std::shared_ptr<const argue::Argument> argument, const QStringList& names);
    const std::shared_ptr<const argue::Argument>& argument() const { return argument_; }

    /// Each is false at its end of the argument.
    bool next();
    bool previous();

    /// Larger type, for a projector.
    void setTextScale(double scale);
    void setClosable(bool closable);
    void setExportable(bool exportable);

    QSize sizeHint() const override;

signals:
    /// The user is done. The panel has not hidden itself.
    void closed();
    void exportWanted();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void showStep();
    void applyFonts();

    views::Stage& stage_;
    std::shared_ptr<const argue::Argument> argument_;
    QStringList names_;
    QString lastNumber_;
    double textScale_ = 1;
    QLabel* heading_;
    QToolButton* export_;
    QToolButton* close_;
    StepList* steps_;
    QToolButton* previous_;
    QLabel* place_;
    QPushButton* next_;
    jobs::Job wording_;
};

} // namespace patrol::verdict
