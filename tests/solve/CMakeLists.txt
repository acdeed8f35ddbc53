patrol_add_tests(solve TESTS agreement budget explain short_cycle)
