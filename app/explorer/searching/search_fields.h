// The fields that say what to search for: m, roof, threads and engine.
#pragma once

#include "search_runner.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace patrol::searching {

/// They start as they were when `remember` was last called.
class SearchFields : public QWidget {
    Q_OBJECT

public:
    explicit SearchFields(QWidget* parent = nullptr);

    /// With the kept checkpoint for its space. Throws Error for a mistake in the fields.
    Request request() const;
    /// Also chooses the fast engine, which is the one that has checkpoints.
    void showResumed(SearchSpace space);
    void remember() const;

signals:
    void changed();
    void enterPressed();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    WaitingTime roof() const;

    QSpinBox* m_;
    QLineEdit* roof_;
    QSpinBox* threads_;
    QComboBox* engine_;
};

} // namespace patrol::searching
