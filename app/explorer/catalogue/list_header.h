// The top of the catalogue: which list this is, how far it can be trusted, and what is being done to it.
#pragma once

#include <QWidget>

class QBoxLayout;
class QLabel;
class QProgressBar;
class QToolButton;

namespace patrol::catalogue {

class Catalogue;

class ListHeader : public QWidget {
    Q_OBJECT

public:
    explicit ListHeader(Catalogue& catalogue, QWidget* parent = nullptr);

    void addButton(QToolButton* button);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showStanding();
    void showActivity();

    Catalogue& catalogue_;
    QBoxLayout* titleRow_;
    QLabel* title_;
    QLabel* mark_;
    QLabel* standing_;
    QWidget* activityRow_;
    QLabel* activity_;
    QProgressBar* progress_;
    QToolButton* cancel_;
};

} // namespace patrol::catalogue
