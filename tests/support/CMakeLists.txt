patrol_add_library(patrol_test_support
    SOURCES exhaustive_solver.cpp samples.cpp
    LINKS Qt6::Test)
target_include_directories(patrol_test_support PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_compile_definitions(patrol_test_support PRIVATE PATROL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
set_source_files_properties(exhaustive_solver.cpp PROPERTIES
    COMPILE_OPTIONS "${PATROL_CORE_FLAGS}" SKIP_PRECOMPILE_HEADERS ON)

patrol_add_library(patrol_test_main SOURCES dialogs.cpp main.cpp LINKS patrol_test_support Qt6::Widgets)
