patrol_add_tests(export TESTS command dialog files print tex LINKS patrol_export_ui)
target_compile_definitions(test_export PRIVATE PATROL_PROGRAM="$<TARGET_FILE:patrol_cli>")
add_dependencies(test_export patrol_cli)
