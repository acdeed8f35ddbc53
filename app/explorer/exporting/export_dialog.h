// The export dialog: a live preview, the form, copying, and the writing of files in the background.
#pragma once

#include "export_form.h"
#include "preview_pane.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QPushButton;

namespace patrol::exporting {

class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(QWidget* parent, Source source, const ExportForm::Start& start);

    /// While files are being written, stops that and stays open.
    void reject() override;

private:
    /// How the writing ended.
    struct Outcome {
        QString problem;
        QString warning;
        bool cancelled = false;
    };

    QWidget* makeWarningRow();
    QLayout* makeButtons();
    void showPreview();
    QString noteOn(const Preview& preview) const;
    void showProblem(const QString& problem);
    void showWarning(const QString& warning);
    void copy(CopyAs kind);
    void chooseFile();
    void confirmOtherFiles(const QString& path);
    void write(const QString& path);
    void finishWriting(const Outcome& outcome);
    void setWriting(bool writing);

    Source source_;
    ExportForm* form_;
    PreviewPane* pane_;
    QLabel* note_;
    QLabel* problem_;
    QWidget* warningRow_ = nullptr;
    QLabel* warning_;
    QProgressBar* progress_;
    QPushButton* copy_ = nullptr;
    QPushButton* export_ = nullptr;
    bool showsOutcome_ = false; ///< Of the last write, and no choice has changed since.
    jobs::Job writing_;
};

} // namespace patrol::exporting
