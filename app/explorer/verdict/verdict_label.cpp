// Each verdict has a shape as well as a colour.
#include "verdict_label.h"

#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"
#include "map_wording.h"
#include "wording.h"

#include <QPainter>

namespace patrol::verdict {
namespace {

look::Icon markOf(const Analysis& analysis) {
    if (analysis.verdict == Verdict::Infeasible) {
        return look::Icon::Infeasible;
    }
    if (analysis.hasSchedule()) {
        return analysis.verdict == Verdict::Critical ? look::Icon::Critical : look::Icon::Feasible;
    }
    return analysis.finished ? look::Icon::Question : look::Icon::Clock;
}

look::Icon markOf(const MapAnalysis& analysis) {
    if (analysis.plan.feasibility != Feasibility::Undecided) {
        return analysis.hasSchedule() ? look::Icon::Feasible : look::Icon::Infeasible;
    }
    return analysis.fault ? look::Icon::Edit : analysis.finished ? look::Icon::Question : look::Icon::Clock;
}

QColor colourOfMark(look::Icon mark) {
    switch (mark) {
    case look::Icon::Infeasible:
        return look::colours().bad;
    case look::Icon::Feasible:
        return look::colours().good;
    case look::Icon::Critical:
    case look::Icon::Hint:
        return look::colours().accent;
    case look::Icon::Edit:
    case look::Icon::Question:
        return look::colours().warning;
    default:
        return look::colours().muted;
    }
}

} // namespace

VerdictLabel::VerdictLabel(QWidget* parent) : QWidget(parent) {
    setObjectName("verdict");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void VerdictLabel::setAnalysis(const Analysis& analysis, const Cycle& cycle) {
    say(markOf(analysis), Wording::headline(analysis), Wording::details(analysis, cycle));
}

void VerdictLabel::setAnalysis(const MapAnalysis& analysis) {
    say(markOf(analysis), MapWording::headline(analysis), MapWording::details(analysis));
}

void VerdictLabel::setQuestion(const QString& details) {
    say(look::Icon::Hint, tr("Is there a schedule?"), details);
}

void VerdictLabel::say(look::Icon mark, const QString& headline, const QString& details) {
    mark_ = mark;
    setAccessibleName(headline);
    setAccessibleDescription(details);
    setToolTip(look::plainToolTip(accessibleName() + '\n' + accessibleDescription()));
    update();
}

QFont VerdictLabel::headlineFont() const {
    QFont headline = font();
    headline.setPointSizeF(headline.pointSizeF() * 1.15);
    headline.setWeight(QFont::DemiBold);
    return headline;
}

QSize VerdictLabel::sizeHint() const {
    return {26 * fontMetrics().height(), QFontMetrics(headlineFont()).height() + fontMetrics().height() + 2};
}

QSize VerdictLabel::minimumSizeHint() const {
    return {200, sizeHint().height()};
}

void VerdictLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const int side = sizeHint().height();
    const int top = (height() - side) / 2;
    const QColor colour = colourOfMark(mark_);
    look::icon(mark_, colour).paint(&painter, QRect(0, top, side, side));

    QRect text(side + 8, top, width() - side - 8, side);
    painter.setPen(look::colours().muted);
    painter.drawText(text, Qt::AlignBottom,
                     fontMetrics().elidedText(accessibleDescription(), Qt::ElideRight, text.width()));
    painter.setFont(headlineFont());
    painter.setPen(colour);
    painter.drawText(text, Qt::AlignTop,
                     painter.fontMetrics().elidedText(accessibleName(), Qt::ElideRight, text.width()));
}

} // namespace patrol::verdict
