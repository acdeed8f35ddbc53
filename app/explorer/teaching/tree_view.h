// The tree of paths, as far as it has grown.
#pragma once

#include "path_tree.h"

#include <QPixmap>
#include <QWidget>

namespace patrol::teaching {

class TreeView : public QWidget {
    Q_OBJECT

public:
    explicit TreeView(QWidget* parent = nullptr);

    void setTree(PathTree tree);
    /// Shows the first `steps` of the trace that the tree was made from, and lights up the path of one link.
    void grow(const thesis::Trace& trace, int steps, std::optional<int> lit);
    /// Those in sight.
    std::span<const PathTree::Branch> branches() const { return std::span(tree_.branches()).first(grown_); }
    QPointF pointOf(QPointF inTree) const;

signals:
    /// The user clicked the end of that step's path.
    void stepChosen(int step);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QFont smallFont() const;
    QRectF plot() const;
    /// Of the mark at a path's end; smaller as the tips crowd.
    double markRadius() const;
    void paintNewBranches();
    void paintScale(QPainter& painter) const;
    void paintKey(QPainter& painter) const;

    PathTree tree_;
    std::vector<int> branchesOfLength_;
    std::size_t grown_ = 0;
    std::vector<QPointF> litWay_;
    QPixmap drawn_; ///< The first `drawnCount_` branches, so that playing paints only the new ones.
    std::size_t drawnCount_ = 0;
};

} // namespace patrol::teaching
