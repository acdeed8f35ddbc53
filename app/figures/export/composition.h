// A subject's pictures, laid out for a frame and drawn.
#pragma once

#include "figures/export/layout.h"
#include "figures/export/subject.h"

namespace patrol::figures {

/// Lays a subject out once, and gives it at any moment.
class Composition {
public:
    /// An animation is cropped so that it holds every step. Throws Error for a step or station out of range.
    Composition(const Subject& subject, const ExportOptions& options, const Frame& frame,
                bool animation = false);
    Composition(const Subject& subject, const ExportOptions& options, Format format);
    /// In a layout of the caller's own, made from the slots of `layoutsOf`.
    Composition(const Subject& subject, const ExportOptions& options, const Layout& layout,
                const Frame& frame);

    /// The steps of a lap; 0 if nothing moves. A map's period is cut into as many as show it well.
    int steps() const { return steps_; }
    const Figure& still() const { return still_; }
    /// So many steps after the options' moment.
    Figure moving(double steps) const;
    /// As the options ask: the whole cycle, or one step.
    Figure figure() const;

private:
    void draw(const Layout& layout, const Subject& subject, const Style& style);
    QRectF extentOf(const Picture& picture, const Drawing& still) const;

    std::vector<std::unique_ptr<Picture>> pictures_;
    std::optional<double> step_;
    int steps_ = 0;
    double stepLength_ = 1;
    std::vector<double> moments_; ///< Those that the crop must hold.
    Figure still_;
};

/// Says in TikZ what the picture and its coordinates are.
QString panelName(View view, const Scene& scene);

/// The layouts among which a composition chooses. Throws Error if there is nothing to draw.
Layouts layoutsOf(const Subject& subject, const ExportOptions& options, bool animation = false);

} // namespace patrol::figures
