patrol_add_tests(teaching TESTS hint practice puzzle tour watch LINKS patrol_teaching)
