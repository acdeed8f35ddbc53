// Looks into the drawings of pictures.
#pragma once

#include "figures/picture.h"

#include <QDebug>

namespace patrol::test {

using figures::Drawing;
using figures::Label;
using figures::Shape;

template <typename Kind>
std::vector<Kind> shapesIn(const Drawing& drawing) {
    std::vector<Kind> found;
    for (const Shape& shape : drawing.shapes) {
        if (const auto* one = std::get_if<Kind>(&shape)) {
            found.push_back(*one);
        }
    }
    return found;
}

inline QStringList textsIn(const Drawing& drawing) {
    QStringList texts;
    for (const Label& label : shapesIn<Label>(drawing)) {
        texts << label.text;
    }
    return texts;
}

/// Empty if no label overlaps another.
inline QString overlapIn(const Drawing& drawing) {
    std::vector<std::pair<QRectF, QString>> labels;
    for (const Label& label : shapesIn<Label>(drawing)) {
        const QRectF box = boundsOf(label, drawing.fontFamily).adjusted(0.3, 0.3, -0.3, -0.3);
        for (const auto& [other, text] : labels) {
            if (box.intersects(other)) {
                return label.text + " overlaps " + text;
            }
        }
        labels.emplace_back(box, label.text);
    }
    return {};
}

/// What is clipped or overlaps; empty if nothing.
inline QString layoutFault(const figures::Picture& picture) {
    const QRectF pane = QRectF({}, picture.size()).adjusted(-0.5, -0.5, 0.5, 0.5);
    Drawing drawing = picture.still();
    if (QString overlap = overlapIn(drawing); !overlap.isEmpty()) {
        return overlap;
    }
    for (const double time : {0.0, 2.5, 4.0}) {
        drawing.append(picture.moving(time, {.station = 0, .position = Position{1, 0}}));
    }
    for (const Shape& shape : drawing.shapes) {
        const QRectF box = boundsOf(shape, drawing.fontFamily);
        if (!pane.contains(box.topLeft()) || !pane.contains(box.bottomRight())) {
            return QString("shape %1 is clipped: ").arg(shape.index()) + QDebug::toString(box);
        }
    }
    return {};
}

} // namespace patrol::test
