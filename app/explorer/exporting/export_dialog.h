// The export dialog: a live preview, the form, copying, and the writing of files in the background.
#pragma once

#include "export_form.h"
#include "preview_pane.h"

#include <QDialog>
#include <QFutureWatcher>
#include <QThreadPool>

class QLabel;
class QProgressBar;
class QPushButton;

namespace patrol::exporting {

class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(QWidget* parent, Source source, const ExportForm::Start& start);
    ~ExportDialog() override;

    /// While files are being written, stops that and stays open.
    void reject() override;

private:
    /// How the writing ended.
    struct Outcome {
        QString problem;
        bool cancelled = false;
    };

    QLayout* makeButtons();
    void showPreview();
    void showProblem(const QString& problem);
    void copy(CopyAs kind);
    void chooseFile();
    void confirmNames(const QString& path);
    void write(const QString& path);
    void finishWriting();
    void setWriting(bool writing);

    Source source_;
    ExportForm* form_;
    PreviewPane* pane_;
    QLabel* note_;
    QLabel* problem_;
    QProgressBar* progress_;
    QPushButton* copy_ = nullptr;
    QPushButton* export_ = nullptr;
    bool writing_ = false;
    bool failed_ = false; ///< The last write did, and no choice has changed since.
    Cancellation cancellation_;
    QFutureWatcher<Outcome> watcher_;
    QThreadPool pool_;
};

} // namespace patrol::exporting
