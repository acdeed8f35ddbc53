patrol_add_tests(explorer
    TESTS
        access analyst document editing files learning look lost_work map_answer map_editing pictures present
        reasons searching settings show_why
    SOURCES rig.cpp
    LINKS patrol_window patrol_language)

