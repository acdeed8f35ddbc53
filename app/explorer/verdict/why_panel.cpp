// A page for each verdict. Its widgets are reused, so that a new answer does not flicker.
#include "why_panel.h"

#include "argument_panel.h"
#include "scrolling_sheet.h"
#include "why_page.h"

#include <patrol/text.h>

#include <QApplication>
#include <QStackedLayout>
#include <QVBoxLayout>

namespace patrol::verdict {

WhyPanel::WhyPanel(views::Stage& stage, QWidget* parent)
    : QWidget(parent), reasons_(new look::Card), argument_(new ArgumentPanel(stage)), back_(new QPushButton),
      heading_(look::paragraph({}, look::TextRole::Heading)), text_(look::paragraph()),
      showWhy_(look::primaryButton(tr("Show me why"))), nearMiss_(look::paragraph({}, look::TextRole::Muted)),
      listHeading_(look::paragraph({}, look::TextRole::Muted)),
      note_(look::paragraph({}, look::TextRole::Muted)), tighten_(look::primaryButton(tr("Tighten"))),
      repair_(look::primaryButton(tr("Raise them all"))),
      solversCycle_(new QPushButton(tr("Show the shorter cycle"))),
      keepTrying_(new QPushButton(tr("Keep trying"))), stop_(new QPushButton(tr("Stop"))),
      columns_(new ReasonHeader) {
    setObjectName("why");
    setAccessibleName(tr("Why"));
    text_->setObjectName("whyText");
    note_->setObjectName("whyNote");
    tighten_->setObjectName("tighten");
    repair_->setObjectName("repairAll");
    solversCycle_->setObjectName("solversCycle");
    keepTrying_->setObjectName("keepTrying");
    stop_->setObjectName("stopSolving");
    tighten_->setIcon(look::icon(look::Icon::Tighten));
    showWhy_->setObjectName("showWhy");
    nearMiss_->setObjectName("nearMiss");
    back_->setObjectName("backToCritical");
    showWhy_->setShortcut(Qt::Key_F8);
    showWhy_->setToolTip(showWhy_->shortcut().toString(QKeySequence::NativeText));
    showWhy_->setIcon(look::icon(look::Icon::Hint));
    back_->setIcon(look::icon(look::Icon::Undo));
    back_->setText(tr("Back to the critical instance"));
    back_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    keepTrying_->setToolTip(tr("Solve again, with no time limit"));

    layOutReasons(stage);
    auto* arguing = new QWidget;
    auto* column = new QVBoxLayout(arguing);
    column->setContentsMargins({});
    column->addWidget(argument_, 1);
    column->addWidget(back_);
    auto* pages = new QStackedLayout(this);
    pages->addWidget(reasons_);
    pages->addWidget(arguing);
    setMinimumWidth(190);

    connect(showWhy_, &QPushButton::clicked, this, &WhyPanel::showWhy);
    connect(argument_, &ArgumentPanel::closed, this, &WhyPanel::closeArgument);
    connect(back_, &QPushButton::clicked, this,
            [this] { emit editTakenBack(Instance(*critical_), loweringEdit_); });
    connect(tighten_, &QPushButton::clicked, this, [this] {
        if (const auto tightened = analysis_.tightened) {
            emit instanceChosen(*tightened, tr("Tighten"));
        }
    });
    connect(repair_, &QPushButton::clicked, this,
            [this] { emit instanceChosen(Instance(analysis_.repairs.front()), edit_); });
    connect(solversCycle_, &QPushButton::clicked, this, &WhyPanel::solversCycleWanted);
    connect(keepTrying_, &QPushButton::clicked, this, &WhyPanel::keepTryingWanted);
    connect(stop_, &QPushButton::clicked, this, &WhyPanel::stopWanted);
    slow_.setSingleShot(true);
    slow_.setInterval(std::chrono::milliseconds(400));
    connect(&slow_, &QTimer::timeout, this, &WhyPanel::showWork);
    setAnalysis({}, {});
}

void WhyPanel::layOutReasons(views::Stage& stage) {
    auto* contents = new QWidget;
    auto* column = new QVBoxLayout(contents);
    column->setContentsMargins(8, 6, 8, 6);
    column->setSpacing(9);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{heading_, text_, showWhy_, nearMiss_, tighten_, listHeading_}) {
        column->addWidget(widget);
    }
    auto* list = new QVBoxLayout;
    list->setSpacing(3);
    list->addWidget(columns_);
    column->addLayout(list);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{repair_, note_, solversCycle_, keepTrying_, stop_}) {
        column->addWidget(widget);
    }
    column->addStretch();
    for (Station station = 0; station < Instance::mostStations; ++station) {
        ReasonRow* row = rows_.emplace_back(new ReasonRow(stage));
        list->addWidget(row);
        connect(row, &ReasonRow::clicked, this, [this, row] { choose(row->reason()); });
    }

    fillScrolling(reasons_, contents, tr("Why"));
}

QSize WhyPanel::sizeHint() const {
    return {18 * fontMetrics().height(), 200};
}

void WhyPanel::setAnalysis(const Analysis& analysis, const DocumentEntry& entry) {
    analysis_ = analysis;
    showPage(WhyPage::of(analysis, entry));
    followArgument(entry.stationNames);
    showWhy_->setVisible(analysis.verdict == Verdict::Infeasible &&
                         (analysis.argument != nullptr || !analysis.finished));
    tighten_->setVisible(analysis.verdict == Verdict::Feasible);
    tighten_->setEnabled(analysis.tightened.has_value());
    tighten_->setToolTip(analysis.tightened
                             ? tr("Go to the critical instance %1").arg(toText(*analysis.tightened))
                             : QString());

    solversCycle_->setVisible(analysis.hasSchedule() && entry.solution() &&
                              analysis.solution.cycle.length() < entry.cycle.length());
    keepTrying_->setVisible(analysis.interruption && analysis.interruption != Interruption::OutOfMemory);

    if (analysis.finished) {
        slow_.stop();
        stop_->hide();
    } else if (stop_->isHidden()) {
        slow_.start();
    } else {
        showWork();
    }
}

void WhyPanel::choose(const Reason& reason) {
    if (const auto target = reason.target) {
        if (analysis_.verdict == Verdict::Critical) {
            argued_ = target;
            critical_ = analysis_.question.instance;
            loweringEdit_ = edit_;
        }
        emit instanceChosen(*target, QString(edit_));
    }
}

void WhyPanel::showWhy() {
    if (analysis_.verdict == Verdict::Infeasible) {
        argued_ = analysis_.question.instance;
        followArgument(names_);
    }
}

bool WhyPanel::isArguing() const {
    return argument_->argument() != nullptr;
}

void WhyPanel::closeArgument() {
    argued_.reset();
    followArgument(names_);
}

void WhyPanel::followArgument(const QStringList& names) {
    if (argued_ != analysis_.question.instance) {
        argued_.reset();
        critical_.reset();
    }
    const auto wanted = argued_ ? analysis_.argument : nullptr;
    if (wanted == argument_->argument() && names == names_) {
        return;
    }
    names_ = names;
    const bool hadFocus = isAncestorOf(QApplication::focusWidget());
    const bool opens = wanted != nullptr && !isArguing();
    back_->setVisible(critical_.has_value());
    argument_->setArgument(wanted, names_);
    static_cast<QStackedLayout*>(layout())->setCurrentIndex(isArguing() ? 1 : 0);
    if (opens) {
        argument_->setFocus();
    } else if (hadFocus && !isArguing()) {
        showWhy_->setFocus();
    }
}

void WhyPanel::showWork() {
    if (analysis_.verdict != Verdict::Undecided) {
        look::showText(note_, tr("Still working out the reasons…"));
    }
    stop_->show();
}

void WhyPanel::showPage(WhyPage page) {
    look::showText(heading_, page.heading);
    look::showText(text_, page.text);
    look::showText(listHeading_, page.reasons.empty() ? QString() : page.listHeading);
    look::showText(nearMiss_, page.nearMiss);
    look::showText(note_, page.note);
    repair_->setVisible(page.hasJointRepair);
    columns_->setHeadings(page.columns);
    columns_->setHidden(page.reasons.empty());
    edit_ = page.edit;
    int noteWidth = 0;
    for (const Reason& reason : page.reasons) {
        noteWidth = std::max(noteWidth, fontMetrics().horizontalAdvance(reason.note));
    }
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        if (index < page.reasons.size()) {
            rows_[index]->setReason(std::move(page.reasons[index]), noteWidth, columns_->stationWidth());
        }
        rows_[index]->setVisible(index < page.reasons.size());
    }
}

} // namespace patrol::verdict
