// The document that is being edited, and which instance the window shows.
#pragma once

#include <patrol/document.h>

#include <QAbstractListModel>
#include <QDeadlineTimer>
#include <QUndoStack>

#include <functional>

namespace patrol::document {

/// Successive edits of one kind, such as the notches of a wheel, are undone as one.
struct EditRun {
    enum class Kind { Single, WaitingTime, Step, Drag, TypedInstance, Caption };

    Kind kind = Kind::Single;
    Station station = 0;

    friend bool operator==(EditRun, EditRun) = default;
};

/// A row for each entry; there is always at least one. Every change goes through the undo stack.
///
/// A *preview*, such as a catalogue row, is shown without being part of the document. Editing it adds it,
/// and its caption goes once it no longer tells of what is shown.
class OpenDocument : public QAbstractListModel {
    Q_OBJECT

public:
    using Change = std::function<DocumentEntry(DocumentEntry)>;
    static constexpr int captionRole = Qt::UserRole;

    explicit OpenDocument(QObject* parent = nullptr);
    ~OpenDocument() override;

    /// What a new document holds.
    static Document fresh();
    /// Forgets all history. Without a path, `title` names it.
    void reset(Document document, const QString& path = {}, const QString& title = {});
    /// Its contents are now those of that file.
    void markSaved(const QString& path);
    /// Takes on what its file now holds. That is one step to undo, and the place in the document is kept.
    void reload(Document document);

    const Document& contents() const { return document_; }
    const QString& path() const { return path_; }
    QString title() const;
    bool isModified() const { return !undoStack_.isClean(); }
    QUndoStack& undoStack() { return undoStack_; }

    int count() const { return static_cast<int>(document_.entries.size()); }
    int currentRow() const { return current_; }
    /// Ends a preview. A row past either end is that end.
    void setCurrentRow(int row);

    const DocumentEntry& shown() const { return preview_ ? *preview_ : document_.entries[current_]; }
    bool isPreviewing() const { return preview_.has_value(); }
    void preview(DocumentEntry entry);
    void keepPreview();

    /// Changes the entry shown. Within a run, `change` gets the entry as it was before the run, so that
    /// passing through a bad value loses neither names nor cycle.
    void edit(const QString& description, const Change& change, EditRun run = {});
    void endRun() { run_.reset(); }
    /// After the current entry.
    void add(std::vector<DocumentEntry> entries);
    void removeCurrent();
    void move(int from, int to);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    bool moveRows(const QModelIndex& sourceParent, int sourceRow, int count,
                  const QModelIndex& destinationParent, int destinationChild) override;

signals:
    /// The entry shown has changed, or another is shown.
    void shownChanged();
    /// The path, the title or `isModified`.
    void fileStateChanged();

private:
    class Replacement;
    class Reversible;

    struct Run {
        EditRun what;
        DocumentEntry before;
        bool wasPreview = false;
        int serial = 0;
        QDeadlineTimer lapse;
    };

    void replaceEntry(int row, const DocumentEntry& entry);
    void insertEntries(int row, const std::vector<DocumentEntry>& entries);
    void removeEntries(int row, int number, int thenShow);
    void replaceAll(const Document& document);
    void moveEntry(int from, int to);
    void show(int row);

    Document document_ = fresh();
    QString path_;
    QString title_;
    int current_ = 0;
    std::optional<DocumentEntry> preview_;
    std::optional<Run> run_;
    int runs_ = 0;
    QUndoStack undoStack_;
};

} // namespace patrol::document
