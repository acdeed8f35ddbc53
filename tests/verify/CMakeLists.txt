patrol_add_tests(verify TESTS certificate damaged_list frontier lemma resuming)
