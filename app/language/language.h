#pragma once

#include <QString>

namespace patrol::language {

/// Makes the application speak `en`, `sv` or `de`. An empty code means the first of the system's languages
/// that is among those, or else English. Call it once the application exists, before any text is made.
/// Numbers in the default locale are then written as that language writes them.
void installTranslators(const QString& code = {});

} // namespace patrol::language
