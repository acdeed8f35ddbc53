// Switches for the tests of the thesis engine.
#pragma once

#include "support/samples.h"
#include "thesis/thesis.h"

namespace patrol::test {

inline thesis::SolveOptions switchedOn(const QStringList& names, thesis::SolveOptions options = {}) {
    for (const QString& name : names) {
        thesis::setSwitch(options, name, true);
    }
    return options;
}

inline thesis::SolveOptions randomSwitches(Dice& dice, int percentOn) {
    thesis::SolveOptions options{.threads = 2};
    for (const auto& improvement : thesis::solveSwitches()) {
        options.*improvement.isOn = dice.percent(percentOn);
    }
    return options;
}

inline QString namesOn(const thesis::SolveOptions& options) {
    QStringList names;
    for (const auto& improvement : thesis::solveSwitches()) {
        if (options.*improvement.isOn) {
            names << improvement.name;
        }
    }
    return names.join(u' ');
}

} // namespace patrol::test
