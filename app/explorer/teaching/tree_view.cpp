// Lengths run from left to right. Each way to end has a mark of its own, so that colour is not needed.
#include "tree_view.h"

#include "explorer/look/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace patrol::teaching {
namespace {

constexpr double largestTreeMark = 3.2;

QColor colourOfOutcome(Outcome outcome) {
    const look::Colours& colours = look::colours();
    return std::array{colours.muted, colours.bad, colours.warning, colours.good}[static_cast<int>(outcome)];
}

void paintOutcome(QPainter& painter, QPointF at, Outcome outcome, double radius) {
    const QColor colour = colourOfOutcome(outcome);
    painter.setPen(QPen(colour, std::min(1.4, radius)));
    painter.setBrush(outcome == Outcome::Redundant ? look::colours().surface : colour);
    if (outcome == Outcome::TooLate) {
        painter.drawLine(QLineF(-radius, -radius, radius, radius).translated(at));
        painter.drawLine(QLineF(-radius, radius, radius, -radius).translated(at));
    } else {
        const double size = outcome == Outcome::Solution ? 1.5 * largestTreeMark
                            : outcome == Outcome::Kept   ? 0.7 * radius
                                                         : radius;
        painter.drawEllipse(at, size, size);
    }
}

} // namespace

TreeView::TreeView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Tree of paths"));
    setToolTip(tr("Each path branches from the one that it extends. Click a path’s end to go back to it."));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(&look::Theme::current(), &look::Theme::changed, this, [this] {
        drawn_ = {};
        update();
    });
}

void TreeView::setTree(PathTree tree) {
    tree_ = std::move(tree);
    branchesOfLength_.assign(tree_.longestPath() + 1, 0);
    for (const PathTree::Branch& branch : tree_.branches()) {
        ++branchesOfLength_[static_cast<std::size_t>(branch.to.x())];
    }
    grown_ = 0;
    litWay_.clear();
    drawn_ = {};
    update();
}

void TreeView::grow(const thesis::Trace& trace, int steps, std::optional<int> lit) {
    const auto& all = tree_.branches();
    grown_ = std::partition_point(all.begin(), all.end(),
                                  [steps](const auto& branch) { return branch.step < steps; }) -
             all.begin();
    litWay_ = lit ? tree_.wayTo(trace, *lit) : std::vector<QPointF>();
    setAccessibleDescription(tr("%Ln path(s) so far", nullptr, steps));
    update();
}

QFont TreeView::smallFont() const {
    QFont small = QApplication::font();
    small.setPointSizeF(QFontInfo(small).pointSizeF() * 0.85);
    return small;
}

QRectF TreeView::plot() const {
    const double line = QFontMetricsF(smallFont()).height();
    return QRectF(rect()).adjusted(8, 2 * line + 12, -10, -2 * line - 6);
}

QPointF TreeView::pointOf(QPointF inTree) const {
    const QRectF area = plot();
    return area.topLeft() +
           QPointF(inTree.x() / std::max(1, tree_.longestPath()) * area.width(), inTree.y() * area.height());
}

double TreeView::markRadius() const {
    return std::clamp(0.6 * plot().height() / std::max(1, tree_.tips()), 1.0, largestTreeMark);
}

void TreeView::paintNewBranches() {
    const QSize pixels = size() * devicePixelRatio();
    if (drawn_.size() != pixels || drawnCount_ > grown_) {
        drawn_ = QPixmap(pixels);
        drawn_.setDevicePixelRatio(devicePixelRatio());
        drawn_.fill(Qt::transparent);
        drawnCount_ = 0;
    }
    QPainter painter(&drawn_);
    painter.setRenderHint(QPainter::Antialiasing);
    const double radius = markRadius();
    const QLineF frame(pointOf({0, 0}), pointOf({1, 1}));
    const QTransform toView(frame.dx(), 0, 0, frame.dy(), frame.x1(), frame.y1());
    for (const PathTree::Branch& branch : branches().subspan(std::exchange(drawnCount_, grown_))) {
        const QLineF line = toView.map(QLineF(branch.from, branch.to));
        QColor colour = colourOfOutcome(branch.outcome);
        // Where branches lie over each other they fade, so that the lit path still stands out.
        const double room = frame.dy() / branchesOfLength_[static_cast<std::size_t>(branch.to.x())] / 3;
        colour.setAlphaF(
            static_cast<float>((branch.outcome == Outcome::Kept ? 0.8 : 0.3) * std::clamp(room, 0.2, 1.0)));
        painter.setPen(QPen(colour, 1));
        painter.drawLine(line);
        if (line.x1() == frame.x1()) {
            paintOutcome(painter, line.p1(), Outcome::Kept, radius);
        }
        paintOutcome(painter, line.p2(), branch.outcome, radius);
    }
}

void TreeView::paintScale(QPainter& painter) const {
    const QRectF area = plot();
    const double line = painter.fontMetrics().height();
    const int every = 1 + static_cast<int>(2 * line * tree_.longestPath() / std::max(1.0, area.width()));
    for (int length = 0; length <= tree_.longestPath(); length += every) {
        const double x = pointOf(QPointF(length, 0)).x();
        painter.setPen(look::blend(look::colours().surface, look::colours().border, 0.5F));
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        painter.setPen(look::colours().muted);
        painter.drawText(QRectF(x - 2 * line, area.bottom() + 5, 4 * line, line), Qt::AlignCenter,
                         QString::number(length));
    }
    painter.drawText(rect(), Qt::AlignRight | Qt::AlignBottom, tr("steps in the path"));
}

void TreeView::paintKey(QPainter& painter) const {
    const std::array names{tr("kept"), tr("too late"), tr("redundant"), tr("solution")};
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const double second =
        std::max(metrics.horizontalAdvance(names[0]), metrics.horizontalAdvance(names[2])) + 2 * line;
    for (int index = 0; index < std::ssize(names); ++index) {
        const int row = index / 2;
        const QPointF mark(plot().left() + index % 2 * second, (row + 0.5) * line + 2);
        paintOutcome(painter, mark, static_cast<Outcome>(index), largestTreeMark);
        painter.setPen(look::colours().muted);
        painter.drawText(QRectF(mark + QPointF(0.7 * line, -line / 2), QSizeF(width(), line)),
                         Qt::AlignVCenter, names[index]);
    }
}

void TreeView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setFont(smallFont());
    if (!tree_.branches().empty()) {
        paintScale(painter);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintKey(painter);
    if (grown_ == 0) {
        painter.setFont(font());
        painter.drawText(plot(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Each path that is tried adds a branch here."));
        return;
    }
    paintNewBranches();
    painter.drawPixmap(0, 0, drawn_);
    if (!litWay_.empty()) {
        QPolygonF way;
        for (const QPointF place : litWay_) {
            way << pointOf(place);
        }
        painter.setPen(QPen(look::colours().accent, 2.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(Qt::NoBrush);
        painter.drawPolyline(way);
        painter.drawEllipse(way.last(), 2.2 * largestTreeMark, 2.2 * largestTreeMark);
    }
}

void TreeView::mousePressEvent(QMouseEvent* event) {
    double least = 12;
    std::optional<int> nearest;
    for (const PathTree::Branch& branch : branches()) {
        if (const double distance = QLineF(pointOf(branch.to), event->position()).length();
            distance < least) {
            least = distance;
            nearest = branch.step;
        }
    }
    if (nearest && event->button() == Qt::LeftButton) {
        emit stepChosen(*nearest);
    }
}

} // namespace patrol::teaching
