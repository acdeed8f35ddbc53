// The keys of Present, on a band that floats over the slide.
#pragma once

#include "explorer/look/band.h"

#include <QTimer>

namespace patrol::window {

class KeyHint : public look::Band {
    Q_OBJECT

public:
    explicit KeyHint(QWidget* parent);

    /// It goes by itself after a while, or at a click.
    void showBriefly();

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    QTimer timer_;
};

} // namespace patrol::window
