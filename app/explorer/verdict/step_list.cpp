// A fold opens a batch of rows at a time, since a trip may rest on thousands of checks.
#include "step_list.h"

#include "explorer/look/icons.h"
#include "explorer/look/keys.h"
#include "explorer/look/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace patrol::verdict {
namespace {

constexpr int rowsOfBatch = 100;
constexpr int numberRole = Qt::UserRole;

/// A line may not end before a station's number, inside a sum, or between the two ends of a move.
QString unbreakable(QString text) {
    static const QRegularExpression stationWord(R"((tation) (?=\d))");
    return text.replace(stationWord, "\\1\u00a0")
        .replace(" + ", "\u00a0+\u00a0")
        .replace(" = ", "\u00a0=\u00a0")
        .replace(")–(", ")\u2060–\u2060(");
}

} // namespace

class StepList::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(StepList& list) : QStyledItemDelegate(&list), list_(list) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        const int width = list_.viewport()->width();
        const int line = list_.fontMetrics().height();
        const QRect room(0, 0, std::max(line, width - textLeft(index) - pad()), 0);
        const int text = isWhole(index.row())
                             ? list_.fontMetrics()
                                   .boundingRect(room, Qt::TextWordWrap, unbreakable(index.data().toString()))
                                   .height()
                             : line;
        return {width, text + 2 * pad()};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const look::Colours& colours = look::colours();
        const Row& row = list_.rows_[index.row()];
        const bool isCurrent = index.row() == list_.currentRow();
        const QFontMetrics metrics = list_.fontMetrics();
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setFont(list_.font());
        if (isCurrent || (option.state.testFlag(QStyle::State_MouseOver) && row.kind != Row::Kind::Preface)) {
            painter->setPen(isCurrent && list_.hasFocus() ? QPen(colours.accent) : QPen(Qt::NoPen));
            painter->setBrush(look::blend(colours.surface, colours.accent, isCurrent ? 0.12F : 0.05F));
            painter->drawRoundedRect(QRectF(option.rect).adjusted(indent(index) + 0.5, 0.5, -0.5, -0.5), 6,
                                     6);
        }
        const QRect badge(indent(index) + pad(), option.rect.top() + pad(), badgeWidth(index),
                          metrics.height());
        if (row.isFold()) {
            look::icon(row.isOpen ? look::Icon::Down : look::Icon::Right, colours.accent)
                .paint(painter, badge);
        } else if (row.kind != Row::Kind::Preface) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(isCurrent ? colours.accent : look::blend(colours.surface, colours.text, 0.08F));
            painter->drawRoundedRect(badge, 4, 4);
            painter->setPen(isCurrent ? colours.onAccent : colours.text);
            painter->drawText(badge, Qt::AlignCenter, index.data(numberRole).toString());
        }
        const QRect room = option.rect.adjusted(textLeft(index), pad(), -pad(), 0);
        const QString text = unbreakable(index.data().toString());
        painter->setPen(row.isFold() ? colours.accent : isCurrent ? colours.text : colours.muted);
        painter->drawText(room, Qt::TextWordWrap,
                          isWhole(index.row()) ? text
                                               : metrics.elidedText(text, Qt::ElideRight, room.width()));
        painter->restore();
    }

private:
    bool isWhole(int at) const {
        const Row& row = list_.rows_[at];
        constexpr int mostWholeRows = 20;
        const int back = list_.currentRow() - at;
        return back == 0 || row.isFold() ||
               (row.kind != Row::Kind::Check && back > 0 && back <= mostWholeRows);
    }

    int pad() const { return list_.fontMetrics().height() / 3; }

    int indent(const QModelIndex& index) const {
        const Row& row = list_.rows_[index.row()];
        const bool isInner =
            row.kind == Row::Kind::Step ? list_.steps_[row.step].depth > 0 : row.kind != Row::Kind::Preface;
        return isInner ? list_.fontMetrics().height() * 2 / 3 : 0;
    }

    int badgeWidth(const QModelIndex& index) const {
        const QFontMetrics metrics = list_.fontMetrics();
        return std::max(metrics.height(),
                        metrics.horizontalAdvance(index.data(numberRole).toString()) + pad());
    }

    int textLeft(const QModelIndex& index) const {
        return list_.rows_[index.row()].kind == Row::Kind::Preface
                   ? pad()
                   : indent(index) + badgeWidth(index) + 2 * pad();
    }

    StepList& list_;
};

StepList::StepList(QWidget* parent) : QListWidget(parent) {
    setObjectName("argumentSteps");
    setAccessibleName(tr("Steps of the argument"));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setResizeMode(Adjust);
    setWordWrap(true);
    setMouseTracking(true);
    setItemDelegate(new Delegate(*this));
    connect(this, &QListWidget::currentRowChanged, this, &StepList::follow);
    connect(this, &QListWidget::itemPressed, this, [this] { toggle(currentRow()); });
}

void StepList::setSteps(std::shared_ptr<const argue::Argument> argument, std::vector<argue::Step> steps,
                        const argue::Voice& voice) {
    {
        const QSignalBlocker quiet(this);
        clear();
    }
    rows_.clear();
    argument_ = std::move(argument);
    steps_ = std::move(steps);
    voice_ = voice;
    if (steps_.empty()) {
        return;
    }
    insert(0, {Row::Kind::Preface});
    for (int step = 0; step < std::ssize(steps_); ++step) {
        const bool isShort = std::ssize(steps_) <= argue::mostStepsOfShort;
        const int cases = casesOf(step);
        for (int shown = 0; shown <= (isShort ? cases : 0); ++shown) {
            insert(count(), {Row::Kind::Step, step + shown});
        }
        if (cases > 0 && !isShort) {
            insert(count(), {Row::Kind::CaseFold, step});
        }
        if (steps_[step].checkCount > 0) {
            insert(count(), {Row::Kind::CheckFold, step});
        }
        step += cases;
    }
    setCurrentRow(1);
}

int StepList::casesOf(int step) const {
    const auto first = steps_.begin() + step + 1;
    return static_cast<int>(
        std::find_if(first, steps_.end(), [](const argue::Step& one) { return one.depth == 0; }) - first);
}

void StepList::insert(int at, Row row) {
    auto* item = new QListWidgetItem;
    if (row.kind == Row::Kind::Preface) {
        item->setText(argue::prefaceOf(*argument_, voice_));
        item->setFlags(Qt::NoItemFlags);
    } else if (row.isFold()) {
        const bool ofCases = row.kind == Row::Kind::CaseFold;
        const int left = (ofCases ? casesOf(row.step) : steps_[row.step].checkCount) - row.first;
        item->setText(row.first > 0 ? tr("%Ln more", nullptr, left)
                      : ofCases     ? tr("%Ln case(s)", nullptr, left)
                                    : tr("Why no other way? %Ln check(s)", nullptr, left));
    } else {
        const argue::Step step = row.kind == Row::Kind::Step
                                     ? steps_[row.step]
                                     : argue::checkOf(*argument_, steps_[row.step], row.first, voice_);
        item->setText(step.text);
        item->setData(numberRole, step.number);
        item->setData(Qt::AccessibleTextRole, step.number + ". " + step.text);
    }
    rows_.insert(rows_.begin() + at, row);
    insertItem(at, item);
}

void StepList::toggle(int at) {
    if (at < 0 || !rows_[at].isFold()) {
        return;
    }
    const Row fold = rows_[at];
    const bool ofCases = fold.kind == Row::Kind::CaseFold;
    rows_[at].isOpen = !fold.isOpen;
    const auto belongs = [&](const Row& row) {
        return ofCases ? (row.kind == Row::Kind::Step && steps_[row.step].depth > 0) ||
                             (row.kind == fold.kind && row.step == fold.step)
                       : row.kind == Row::Kind::Check || (row.kind == fold.kind && row.step == fold.step);
    };
    while (fold.isOpen && at + 1 < count() && belongs(rows_[at + 1])) {
        delete takeItem(at + 1);
        rows_.erase(rows_.begin() + at + 1);
    }
    const int total = ofCases ? casesOf(fold.step) : steps_[fold.step].checkCount;
    const int end = fold.isOpen ? fold.first : std::min(total, fold.first + rowsOfBatch);
    for (int index = fold.first; index < end; ++index) {
        insert(at + 1 + index - fold.first, ofCases ? Row{Row::Kind::Step, fold.step + 1 + index}
                                                    : Row{Row::Kind::Check, fold.step, index});
    }
    if (!fold.isOpen && end < total) {
        insert(at + 1 + end - fold.first, {fold.kind, fold.step, end});
    }
    fold.isOpen ? follow() : setCurrentRow(at + 1);
}

std::optional<argue::Step> StepList::currentStep() const {
    if (currentRow() < 0) {
        return std::nullopt;
    }
    const Row& row = rows_[currentRow()];
    return row.kind == Row::Kind::Check ? argue::checkOf(*argument_, steps_[row.step], row.first, voice_)
                                        : steps_[row.step];
}

std::optional<int> StepList::rowBeside(int direction) const {
    for (int at = currentRow() + direction; at > 0 && at < count(); at += direction) {
        const Row& row = rows_[at];
        const bool continues =
            direction > 0 && !row.isOpen && (row.kind == Row::Kind::CaseFold || row.first > 0);
        if (!row.isFold() || continues) {
            return at;
        }
    }
    return std::nullopt;
}

bool StepList::go(int direction) {
    const std::optional<int> at = rowBeside(direction);
    if (at) {
        rows_[*at].isFold() ? toggle(*at) : setCurrentRow(*at);
    }
    return at.has_value();
}

void StepList::follow() {
    doItemsLayout();
    verticalScrollBar()->setSingleStep(fontMetrics().height());
    if (currentRow() + 1 < count()) { // So that it is seen whether more follows.
        scrollToItem(item(currentRow() + 1));
    }
    scrollToItem(currentItem());
    emit stepChanged();
}

void StepList::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool presses = look::isEnter(key);
    if (presses && currentRow() >= 0 && rows_[currentRow()].isFold()) {
        toggle(currentRow());
    } else if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_Home || key == Qt::Key_End) {
        QListWidget::keyPressEvent(event);
    } else {
        event->ignore();
    }
}

} // namespace patrol::verdict
