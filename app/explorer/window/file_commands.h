// New, open and save, and the questions that keep work from being lost.
#pragma once

#include "explorer/document/recovery.h"
#include "explorer/document/watched_file.h"

class QWidget;

namespace patrol::catalogue {
class CataloguePanel;
}
namespace patrol::searching {
class SearchPanel;
}

namespace patrol::window {

/// Failures are shown to the user, and leave the document as it was.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(document::OpenDocument& document, catalogue::CataloguePanel& catalogue,
                 searching::SearchPanel& search, QWidget& window);

    /// In place of the open document, once that is saved or given up. False if the user cancels.
    bool replaceWith(Document document, const QString& path = {}, const QString& title = {});
    void askAndOpen();
    /// A document opens; a map becomes a new one; a list goes to the catalogue; a checkpoint is resumed.
    void open(const QString& path);
    bool save();
    bool saveAs();

    /// True if nothing is unsaved, or the user has saved it or chosen to give it up.
    bool confirmDiscard();
    /// Removes the recovery copy.
    void close() { recovery_.forget(); }
    /// Offers the work that a crash left behind.
    void offerRecovery();

signals:
    /// A map or a table was opened, with what was assumed or rounded.
    void imported(const QStringList& notes);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// The window is painted meanwhile, and shows that it is busy. Throws Error.
    void inBackground(const std::function<void()>& work);
    /// False unless the file is a table of waiting times for the free map shown. Throws Error.
    bool takeWaits(const QString& path);
    bool write(const QString& path);
    void noticeChange();
    /// True if the work is then saved, or given up for what the file holds.
    bool settleClash();
    /// Throws Error.
    void reload();
    QString startFolder() const;
    void showFailure(const QString& what, const QString& why);

    document::OpenDocument& document_;
    catalogue::CataloguePanel& catalogue_;
    searching::SearchPanel& search_;
    QWidget& window_;
    document::Recovery recovery_;
    document::WatchedFile watched_;
    bool isBusy_ = false; ///< Also around a question, whose dialog is gone before its answer is acted on.
    bool changeWaits_ = false; ///< Noticed when no question could be asked.
};

} // namespace patrol::window
