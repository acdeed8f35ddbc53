patrol_add_tests(export TESTS command dialog files lessons maps print tex LINKS patrol_export_ui patrol_verdict)
target_compile_definitions(test_export PRIVATE PATROL_PROGRAM="$<TARGET_FILE:patrol_cli>")
add_dependencies(test_export patrol_cli)
