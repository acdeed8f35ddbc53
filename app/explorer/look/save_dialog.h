// Asks where to save. Qt's own default suffix is not enough: it takes `fig2.1` for a name with an ending.
#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace patrol::look {

struct FileKind {
    QString filter; ///< Such as `List (*.txt)`.
    QString ending; ///< Without its dot. Empty for "All files", which takes any name as it is.
};

struct SaveRequest {
    QString title;
    QString suggestion;       ///< A folder, or a path to start from.
    QList<FileKind> kinds;    ///< The first is chosen at the start.
    QStringList otherEndings; ///< A name that has one of these is also taken as it is.
    bool confirmsOverwrite = true;
};

/// Returns at once. `then` gets the path, with the chosen kind's ending added unless the name has a known
/// one, or an empty path if the user cancels.
void askWhereToSave(QWidget* parent, const SaveRequest& request, const std::function<void(QString)>& then);

/// The same, and waits for the answer.
QString askWhereToSave(QWidget* parent, const SaveRequest& request);

} // namespace patrol::look
