#include "glossary_dialog.h"

#include "explorer/look/widgets.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace patrol::teaching {
namespace {

struct Term {
    QString word;
    QString meaning;
};

struct Glossary {
    Q_DECLARE_TR_FUNCTIONS(patrol::teaching::Glossary)

public:
    /// Each uses only the words before it.
    static std::vector<Term> terms();
};

std::vector<Term> Glossary::terms() {
    return {
        {tr("Station"),
         tr("A place on the line that must be visited again and again. The stations are numbered 0 to m.")},
        {tr("Step"), tr("The unit of time. In a step, each of the robots x and y goes to the next station or "
                        "stays. Robot x is the one on the right.")},
        {tr("Waiting time"),
         tr("The most steps that may pass from one visit of a station to the next. With ∞ (inf) there is no "
            "deadline, but the station must still be visited again and again.")},
        {tr("Instance"),
         tr("One puzzle: the waiting times of all stations from left to right, such as (6,4,1,4,6).")},
        {tr("Position"), tr("Where both robots are, written (x,y).")},
        {tr("Position graph"),
         tr("All positions as points, with x across and y up. Lines join those that are a step apart.")},
        {tr("Cycle"),
         tr("A schedule that repeats: a path through the position graph that ends where it began.")},
        {tr("Gap"), tr("The steps from one visit of a station to the next.")},
        {tr("Solution cycle"),
         tr("A cycle that visits every station, with no gap longer than the station's waiting time.")},
        {tr("Feasible, infeasible"),
         tr("An instance is feasible if it has a solution cycle, and infeasible if it has none.")},
        {tr("Critical"), tr("Feasible, but only just: lowering any one waiting time makes it infeasible.")},
        {tr("Conflict"), tr("Stations at which the robots cannot be in time and still visit the others, "
                            "however rarely. Each of them plays a part.")},
        {tr("Argument"),
         tr("Numbered steps that lead from the waiting times of a conflict to a contradiction.")},
        {tr("Repair"), tr("A least raise of waiting times that makes an infeasible instance feasible.")},
        {tr("Range"),
         tr("The stations within half a station's waiting time of it. Some robot must always be there.")},
        {tr("Valid position"),
         tr("A position with a robot in every station's range. A solution cycle passes no others.")},
        {tr("Shared zone"), tr("The stations a to b that lie in every range, written [a, b]. Only there can "
                               "the robots take turns.")},
        {tr("Scenarios 1 and 2"),
         tr("In scenario 1 there is no shared zone, and each robot zigzags over its own part of the line (a "
            "billiard-ball cycle). In scenario 2 there is one.")},
        {tr("Valid path"), tr("A path along which no station has to wait too long, counting the quickest "
                              "visits before and after it. Validating a path checks this.")},
        {tr("Redundant path"),
         tr("A valid path that need not be followed, because another does at least as well.")},
        {tr("Mirror image"), tr("The same instance seen from the other end of the line.")},
        {tr("Level"), tr("The sum of an instance's waiting times, each less one.")},
        {tr("Solve, Search"), tr("Solve decides whether one instance is feasible. Search finds all critical "
                                 "instances with a given number of stations.")},
        {tr("Roof"), tr("The largest waiting time that a Search tries. It misses the critical instances that "
                        "need more.")},
        {tr("Maximal infeasible"), tr("Infeasible, but only just: raising any one waiting time that is below "
                                      "the roof makes it feasible.")},
        {tr("Map"), tr("Stations joined by roads of any length, for one to four robots. Roads may also meet "
                       "at junctions, which need no visits.")},
        {tr("Timetable"), tr("A schedule on a map: when each robot arrives at each stop, and when it leaves. "
                             "It repeats after its period.")},
        {tr("Slowest speed"), tr("The least speed at which a map has a timetable. It lies between a speed "
                                 "that is proved too slow and one that is fast enough.")},
        {tr("The thesis"), tr("Critical Patrolling Schedules for Two Robots on a Line, by Anton Gustafsson "
                              "and Iman Radjavi (Chalmers 2021). Their program is Patsch.")},
    };
}

} // namespace

GlossaryDialog::GlossaryDialog(QWidget* parent)
    : QDialog(parent), filter_(new QLineEdit), text_(new QTextBrowser) {
    setWindowTitle(tr("Glossary"));
    filter_->setPlaceholderText(tr("Find a word"));
    filter_->setAccessibleName(filter_->placeholderText());
    filter_->setClearButtonEnabled(true);
    connect(filter_, &QLineEdit::textChanged, this, &GlossaryDialog::showTerms);
    text_->setAccessibleName(windowTitle());
    text_->document()->setDocumentMargin(14);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(tr("Close"), QDialogButtonBox::RejectRole)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(filter_);
    layout->addWidget(text_, 1);
    layout->addWidget(buttons);
    resize(480, 560);
    showTerms();
}

void GlossaryDialog::showTerms() {
    const QString wanted = filter_->text().trimmed();
    QString named;
    QString mentioned;
    for (const Term& term : Glossary::terms()) {
        const QString entry = "<p style='margin-top:0'><b>" + term.word.toHtmlEscaped() + "</b><br>" +
                              term.meaning.toHtmlEscaped() + "</p>";
        if (term.word.contains(wanted, Qt::CaseInsensitive)) {
            named += entry;
        } else if (term.meaning.contains(wanted, Qt::CaseInsensitive)) {
            mentioned += entry;
        }
    }
    const QString found = named + mentioned;
    text_->setHtml(found.isEmpty() ? tr("The glossary does not have “%1”.").arg(wanted).toHtmlEscaped()
                                   : found);
}

} // namespace patrol::teaching
