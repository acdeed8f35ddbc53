target_sources(patrol_core PRIVATE options.cpp)
