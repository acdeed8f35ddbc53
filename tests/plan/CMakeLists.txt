patrol_add_tests(plan TESTS agreement answers map timetable SOURCES sample_maps.cpp)
set_source_files_properties(sample_maps.cpp PROPERTIES COMPILE_OPTIONS "${PATROL_CORE_FLAGS}" SKIP_PRECOMPILE_HEADERS ON)
