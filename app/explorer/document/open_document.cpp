// The undo commands, and the four changes that they are made of.
#include "open_document.h"

#include "entry_edits.h"
#include "explorer/look/widgets.h"

#include <QFileInfo>

namespace patrol::document {

/// Merges with the next of its run, and vanishes if they cancel out.
class OpenDocument::Replacement : public QUndoCommand {
public:
    Replacement(const QString& text, OpenDocument& document, DocumentEntry after, int serial)
        : QUndoCommand(text), document_(document), row_(document.current_), before_(document.shown()),
          after_(std::move(after)), serial_(serial) {}

    void redo() override { document_.replaceEntry(row_, after_); }
    void undo() override { document_.replaceEntry(row_, before_); }
    int id() const override { return serial_; }
    bool mergeWith(const QUndoCommand* next) override {
        after_ = static_cast<const Replacement*>(next)->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    OpenDocument& document_;
    int row_;
    DocumentEntry before_;
    DocumentEntry after_;
    int serial_;
};

class OpenDocument::Reversible : public QUndoCommand {
public:
    Reversible(const QString& text, std::function<void()> forward, std::function<void()> back)
        : QUndoCommand(text), forward_(std::move(forward)), back_(std::move(back)) {}

    void redo() override { forward_(); }
    void undo() override { back_(); }

private:
    std::function<void()> forward_;
    std::function<void()> back_;
};

OpenDocument::OpenDocument(QObject* parent) : QAbstractListModel(parent) {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &OpenDocument::fileStateChanged);
}

OpenDocument::~OpenDocument() {
    undoStack_.blockSignals(true); // Its destructor clears it.
}

Document OpenDocument::fresh() {
    return {{{.instance = {6, 4, 3, 3, 4, 6, 8}}}};
}

void OpenDocument::reset(Document document, const QString& path, const QString& title) {
    beginResetModel();
    document_ = document.entries.empty() ? fresh() : std::move(document);
    path_ = path;
    title_ = title;
    current_ = 0;
    endResetModel();
    undoStack_.clear();
    show(0);
    emit fileStateChanged();
}

void OpenDocument::markSaved(const QString& path) {
    path_ = path;
    endRun();
    undoStack_.setClean();
    emit fileStateChanged();
}

void OpenDocument::reload(Document document) {
    if (!document.entries.empty() && document != document_) {
        undoStack_.push(new Reversible(
            tr("Reload"), [this, after = std::move(document)] { replaceAll(after); },
            [this, before = document_] { replaceAll(before); }));
    }
    markSaved(path_);
}

QString OpenDocument::title() const {
    if (!path_.isEmpty()) {
        return QFileInfo(path_).fileName();
    }
    return title_.isEmpty() ? tr("Untitled") : title_;
}

void OpenDocument::setCurrentRow(int row) {
    row = std::clamp(row, 0, count() - 1);
    if (row != current_ || preview_) {
        show(row);
    }
}

void OpenDocument::preview(DocumentEntry entry) {
    endRun();
    preview_ = std::move(entry);
    emit shownChanged();
}

void OpenDocument::keepPreview() {
    if (preview_) {
        add({*preview_});
    }
}

void OpenDocument::edit(const QString& description, const Change& change, EditRun run) {
    const bool continues =
        run_ && run_->what == run && run.kind != EditRun::Kind::Single && !run_->lapse.hasExpired();
    Run next = continues
                   ? *run_
                   : Run{.what = run, .before = shown(), .wasPreview = isPreviewing(), .serial = ++runs_};
    DocumentEntry after = change(next.before);
    if (next.wasPreview && (after.instance != next.before.instance || after.map != next.before.map)) {
        after.caption.clear();
    }
    if (after == shown()) {
        return;
    }
    keepPreview();
    undoStack_.push(new Replacement(description, *this, std::move(after), next.serial));
    // Typing ends when the field is left; a wheel or a key has only its pauses.
    const bool lapses = run.kind == EditRun::Kind::WaitingTime || run.kind == EditRun::Kind::Step;
    next.lapse = lapses ? QDeadlineTimer(std::chrono::seconds(2)) : QDeadlineTimer(QDeadlineTimer::Forever);
    run_ = std::move(next);
}

void OpenDocument::add(std::vector<DocumentEntry> entries) {
    const int row = current_ + 1;
    const int number = static_cast<int>(entries.size());
    if (number > 0) {
        undoStack_.push(new Reversible(
            tr("Add %n Instance(s)", nullptr, number),
            [this, row, entries = std::move(entries)] { insertEntries(row, entries); },
            [this, row, number] { removeEntries(row, number, row - 1); }));
    }
}

void OpenDocument::removeCurrent() {
    if (count() > 1 && !preview_) {
        undoStack_.push(new Reversible(
            tr("Remove Instance"), [this, row = current_] { removeEntries(row, 1, row); },
            [this, row = current_, entry = shown()] { insertEntries(row, {entry}); }));
    }
}

void OpenDocument::move(int from, int to) {
    if (from != to && std::min(from, to) >= 0 && std::max(from, to) < count()) {
        undoStack_.push(new Reversible(
            tr("Move Instance"), [this, from, to] { moveEntry(from, to); },
            [this, from, to] { moveEntry(to, from); }));
    }
}

void OpenDocument::replaceEntry(int row, const DocumentEntry& entry) {
    document_.entries[row] = entry;
    emit dataChanged(index(row), index(row));
    show(row);
}

void OpenDocument::insertEntries(int row, const std::vector<DocumentEntry>& entries) {
    beginInsertRows({}, row, row + static_cast<int>(entries.size()) - 1);
    document_.entries.insert(document_.entries.begin() + row, entries.begin(), entries.end());
    endInsertRows();
    show(row);
}

void OpenDocument::removeEntries(int row, int number, int thenShow) {
    beginRemoveRows({}, row, row + number - 1);
    document_.entries.erase(document_.entries.begin() + row, document_.entries.begin() + row + number);
    current_ = std::min(thenShow, count() - 1);
    endRemoveRows();
    show(current_);
}

void OpenDocument::replaceAll(const Document& document) {
    const int number = static_cast<int>(document.entries.size());
    const int before = count();
    if (number > before) {
        beginInsertRows({}, before, number - 1);
    } else if (number < before) {
        beginRemoveRows({}, number, before - 1);
    }
    document_ = document;
    current_ = std::min(current_, number - 1);
    if (number > before) {
        endInsertRows();
    } else if (number < before) {
        endRemoveRows();
    }
    emit dataChanged(index(0), index(number - 1));
    show(current_);
}

void OpenDocument::moveEntry(int from, int to) {
    beginMoveRows({}, from, from, {}, to > from ? to + 1 : to);
    const DocumentEntry entry = document_.entries[from];
    document_.entries.erase(document_.entries.begin() + from);
    document_.entries.insert(document_.entries.begin() + to, entry);
    endMoveRows();
    show(to);
}

void OpenDocument::show(int row) {
    endRun();
    preview_.reset();
    current_ = row;
    emit shownChanged();
}

int OpenDocument::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : count();
}

QVariant OpenDocument::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const DocumentEntry& entry = document_.entries[index.row()];
    switch (role) {
    case Qt::DisplayRole:
        return summaryOf(entry);
    case captionRole:
    case Qt::AccessibleDescriptionRole:
        return entry.caption;
    case Qt::ToolTipRole:
        return look::plainToolTip((summaryOf(entry) + '\n' + entry.caption.left(600)).trimmed());
    default:
        return {};
    }
}

Qt::ItemFlags OpenDocument::flags(const QModelIndex& index) const {
    return QAbstractListModel::flags(index) |
           (index.isValid() ? Qt::ItemIsDragEnabled : Qt::ItemIsDropEnabled);
}

bool OpenDocument::moveRows(const QModelIndex& /*sourceParent*/, int sourceRow, int count,
                            const QModelIndex& /*destinationParent*/, int destinationChild) {
    if (count == 1) {
        move(sourceRow, destinationChild > sourceRow ? destinationChild - 1 : destinationChild);
    }
    return count == 1;
}

} // namespace patrol::document
