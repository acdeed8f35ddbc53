// Scenes of an infeasible instance: the steps of its argument, and its near miss.
#pragma once

#include "argue/steps.h"
#include "figures/instance_scene.h"

namespace patrol::figures {

/// Its open tracks are the step's walk. A still picture is best taken at their end.
Scene sceneOf(const argue::Argument& argument, const argue::Step& step, const QStringList& names = {});

/// The two pictures that show the step best, for where there is no room for three.
std::vector<View> viewsOf(const argue::Argument& argument, const argue::Step& step);

/// A repair's cycle against the real limits, labelled as what it is.
Scene nearMissScene(const Instance& instance, const std::vector<Station>& conflict, const Cycle& cycle,
                    const QStringList& names = {});

} // namespace patrol::figures
