// Keeps a copy of unsaved work, for after a crash.
#pragma once

#include "open_document.h"

#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

#include <memory>

namespace patrol::document {

/// The copy is `ID.patrol` in `folder()`, beside `ID.origin` with the document's own path in UTF-8. A window
/// holds `ID.lock` for as long as it lives, so that no other window takes its copy for a lost one.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// Work that a window left behind. No other window finds it while this lives.
    struct Lost {
        Document document;
        QString path;
        bool fileIsNewer = false; ///< The document's own file was written after this copy.
        QString stem;
        std::shared_ptr<QLockFile> lock;
    };

    explicit Recovery(OpenDocument& document, QObject* parent = nullptr);
    /// Leaves the copy, unless `forget` was called.
    ~Recovery() override;

    static QString folder();
    /// The newest first. Copies that cannot be read are left alone.
    static std::vector<Lost> findLost();
    static void discard(const Lost& lost);
    /// Makes it the open document, still unsaved.
    void restore(const Lost& lost);
    /// The user has let the unsaved work go.
    void forget();

signals:
    void failed(const QString& message);

private:
    void keepCopy();

    OpenDocument& document_;
    QString stem_;
    std::shared_ptr<QLockFile> lock_;
    QTimer delay_;
    QThreadPool writer_;
};

} // namespace patrol::document
