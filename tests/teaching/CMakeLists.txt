patrol_add_tests(teaching TESTS hint practice tour watch LINKS patrol_teaching)
