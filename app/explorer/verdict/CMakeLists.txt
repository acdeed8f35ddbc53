patrol_add_library(patrol_verdict
    SOURCES analysis.cpp analyst.cpp reason_row.cpp verdict_label.cpp why_panel.cpp wording.cpp
    LINKS patrol_jobs patrol_views)
