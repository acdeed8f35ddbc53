find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

patrol_add_tests(language TESTS speech LINKS patrol_language)
add_dependencies(test_language patrol_cli patrol_explorer)
target_compile_definitions(test_language PRIVATE
    PATROL_CLI="$<TARGET_FILE:patrol_cli>" PATROL_EXPLORER="$<TARGET_FILE:patrol_explorer>")

add_test(NAME language.catalogues_are_current
    COMMAND ${CMAKE_COMMAND} -DLUPDATE=$<TARGET_FILE:Qt6::lupdate> -DCOPY=${CMAKE_CURRENT_BINARY_DIR}/catalogues
        -P ${PROJECT_SOURCE_DIR}/translations/Update.cmake)
