// A teaching page about one instance, which stands in its heading.
#pragma once

#include "teaching_page.h"

class QLabel;
class QLineEdit;

namespace patrol::teaching {

/// A page works on its own copy of the instance, which the user may change there.
class LessonPage : public TeachingPage {
    Q_OBJECT

public:
    ~LessonPage() override;

    const Instance& instance() const { return instance_; }
    /// Starts afresh, unless the page already has this instance.
    void setInstance(const Instance& instance);

signals:
    /// The user wants this solution cycle in the main window, to play, save and export it there.
    void cycleChosen(const patrol::Instance& instance, const patrol::Cycle& cycle);

protected:
    LessonPage(const QString& title, QWidget* parent);

    virtual void startAfresh() = 0;

private:
    void readField();

    Instance instance_;
    bool hasInstance_ = false;
    QLineEdit* field_;
    QLabel* mistake_;
};

} // namespace patrol::teaching
