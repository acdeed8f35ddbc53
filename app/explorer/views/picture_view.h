// What the three picture widgets share: painting, pointing, zooming and scrolling.
#pragma once

#include "figures/picture.h"
#include "stage.h"

#include <QAbstractScrollArea>
#include <QDeadlineTimer>
#include <QPixmap>
#include <QTimer>

namespace patrol::views {

class PictureView : public QAbstractScrollArea {
    Q_OBJECT

public:
    figures::View view() const { return view_; }
    Stage& stage() const { return stage_; }

    const figures::PictureOptions& options() const { return options_; }
    void setOptions(const figures::PictureOptions& options);
    /// Larger type, for a projector.
    void setTextScale(double scale);

    /// The picture's size as a multiple of the pane's; at 1 all of it is in sight.
    double zoom() const;
    /// Whether the pane is too narrow for all of the picture to be read at once.
    bool isCrowded() const;
    void zoomIn();
    void zoomOut();
    void fit();

    /// What a screen reader says.
    virtual QString accessibleValue() const = 0;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// The picture was laid out anew, perhaps with another zoom.
    void laidOut();

protected:
    PictureView(figures::View view, Stage& stage, QWidget* parent);

    /// Laid out for the present scene, style and size.
    const figures::Picture& picture() const;
    QPointF toPicture(QPointF inViewport) const { return inViewport + offset(); }
    QPointF toViewport(QPointF inPicture) const { return inPicture - offset(); }
    /// Scrolls until that part of the picture is in sight.
    void reveal(const QRectF& area);
    /// Moves the picture with the hand, as far as it reaches.
    void panBy(QPoint distance);
    /// Tells a screen reader that `accessibleValue` is new.
    void announce();
    /// Whether to show where the keys act: only once they have been used.
    bool showsKeyboardFocus() const { return hasFocus() && keysInUse_; }
    /// Paints over the picture, in its coordinates.
    virtual void paintOver(QPainter& painter);

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    static void makeAccessible();
    figures::Style pictureStyle() const;
    /// Whether the picture is zoomed both ways, and means most when seen whole.
    bool isPlane() const;
    QPoint offset() const;
    QSizeF leastSize() const;
    QSize layoutSize() const;
    void followScene();
    void layOut();
    void zoomAround(double zoom, QPointF anchor);
    void refreshStill(const QRect& visible);
    void follow();

    figures::View view_;
    Stage& stage_;
    figures::PictureOptions options_;
    double textScale_ = 1;
    std::optional<double> zoom_; ///< Nothing until the user chooses: as large as it must be to be read.
    mutable std::unique_ptr<figures::Picture> picture_;
    mutable std::optional<QSizeF> leastSize_;
    QPixmap still_;
    QRect stillArea_;
    QDeadlineTimer userScrolling_{0};
    QTimer catchUp_; ///< Runs while the picture is of an earlier scene.
    bool keysInUse_ = false;
};

} // namespace patrol::views
