// The words of the thesis and of maps, each in a sentence or two.
#pragma once

#include <QDialog>

class QLineEdit;
class QTextBrowser;

namespace patrol::teaching {

/// Meant to stay open beside the window: `show` it.
class GlossaryDialog : public QDialog {
    Q_OBJECT

public:
    explicit GlossaryDialog(QWidget* parent = nullptr);

private:
    void showTerms();

    QLineEdit* filter_;
    QTextBrowser* text_;
};

} // namespace patrol::teaching
