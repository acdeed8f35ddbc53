patrol_add_library(patrol_search_panel
    SOURCES
        kept_searches.cpp search_counters.cpp search_fields.cpp search_panel.cpp search_plot.cpp
        search_runner.cpp search_session.cpp
    LINKS patrol_catalogue)
