patrol_add_tests(figures TESTS picture route LINKS patrol_export)
