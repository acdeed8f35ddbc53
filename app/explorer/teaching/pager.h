// A numbered dot for each page of a series, with Previous and Next.
#pragma once

#include <QWidget>

#include <vector>

class QAbstractButton;
class QHBoxLayout;
class QPushButton;

namespace patrol::teaching {

/// On the last page, Next reads Finish.
class Pager : public QWidget {
    Q_OBJECT

public:
    explicit Pager(QWidget* parent = nullptr);

    /// `name` is the dot's tooltip.
    void addPage(const QString& name);
    /// Sets the pages that follow apart from those before.
    void addGap();

    int count() const { return static_cast<int>(dots_.size()); }
    int current() const { return current_; }
    void setCurrent(int page);
    /// Ticks the page off.
    void setDone(int page, bool done);

signals:
    /// One past the last page means Finish.
    void pageWanted(int page);

private:
    class Dot;

    QHBoxLayout* row_;
    std::vector<Dot*> dots_;
    QAbstractButton* previous_;
    QPushButton* next_;
    int current_ = 0;
};

} // namespace patrol::teaching
