find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
if(PATROL_PRECOMPILE AND NOT MSVC)
    add_compile_options(-fPIC)
endif()
add_compile_options(${PATROL_TEST_FLAGS})

add_subdirectory(support)

# patrol_add_tests(SUITE TESTS name... [SOURCES file...] [LINKS target...]) builds the program test_SUITE from
# the files name_test.cpp, each with one PATROL_TEST, and gives CTest an entry SUITE.name for each.
function(patrol_add_tests suite)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "TESTS;SOURCES;LINKS")
    list(TRANSFORM arg_TESTS APPEND _test.cpp OUTPUT_VARIABLE sources)
    patrol_add_program(test_${suite} SOURCES ${sources} ${arg_SOURCES} LINKS patrol_test_main ${arg_LINKS})
    if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8 AND NOT MSVC)
        target_compile_options(test_${suite} PRIVATE -Wno-conversion) # Qt's own QTRY macros narrow their timeout.
    endif()
    foreach(name IN LISTS arg_TESTS)
        add_test(NAME ${suite}.${name} COMMAND test_${suite} ${name})
    endforeach()
endfunction()

# One folder for each part of the project.
file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
list(TRANSFORM suites REPLACE "/CMakeLists.txt" "")
list(REMOVE_ITEM suites support)
foreach(suite IN LISTS suites)
    add_subdirectory(${suite})
endforeach()
