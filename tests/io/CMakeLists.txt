patrol_add_tests(io TESTS document files instance_text list)
