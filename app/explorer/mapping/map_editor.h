// The line, the ring or the free map, edited in place.
#pragma once

#include "explorer/document/open_document.h"
#include "explorer/views/editable_line.h"
#include "map_tool.h"

#include <array>

class QToolButton;

namespace patrol::mapping {

/// Edits the entry that the document shows. An instance becomes a map by any edit that needs one.
class MapEditor : public views::EditableLine {
    Q_OBJECT

public:
    MapEditor(views::Stage& stage, document::OpenDocument& document, QWidget* parent = nullptr);

    void setEditing(Editing editing) override;
    void setTool(Tool tool);
    bool isDragging() const { return drag_.has_value(); }
    /// The place that the keys act on.
    PlaceIndex currentPlace() const;
    /// The middle of a station's ring or of a junction, in the viewport.
    QPoint centreOf(PlaceIndex place) const;

    QString accessibleValue() const override;

signals:
    void placeChosen(patrol::PlaceIndex place);
    void roadChosen(int road);
    void toolChanged(patrol::mapping::Tool tool);
    void dragEnded();
    void refused(const QString& message);

protected:
    void changeWait(Station station, Decimal wait) override;
    Decimal readWait(const QString& text) const override;
    void paintOver(QPainter& painter) override;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    using End = figures::LinePicture::End;
    using Change = std::function<void(Map&)>;

    struct EndButtons {
        QToolButton* add = nullptr;
        QToolButton* remove = nullptr;
    };
    /// From a press until its release. It moves a place, or else the picture.
    struct Drag {
        std::optional<PlaceIndex> place;
        QPointF start; ///< In the viewport.
        QPointF startOnMap;
        double unitsInAPixel = 1;
        QRectF frame;
        Map before;
        bool moved = false;
    };

    bool isFree() const { return map_.shape == Map::Shape::Free; }
    /// Whether all can be edited, and the scene has caught up with the document.
    bool isReady() const;
    figures::SiteIndex siteOf(PlaceIndex place) const;
    QPointF middleOf(int road) const;
    double unitsInAPixel() const;
    void follow();
    void choosePlace(PlaceIndex place);
    void chooseRoad(int road);
    void pinFrame(std::optional<QRectF> frame);
    void makeRoomToDraw();
    void paintTag(QPainter& painter, QPointF centre, const QString& text) const;
    EndButtons makeButtons(End end, const QString& addName, const QString& removeName);
    void placeButtons();

    // In map_editor_commands.cpp.
    bool edit(const QString& description, const Change& change, document::EditRun run = {});
    void type(const QString& name, const QString& text, const std::function<QPoint()>& centre,
              const std::function<void(Map&, const QString&)>& change, const QString& typed = {});
    void typeName(PlaceIndex place);
    void typePosition(PlaceIndex place);
    void typeLength(int road, const QString& typed = {});
    void addEnd(End end);
    void removeEnd(End end);
    /// At a point of the viewport; on a road if there is one.
    std::optional<PlaceIndex> addAt(QPointF point, bool station);
    void addNextTo(PlaceIndex place, bool station);
    void toggleStation(PlaceIndex place);
    void finishRoad(PlaceIndex to);
    void remove(PlaceIndex place);
    void removeRoad(int road);

    // In map_editor_mouse.cpp.
    std::optional<PlaceIndex> placeAt(QPointF point) const;
    QPointF onMap(QPointF point) const;
    void dragPlace(const Drag& drag, PlaceIndex place, const QMouseEvent& event);
    void endDrag();
    void click(const Drag& drag);
    void drawRoadTo(QPointF point);

    // In map_editor_keys.cpp.
    bool handleChoosingKey(int key);
    bool handleRoadKey(const QKeyEvent& event, int road);
    bool handlePlaceKey(int key, PlaceIndex place);
    void step(PlaceIndex place, QPoint way);
    void chooseNextRoad();
    void fillPlaceMenu(QMenu& menu, PlaceIndex place);

    document::OpenDocument& document_;
    Map map_;
    std::vector<PlaceIndex> places_; ///< By site: the stations, and then the junctions.
    std::array<EndButtons, 2> buttons_;
    Tool tool_ = Tool::Move;
    std::optional<PlaceIndex> junction_; ///< While there is none, the current station is the current place.
    std::optional<int> road_;
    std::optional<PlaceIndex> roadStart_; ///< Of a road that is being drawn.
    std::optional<QPointF> pointer_;      ///< Where that road ends for now, unless keys draw it.
    std::optional<Drag> drag_;
    bool isEditing_ = false; ///< Any other change of the document ends a drag.
};

} // namespace patrol::mapping
