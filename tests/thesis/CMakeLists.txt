patrol_add_tests(thesis TESTS budget rules search solve)
