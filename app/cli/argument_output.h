// An argument as `patrol explain` prints it.
#pragma once

#include "argue/steps.h"

namespace patrol::cli {

enum class Checks { Counted, Listed };

/// One line for each step.
QStringList argumentAsText(const argue::Argument& argument, const QStringList& stationNames, Checks checks);
/// The same in every language.
QByteArray argumentAsJson(const argue::Argument& argument, const QStringList& stationNames, Checks checks);

} // namespace patrol::cli
