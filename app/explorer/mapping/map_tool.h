#pragma once

namespace patrol::mapping {

/// What a click on a free map does.
enum class Tool { Move, Station, Junction, Road };

} // namespace patrol::mapping
