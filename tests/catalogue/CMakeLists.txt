patrol_add_tests(catalogue
    TESTS family listing lists search_panel table
    SOURCES rig.cpp
    LINKS patrol_search_panel)
