patrol_add_tests(model TESTS cycle graph instance)
