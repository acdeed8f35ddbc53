patrol_add_tests(io TESTS checkpoint_lock document files instance_text list map_file other_programs timetable_file)
