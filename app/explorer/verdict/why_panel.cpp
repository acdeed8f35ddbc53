// A page for each verdict. Its widgets are reused, so that a new answer does not flicker.
#include "why_panel.h"

#include "wording.h"

#include <patrol/text.h>

#include <QScrollArea>
#include <QVBoxLayout>

namespace patrol::verdict {
namespace {

std::vector<Station> differences(const Instance& one, const Instance& other) {
    std::vector<Station> stations;
    for (Station station = 0; station <= one.m(); ++station) {
        if (one[station] != other[station]) {
            stations.push_back(station);
        }
    }
    return stations;
}

/// Whether no station can repair the instance alone.
bool needsJointRepair(const Analysis& analysis) {
    return !analysis.repairs.empty() &&
           differences(analysis.question.instance, analysis.repairs.front()).size() > 1;
}

QString changeText(WaitingTime from, WaitingTime to) {
    return toText(from) + QStringLiteral(" → ") + toText(to);
}

void showText(QLabel* label, const QString& text) {
    label->setText(text);
    label->setHidden(text.isEmpty());
}

} // namespace

WhyPanel::WhyPanel(views::Stage& stage, QWidget* parent)
    : look::Card(parent), stage_(stage), heading_(look::paragraph({}, look::TextRole::Heading)),
      text_(look::paragraph()), listHeading_(look::paragraph({}, look::TextRole::Muted)),
      note_(look::paragraph({}, look::TextRole::Muted)), tighten_(look::primaryButton(tr("Tighten"))),
      repair_(look::primaryButton(tr("Raise them all"))),
      solversCycle_(new QPushButton(tr("Show the shorter cycle"))),
      keepTrying_(new QPushButton(tr("Keep trying"))), stop_(new QPushButton(tr("Stop"))),
      list_(new QVBoxLayout) {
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
    keepTrying_->setToolTip(tr("Solve again, with no time limit"));

    auto* contents = new QWidget;
    auto* column = new QVBoxLayout(contents);
    column->setContentsMargins(8, 6, 8, 6);
    column->setSpacing(9);
    for (QWidget* widget : std::initializer_list<QWidget*>{heading_, text_, tighten_, listHeading_}) {
        column->addWidget(widget);
    }
    list_->setSpacing(3);
    column->addLayout(list_);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{repair_, note_, solversCycle_, keepTrying_, stop_}) {
        column->addWidget(widget);
    }
    column->addStretch();
    for (Station station = 0; station < Instance::mostStations; ++station) {
        ReasonRow* row = rows_.emplace_back(new ReasonRow(stage));
        list_->addWidget(row);
        connect(row, &ReasonRow::clicked, this, [this, row] {
            if (const auto target = row->reason().target) {
                emit instanceChosen(*target, edit_);
            }
        });
    }

    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(tr("Why"));
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setBackgroundRole(QPalette::Base);
    scroll->setWidget(contents);
    contents->setBackgroundRole(QPalette::Base);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(scroll);
    setMinimumWidth(190);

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

QSize WhyPanel::sizeHint() const {
    return {16 * fontMetrics().height(), 200};
}

void WhyPanel::setAnalysis(const Analysis& analysis, const DocumentEntry& entry) {
    analysis_ = analysis;
    if (analysis.verdict == Verdict::Infeasible) {
        showPage(infeasiblePage(analysis, entry.stationNames));
    } else if (analysis.verdict == Verdict::Critical) {
        showPage(criticalPage(analysis, entry.stationNames));
    } else {
        showPage(analysis.hasSchedule() ? feasiblePage(analysis, entry) : undecidedPage(analysis));
    }
    tighten_->setVisible(analysis.verdict == Verdict::Feasible);
    tighten_->setEnabled(analysis.tightened.has_value());
    tighten_->setToolTip(analysis.tightened
                             ? tr("Go to the critical instance %1").arg(toText(*analysis.tightened))
                             : QString());
    repair_->setVisible(needsJointRepair(analysis));
    solversCycle_->setVisible(analysis.hasSchedule() && entry.solution() &&
                              analysis.solution.cycle.length() < entry.cycle.length());
    keepTrying_->setVisible(analysis.interruption && analysis.interruption != Interruption::OutOfMemory);
    showText(note_, noteOn(analysis, entry));
    if (analysis.finished) {
        slow_.stop();
        stop_->hide();
    } else if (stop_->isHidden()) {
        slow_.start();
    } else {
        showWork();
    }
}

void WhyPanel::showWork() {
    if (analysis_.verdict != Verdict::Undecided) {
        showText(note_, tr("Still working out the reasons…"));
    }
    stop_->show();
}

void WhyPanel::showPage(Page page) {
    showText(heading_, page.heading);
    showText(text_, page.text);
    showText(listHeading_, page.reasons.empty() ? QString() : page.listHeading);
    edit_ = page.edit;
    int noteWidth = 0;
    for (const Reason& reason : page.reasons) {
        noteWidth = std::max(noteWidth, fontMetrics().horizontalAdvance(reason.note));
    }
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        if (index < page.reasons.size()) {
            rows_[index]->setReason(std::move(page.reasons[index]), noteWidth);
        }
        rows_[index]->setVisible(index < page.reasons.size());
    }
}

WhyPanel::Page WhyPanel::infeasiblePage(const Analysis& analysis, const QStringList& names) {
    const Instance& instance = analysis.question.instance;
    const bool joint = needsJointRepair(analysis);
    Page page{.heading = tr("Why it cannot be done"),
              .text = analysis.conflict ? Wording::conflict(instance, *analysis.conflict, names) : QString(),
              .listHeading = joint ? tr("No station can repair it alone, but these can together:")
                                   : tr("Any one of these repairs it:"),
              .edit = tr("Repair")};
    for (const Instance& repair : analysis.repairs) {
        for (const Station station : differences(instance, repair)) {
            page.reasons.push_back(
                {.station = station,
                 .text = changeText(instance[station], repair[station]),
                 .note = joint ? QString() : tr("repair"),
                 .target = joint ? std::nullopt : std::optional(repair),
                 .sentence = tr("Raise the waiting time of station %1 from %2 to %3.")
                                 .arg(Wording::station(station, names), toText(instance[station]),
                                      toText(repair[station]))});
        }
    }
    return page;
}

WhyPanel::Page WhyPanel::feasiblePage(const Analysis& analysis, const DocumentEntry& entry) {
    const Instance& instance = analysis.question.instance;
    Page page{
        .heading = tr("Why it works"),
        .text =
            analysis.verdict == Verdict::Feasible
                ? tr("This cycle reaches every station in time, and lower waiting times could be met too.")
                : tr("This cycle reaches every station in time."),
        .listHeading = tr("Each station's longest wait, against its limit:")};
    const auto gaps = longestGaps(entry.solution().value_or(analysis.solution.cycle), instance.m());
    for (Station station = 0; station <= instance.m(); ++station) {
        const int gap = gaps[station]->length;
        const WaitingTime limit = instance[station];
        page.reasons.push_back(
            {.station = station,
             .note = tr("%1 of %2").arg(gap).arg(toText(limit)),
             .share = limit.isFinite() ? static_cast<double>(gap) / limit.steps() : 0,
             .sentence = tr("Station %1 waits at most %n step(s), and may wait %2.", nullptr, gap)
                             .arg(Wording::station(station, entry.stationNames), toText(limit))});
    }
    return page;
}

WhyPanel::Page WhyPanel::criticalPage(const Analysis& analysis, const QStringList& names) {
    const Instance& instance = analysis.question.instance;
    Page page{.heading = tr("Why it is critical"),
              .text = tr("Every station waits right up to its limit, and no waiting time can be lowered."),
              .listHeading = tr("Lower one, and these stations are in conflict:"),
              .edit = tr("Lower Waiting Time")};
    for (const auto& [station, conflict] : analysis.lowerings) {
        const WaitingTime lower = instance[station].steps() - 1;
        page.reasons.push_back({.station = station,
                                .text = changeText(instance[station], lower),
                                .note = Wording::stretches(conflict),
                                .target = instance.with(station, lower),
                                .sentence = tr("Lower the waiting time of station %1 to %2. %3")
                                                .arg(Wording::station(station, names), toText(lower),
                                                     Wording::conflict(instance, conflict, names))});
    }
    return page;
}

WhyPanel::Page WhyPanel::undecidedPage(const Analysis& analysis) {
    if (!analysis.interruption) {
        return {.heading = tr("Solving…"), .text = tr("This instance takes a while. You can go on editing.")};
    }
    return {.heading = tr("Why there is no answer"),
            .text = tr("Solving ended early because %1. A schedule may or may not exist.")
                        .arg(describe(*analysis.interruption))};
}

QString WhyPanel::noteOn(const Analysis& analysis, const DocumentEntry& entry) {
    if (const auto fault = findFault(entry.instance, entry.cycle); fault && !entry.cycle.isEmpty()) {
        return tr("The cycle stored with this instance is not shown: %1.")
            .arg(describe(*fault, entry.instance, entry.cycle));
    }
    if (analysis.interruption && analysis.solution.feasibility != Feasibility::Undecided) {
        return tr("The explanation is unfinished because %1.").arg(describe(*analysis.interruption));
    }
    return {};
}

} // namespace patrol::verdict
