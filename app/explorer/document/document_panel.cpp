// The list follows the document's current row, and the other way round.
#include "document_panel.h"

#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"
#include "station_names_dialog.h"
#include "undo_keys.h"

#include <QBoxLayout>
#include <QListView>
#include <QPainter>
#include <QPlainTextEdit>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace patrol::document {
namespace {

/// Two lines beside the entry's number: the instance, and the start of its caption.
class EntryDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {100, 2 * option.fontMetrics.height() + 16};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const look::Colours& colours = look::colours();
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver)) {
            const bool focused = option.state.testFlags(QStyle::State_HasFocus | QStyle::State_Selected);
            painter->setPen(focused ? QPen(colours.accent) : QPen(Qt::NoPen));
            painter->setBrush(look::blend(colours.surface, colours.accent,
                                          option.state.testFlag(QStyle::State_Selected) ? 0.14F : 0.05F));
            painter->drawRoundedRect(QRectF(option.rect).adjusted(0.5, 1.5, -0.5, -1.5), 6, 6);
        }
        const QFontMetrics& metrics = option.fontMetrics;
        const QString caption = index.data(OpenDocument::captionRole).toString().left(200).simplified();
        const int gutter =
            metrics.horizontalAdvance(QLocale().toString(std::max(10, index.model()->rowCount()))) + 14;
        QRect line = option.rect.adjusted(gutter, 0, -6, 0);
        line.setTop(option.rect.top() + 7 + (caption.isEmpty() ? metrics.height() / 2 : 0));
        line.setHeight(metrics.height());

        painter->setPen(colours.muted);
        painter->drawText(QRect(option.rect.left(), line.top(), gutter - 8, line.height()), Qt::AlignRight,
                          QLocale().toString(index.row() + 1));
        painter->drawText(line.translated(0, metrics.height() + 2), Qt::AlignLeft,
                          metrics.elidedText(caption, Qt::ElideRight, line.width()));
        painter->setPen(colours.text);
        painter->drawText(line, Qt::AlignLeft,
                          metrics.elidedText(index.data().toString(), Qt::ElideMiddle, line.width()));
        painter->restore();
    }
};

} // namespace

DocumentPanel::DocumentPanel(OpenDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), list_(new QListView), caption_(new QPlainTextEdit) {
    setUpList();
    caption_->setObjectName("captionEditor");
    caption_->setAccessibleName(tr("Caption"));
    caption_->setPlaceholderText(tr("Write a caption…"));
    caption_->setFrameShape(QFrame::NoFrame);
    caption_->setTabChangesFocus(true);
    caption_->setUndoRedoEnabled(false);
    caption_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    caption_->setMinimumHeight(48);
    caption_->installEventFilter(this);
    new UndoKeysGoToDocument(caption_);
    connect(caption_, &QPlainTextEdit::textChanged, this, [this] {
        const QScopedValueRollback typing(captionBeingTyped_, true);
        document_.edit(tr("Change Caption"),
                       [this](DocumentEntry entry) {
                           entry.caption = caption_->toPlainText();
                           return entry;
                       },
                       {EditRun::Kind::Caption});
    });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->setSpacing(8);
    for (QWidget* contents : std::initializer_list<QWidget*>{list_, caption_}) {
        auto* card = new look::Card;
        auto* inside = new QVBoxLayout(card);
        inside->setContentsMargins(5, 5, 5, 5);
        inside->addWidget(contents);
        if (contents == list_) {
            inside->addLayout(makeButtons());
        }
        layout->addWidget(card, contents == list_ ? 3 : 1);
    }
    connect(&document, &OpenDocument::shownChanged, this, &DocumentPanel::showEntry);
    showEntry();
}

void DocumentPanel::setUpList() {
    // Connected before the view is, which picks another current row while rows go.
    connect(&document_, &OpenDocument::rowsAboutToBeRemoved, this, [this] { rowsChanging_ = true; });
    connect(&document_, &OpenDocument::rowsRemoved, this, [this] { rowsChanging_ = false; });
    list_->setObjectName("entries");
    list_->setAccessibleName(tr("Instances of the document"));
    list_->setModel(&document_);
    list_->setItemDelegate(new EntryDelegate(list_));
    list_->setFrameShape(QFrame::NoFrame);
    list_->setUniformItemSizes(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setDragDropMode(QAbstractItemView::InternalMove);
    list_->viewport()->setAttribute(Qt::WA_Hover);
    list_->installEventFilter(this);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& chosen) {
                if (!rowsChanging_ && !chosen.isEmpty()) {
                    document_.setCurrentRow(chosen.front().top());
                }
            });
}

QLayout* DocumentPanel::makeButtons() {
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    const auto add = [&](look::Icon icon, const QString& name, const char* objectName, auto act) {
        QToolButton* button = look::toolButton(icon, name);
        button->setObjectName(objectName);
        row->addWidget(button);
        connect(button, &QToolButton::clicked, this, act);
        return button;
    };
    add(look::Icon::Add, tr("Add a copy of the instance shown"), "addEntry",
        [this] { document_.add({document_.shown()}); });
    remove_ = add(look::Icon::Delete, tr("Remove this instance"), "removeEntry",
                  [this] { document_.removeCurrent(); });
    add(look::Icon::Edit, tr("Name the stations"), "nameStations",
        [this] { askForStationNames(document_, 0, this); });
    slide_ = look::toolButton(look::Icon::Present, tr("Choose what this slide shows"));
    slide_->setObjectName("slideOptions");
    slide_->setPopupMode(QToolButton::InstantPopup);
    row->addWidget(slide_);
    row->addStretch();
    up_ = add(look::Icon::Up, tr("Move up"), "moveUp",
              [this] { document_.move(document_.currentRow(), document_.currentRow() - 1); });
    down_ = add(look::Icon::Down, tr("Move down"), "moveDown",
                [this] { document_.move(document_.currentRow(), document_.currentRow() + 1); });
    return row;
}

void DocumentPanel::setSlideMenu(QMenu* menu) {
    slide_->setMenu(menu);
}

void DocumentPanel::focusCaption() {
    caption_->setFocus();
    caption_->moveCursor(QTextCursor::End);
}

void DocumentPanel::showEntry() {
    const bool inDocument = !document_.isPreviewing();
    const int row = document_.currentRow();
    if (inDocument) {
        list_->selectionModel()->setCurrentIndex(document_.index(row), QItemSelectionModel::ClearAndSelect);
    } else {
        list_->clearSelection();
    }
    remove_->setEnabled(inDocument && document_.count() > 1);
    up_->setEnabled(inDocument && row > 0);
    down_->setEnabled(inDocument && row < document_.count() - 1);
    if (!captionBeingTyped_ && caption_->toPlainText() != document_.shown().caption) {
        const QSignalBlocker quiet(caption_);
        caption_->setPlainText(document_.shown().caption);
    }
}

bool DocumentPanel::eventFilter(QObject* watched, QEvent* event) {
    if (watched == caption_ && event->type() == QEvent::FocusOut) {
        document_.endRun();
    } else if (watched == list_ && event->type() == QEvent::KeyPress &&
               static_cast<QKeyEvent*>(event)->matches(QKeySequence::Delete)) {
        document_.removeCurrent();
        return true;
    }
    return false;
}

} // namespace patrol::document
