target_sources(patrol_core PRIVATE
    constraints.cpp customs.cpp decision.cpp draft.cpp events.cpp network.cpp plan.cpp polish.cpp relaxation.cpp
    simplify.cpp speed_search.cpp timing.cpp)
# Highway compiles this file once for each instruction set, by including it again.
set_source_files_properties(events.cpp TARGET_DIRECTORY patrol_core PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
