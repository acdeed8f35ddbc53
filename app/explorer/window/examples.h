// The instances of the Examples menu.
#pragma once

#include <patrol/instance.h>

#include <QString>

#include <vector>

namespace patrol::window {

struct Example {
    QString title;
    Instance instance;
};

std::vector<Example> examples();

} // namespace patrol::window
