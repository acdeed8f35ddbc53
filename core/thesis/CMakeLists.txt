target_sources(patrol_core PRIVATE
    a_star.cpp babysitting.cpp greedy_path.cpp initial_paths.cpp lower_bounds.cpp maximal_infeasible.cpp
    options.cpp parallel.cpp path.cpp path_search.cpp redundant_paths.cpp search.cpp solve.cpp terrain.cpp)
