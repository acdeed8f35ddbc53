patrol_add_tests(figures TESTS map picture print route LINKS patrol_export)
