patrol_add_tests(search TESTS checkpoint control lists)
