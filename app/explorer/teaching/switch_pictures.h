// A small picture of what each improvement of Algorithm 1 does.
#pragma once

#include "thesis/thesis.h"

#include <QPixmap>

namespace patrol::teaching {

/// A piece of a position graph in the present theme: green is what is kept, and dashed red what is spared.
QPixmap pictureOfSwitch(bool thesis::SolveOptions::* improvement, QSize size, double pixelRatio);

} // namespace patrol::teaching
