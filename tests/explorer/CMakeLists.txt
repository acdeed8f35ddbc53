patrol_add_tests(explorer
    TESTS analyst document editing files look pictures present reasons searching settings
    SOURCES rig.cpp
    LINKS patrol_window patrol_language)

