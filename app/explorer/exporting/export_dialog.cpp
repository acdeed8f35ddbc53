// Wires the export dialog.
#include "export_dialog.h"

#include "explorer/look/messages.h"
#include "explorer/look/save_dialog.h"
#include "explorer/look/widgets.h"

#include <patrol/error.h>
#include <patrol/text.h>

#include <QBoxLayout>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QDirIterator>
#include <QGuiApplication>
#include <QMenu>
#include <QProgressBar>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace patrol::exporting {
namespace {

constexpr auto folderSetting = "export/folder";

/// Whether the folder holds files that are named as the rows' files will be.
bool hasRowFiles(const QString& path) {
    const QFileInfo base(path);
    const QRegularExpression named(QRegularExpression::anchoredPattern(
        QRegularExpression::escape(base.completeBaseName()) + "-[0-9]+_([-0-9inf]+|line|ring|map)\\." +
        QRegularExpression::escape(base.suffix())));
    for (QDirIterator file(base.path(), QDir::Files); file.hasNext();) {
        if (named.match(file.nextFileInfo().fileName()).hasMatch()) {
            return true;
        }
    }
    return false;
}

} // namespace

ExportDialog::ExportDialog(QWidget* parent, Source source, const ExportForm::Start& start)
    : QDialog(parent), source_(std::move(source)), form_(new ExportForm(source_, start)),
      pane_(new PreviewPane(source_)), note_(look::paragraph({}, look::TextRole::Muted)),
      problem_(look::paragraph({}, look::TextRole::Error)), warning_(look::paragraph()),
      progress_(new QProgressBar) {
    setWindowTitle(source_.isRows() ? tr("Export %n instance(s)", nullptr, source_.count())
                   : source_.outputs().contains(Output::Chart) ? tr("Export chart")
                                                               : tr("Export"));
    note_->setObjectName("note");
    problem_->setObjectName("problem");
    problem_->hide();
    progress_->setAccessibleName(tr("Progress of the export"));
    progress_->hide();

    auto* side = new QVBoxLayout;
    side->addWidget(form_);
    side->addStretch();
    auto* middle = new QHBoxLayout;
    middle->setSpacing(16);
    middle->addWidget(pane_, 1);
    middle->addLayout(side);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 16, 16, 16);
    layout->setSpacing(12);
    layout->addLayout(middle, 1);
    layout->addWidget(problem_);
    layout->addWidget(makeWarningRow());
    layout->addWidget(progress_);
    layout->addLayout(makeButtons());

    connect(form_, &ExportForm::changed, this, [this] {
        showsOutcome_ = false;
        copy_->setEnabled(false);
        pane_->request(form_->choices());
    });
    connect(pane_, &PreviewPane::changed, this, &ExportDialog::showPreview);
    connect(&writing_, &jobs::Job::failed, this,
            [this](const QString& problem) { finishWriting({problem}); });
    pane_->request(form_->choices());
}

QWidget* ExportDialog::makeWarningRow() {
    const int side = fontMetrics().height();
    auto* sign = new QLabel;
    sign->setPixmap(look::icon(look::Icon::Warning).pixmap({side, side}, devicePixelRatioF()));
    warning_->setObjectName("warning");
    warningRow_ = new QWidget;
    auto* row = new QHBoxLayout(warningRow_);
    row->setContentsMargins({});
    row->addWidget(sign, 0, Qt::AlignTop);
    row->addWidget(warning_, 1);
    warningRow_->hide();
    return warningRow_;
}

QLayout* ExportDialog::makeButtons() {
    auto* menu = new QMenu(this);
    menu->addAction(tr("As &image"), this, [this] { copy(CopyAs::Image); });
    menu->addAction(tr("As &SVG"), this, [this] { copy(CopyAs::Svg); });
    menu->addAction(tr("As &TikZ"), this, [this] { copy(CopyAs::Tikz); });
    copy_ = new QPushButton(tr("&Copy"));
    copy_->setObjectName("copy");
    copy_->setMenu(menu);
    copy_->setEnabled(false);
    export_ = look::primaryButton(tr("&Export…"));
    export_->setObjectName("export");

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    buttons->addButton(copy_, QDialogButtonBox::ActionRole);
    buttons->addButton(export_, QDialogButtonBox::AcceptRole);
    copy_->setVisible(!source_.isRows());
    export_->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::chooseFile);
    connect(buttons, &QDialogButtonBox::rejected, this, &ExportDialog::reject);

    auto* row = new QHBoxLayout;
    row->addWidget(note_, 1);
    row->addWidget(buttons);
    return row;
}

void ExportDialog::showProblem(const QString& problem) {
    look::showText(problem_, look::capitalised(problem));
}

void ExportDialog::showWarning(const QString& warning) {
    warning_->setText(warning.isEmpty() ? warning : look::capitalised(warning) + '.');
    warningRow_->setVisible(!warning.isEmpty());
}

void ExportDialog::showPreview() {
    const Preview& preview = pane_->preview();
    // A resize draws the preview again, which must not wipe out the news of a write.
    if (writing_.isRunning() || (preview.problem.isEmpty() && showsOutcome_)) {
        return;
    }
    showProblem(preview.problem);
    showWarning(preview.warning);
    export_->setEnabled(preview.problem.isEmpty());
    copy_->setEnabled(preview.problem.isEmpty() && preview.figure);
    note_->setText(preview.problem.isEmpty() ? noteOn(preview) : QString());
}

QString ExportDialog::noteOn(const Preview& preview) const {
    const Choices choices = form_->choices();
    if (choices.output == Output::TimetableCsv) {
        return tr("The file has one row for each of these stops, with exact times.");
    }
    if (choices.output == Output::Worksheet) {
        return tr("The first page is shown. The answer key is written beside the worksheet.");
    }
    if (choices.makesPages()) {
        return tr("The first page is shown.");
    }
    if (choices.output == Output::Argument && choices.format == figures::Format::Tikz) {
        return tr("LaTeX sets these steps as a list, which may run over several pages.");
    }
    const QSizeF cm = preview.pixels * 2.54 / figures::dpiOf(choices.options, choices.format);
    const QString inPixels =
        tr("%L1 × %L2 pixels").arg(qRound(preview.pixels.width())).arg(qRound(preview.pixels.height()));
    const QString inCm = tr("%L1 × %L2 cm").arg(cm.width(), 0, 'f', 1).arg(cm.height(), 0, 'f', 1);
    QStringList parts;
    if (choices.format != figures::Format::Pdf && choices.format != figures::Format::Tikz) {
        parts << inPixels;
    }
    parts << (choices.format == figures::Format::Gif ? tr("The first frame is shown.") : inCm);
    if (source_.isRows()) {
        parts << tr("The first of %n file(s)", nullptr, source_.count());
    }
    return parts.join(" · ");
}

void ExportDialog::copy(CopyAs kind) {
    try {
        const Preview& preview = pane_->preview();
        if (!pane_->isCurrent() || !preview.figure) {
            return;
        }
        if (kind == CopyAs::Tikz && !preview.latex.isEmpty()) {
            QGuiApplication::clipboard()->setText(preview.latex);
        } else {
            copyFigure(*preview.figure, kind, form_->choices().options);
        }
        note_->setText(tr("Copied to the clipboard."));
    } catch (const Error& error) {
        showProblem(error.message());
    }
}

void ExportDialog::chooseFile() {
    const Choices choices = form_->choices();
    const QString ending = choices.ending();
    const bool fileEach = choices.output == Output::FileEach;
    QString folder = QSettings().value(folderSetting).toString();
    if (folder.isEmpty() || !QFileInfo(folder).isDir()) {
        folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    }
    // Another picture format's ending is meant as one, so it is written or refused, but never added to.
    const look::SaveRequest request{
        .title = fileEach ? tr("Choose the folder and the start of the files' names") : windowTitle(),
        .suggestion = QDir(QFileInfo(folder).isDir() ? folder : QDir::homePath())
                          .filePath(source_.name(choices.output) + '.' + ending),
        .kinds = {{tr("%1 files (*.%2)").arg(ending.toUpper(), ending), ending}},
        .otherEndings = {"svg", "pdf", "png", "tex", "gif", "csv", "jpg", "jpeg", "eps", "tif", "tiff",
                         "webp"},
        .confirmsOverwrite = !fileEach};
    look::askWhereToSave(this, request, [this](const QString& path) {
        if (!path.isEmpty()) {
            confirmOtherFiles(path);
        }
    });
}

/// Those that are written under other names than the one that was chosen.
void ExportDialog::confirmOtherFiles(const QString& path) {
    const Output output = form_->choices().output;
    QString text;
    if (output == Output::FileEach && hasRowFiles(path)) {
        text = tr("The folder already has exported files whose names start with “%1”. "
                  "Replace those that get the same name?")
                   .arg(QFileInfo(path).completeBaseName());
    } else if (output == Output::Worksheet && QFileInfo::exists(answerKeyPath(path))) {
        text = tr("The answer key goes to “%1”, which already exists. Replace it?")
                   .arg(QFileInfo(answerKeyPath(path)).fileName());
    } else {
        write(path);
        return;
    }
    look::askToReplace(this, windowTitle(), text, [this, path](bool replaces) {
        if (replaces) {
            write(path);
        }
    });
}

void ExportDialog::write(const QString& path) {
    QSettings().setValue(folderSetting, QFileInfo(path).absolutePath());
    form_->remember();
    setWriting(true);
    writing_.start([this, source = source_, choices = form_->choices(), path](const Budget& budget,
                                                                              const jobs::Job::Tell& tell) {
        Outcome outcome;
        int shown = -1;
        const auto report = [&](int done, int total) {
            constexpr qint64 whole = 1000;
            if (const auto share = static_cast<int>(whole * done / total);
                std::exchange(shown, share) != share) {
                tell([this, share] {
                    progress_->setMaximum(whole);
                    progress_->setValue(share);
                });
            }
        };
        try {
            source.write(choices, path,
                         {budget, report, [&](const QString& text) { outcome.warning = text; }});
        } catch (const figures::Stopped& stopped) {
            outcome = {.problem = tr("The export stopped, because %1.").arg(describe(stopped.reason)),
                       .cancelled = stopped.reason == Interruption::Cancelled};
        }
        return [this, outcome] { finishWriting(outcome); };
    });
}

void ExportDialog::setWriting(bool writing) {
    form_->setEnabled(!writing);
    export_->setEnabled(!writing);
    copy_->setEnabled(!writing && pane_->preview().figure);
    progress_->setRange(0, 0);
    progress_->setVisible(writing);
    showProblem({});
    note_->setText(writing ? tr("Exporting…") : QString());
}

void ExportDialog::finishWriting(const Outcome& outcome) {
    setWriting(false);
    export_->setFocus(); // Cancel took it meanwhile, and Enter should try again.
    showsOutcome_ = true;
    if (outcome.cancelled) {
        note_->setText(tr("Cancelled. No file is left half written."));
    } else if (!outcome.problem.isEmpty()) {
        showProblem(outcome.problem);
    } else if (!outcome.warning.isEmpty() && outcome.warning != pane_->preview().warning) {
        showWarning(outcome.warning);
        note_->setText(tr("Exported."));
    } else {
        accept();
    }
}

void ExportDialog::reject() {
    if (writing_.isRunning()) {
        writing_.stop();
    } else {
        QDialog::reject();
    }
}

} // namespace patrol::exporting
