// Completes the chosen name, and asks before it replaces a file that the file dialog did not see.
#include "save_dialog.h"

#include "explorer/look/messages.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QFileDialog>
#include <QPointer>

namespace patrol::look {
namespace {

struct SaveDialog {
    Q_DECLARE_TR_FUNCTIONS(patrol::look::SaveDialog)
};

QString chosenEnding(const SaveRequest& request, const QString& filter) {
    for (const FileKind& kind : request.kinds) {
        if (kind.filter == filter) {
            return kind.ending;
        }
    }
    return request.kinds.value(0).ending;
}

QString withEnding(const QString& path, const QString& ending, const SaveRequest& request) {
    QStringList known = request.otherEndings;
    for (const FileKind& kind : request.kinds) {
        known << kind.ending;
    }
    const QString own = QFileInfo(path).suffix();
    if (ending.isEmpty() || (!own.isEmpty() && known.contains(own, Qt::CaseInsensitive))) {
        return path;
    }
    return (path.endsWith('.') ? path : path + '.') + ending;
}

void confirmOverwrite(QWidget* parent, const SaveRequest& request, const QString& path,
                      const std::function<void(QString)>& then) {
    const QString text = SaveDialog::tr("“%1” already exists. Replace it?").arg(QFileInfo(path).fileName());
    askToReplace(parent, request.title, text, [=](bool replaces) {
        if (replaces) {
            then(path);
            return;
        }
        SaveRequest again = request;
        again.suggestion = path;
        askWhereToSave(parent, again, then);
    });
}

} // namespace

void askWhereToSave(QWidget* parent, const SaveRequest& request, const std::function<void(QString)>& then) {
    auto* chooser = new QFileDialog(parent, request.title, request.suggestion);
    chooser->setAcceptMode(QFileDialog::AcceptSave);
    chooser->setOption(QFileDialog::DontConfirmOverwrite, !request.confirmsOverwrite);
    QStringList filters;
    for (const FileKind& kind : request.kinds) {
        filters << kind.filter;
    }
    chooser->setNameFilters(filters);
    chooser->setDefaultSuffix(request.kinds.value(0).ending);
    QObject::connect(chooser, &QFileDialog::filterSelected, chooser, [=](const QString& filter) {
        chooser->setDefaultSuffix(chosenEnding(request, filter));
    });
    const auto finish = [=](int result) {
        chooser->deleteLater();
        const QString typed = result == QDialog::Accepted ? chooser->selectedFiles().value(0) : QString();
        const QString path =
            typed.isEmpty()
                ? typed
                : withEnding(typed, chosenEnding(request, chooser->selectedNameFilter()), request);
        if (path != typed && request.confirmsOverwrite && QFileInfo::exists(path)) {
            confirmOverwrite(parent, request, path, then);
        } else {
            then(path);
        }
    };
    QObject::connect(chooser, &QDialog::finished, chooser, finish, Qt::QueuedConnection);
    chooser->open();
}

QString askWhereToSave(QWidget* parent, const SaveRequest& request) {
    // The loop also ends when the application quits, and the dialog may then outlive this call.
    const auto answer = std::make_shared<QString>();
    QEventLoop loop;
    if (parent != nullptr) {
        QObject::connect(parent, &QObject::destroyed, &loop, &QEventLoop::quit);
    }
    askWhereToSave(parent, request, [answer, waiting = QPointer(&loop)](const QString& path) {
        *answer = path;
        if (waiting) {
            waiting->quit();
        }
    });
    loop.exec(QEventLoop::DialogExec);
    return *answer;
}

} // namespace patrol::look
