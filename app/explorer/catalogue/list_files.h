// Opening and saving the catalogue's list, with the questions that keep work from being lost.
#pragma once

#include <QObject>

class QWidget;

namespace patrol::catalogue {

class Catalogue;
class Notice;

class ListFiles : public QObject {
    Q_OBJECT

public:
    /// Dialogs belong to `panel`. A change on disk that clashes with unsaved work is told in `clash`.
    ListFiles(Catalogue& list, Notice& clash, QWidget& panel);

    /// Empty if the user cancels.
    QString askWhatToOpen() const;
    /// Whether a write has begun.
    bool askToSave();
    /// Asks first if that would cost another program's changes, or a complete list. Whether a write has
    /// begun.
    bool save(const QString& path);
    /// True if nothing would be lost with the list.
    bool confirmDiscard();

private:
    void offerToSettleClash();
    /// `path`, a file beside it, or nothing if the user cancels.
    QString placeThatLosesNoList(const QString& path) const;

    Catalogue& list_;
    Notice& clash_;
    QWidget& panel_;
};

} // namespace patrol::catalogue
