patrol_add_tests(solve TESTS agreement argument argument_checker budget explain short_cycle)
