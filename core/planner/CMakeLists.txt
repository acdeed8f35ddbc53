target_sources(patrol_core PRIVATE
    annealing.cpp constraints.cpp customs.cpp decision.cpp draft.cpp events.cpp forest_bound.cpp network.cpp
    parallel.cpp plan.cpp polish.cpp relaxation.cpp settle.cpp simplify.cpp speed_search.cpp teams.cpp timing.cpp)
# Highway compiles this file once for each instruction set, by including it again.
set_source_files_properties(events.cpp TARGET_DIRECTORY patrol_core PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
