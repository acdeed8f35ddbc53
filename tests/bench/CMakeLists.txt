# Built only on request: ./run bench
find_package(benchmark QUIET)
if(benchmark_FOUND)
    patrol_add_program(patrol_bench
        SOURCES argue_bench.cpp cluster_bench.cpp main.cpp peer.cpp plan_bench.cpp ratios.cpp search_bench.cpp
            solve_bench.cpp ../plan/sample_maps.cpp
        LINKS patrol_test_support benchmark::benchmark)
    set_target_properties(patrol_bench PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
add_subdirectory(catalogue)
add_subdirectory(window)
