// The three pictures together: the line above, the position graph and the timeline side by side.
// A scene without a position graph gives its room to the map.
#pragma once

#include "graph_view.h"
#include "line_view.h"
#include "timeline_view.h"

#include <set>

class QBoxLayout;
class QSplitter;

namespace patrol::views {

class Pictures : public QWidget {
    Q_OBJECT

public:
    /// Takes over `line`, such as an EditableLine; without one, the line only shows.
    explicit Pictures(Stage& stage, LineView* line = nullptr, QWidget* parent = nullptr);

    LineView& line() const { return *line_; }
    GraphView& graph() const { return *graph_; }
    TimelineView& timeline() const { return *timeline_; }
    /// Between the graph and the timeline.
    QSplitter& splitter() const { return *splitter_; }

    /// At first all three. Those that are left share the room.
    void setShown(std::set<figures::View> views);
    /// For a projector: larger type, and no headings or buttons.
    void setPresenting(double textScale);

private:
    void arrange();
    void judgeShape(const figures::Scene& scene);

    std::set<figures::View> shown_{figures::View::Line, figures::View::Graph, figures::View::Timeline};
    LineView* line_;
    GraphView* graph_;
    TimelineView* timeline_;
    QSplitter* splitter_;
    QBoxLayout* layout_;
    std::vector<figures::Site> judged_; ///< The sites of the last free map.
    bool isWide_ = false;               ///< That map goes above its timeline, rather than beside it.
};

} // namespace patrol::views
