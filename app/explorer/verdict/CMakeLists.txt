patrol_add_library(patrol_verdict
    SOURCES
        analysis.cpp analyst.cpp argument_panel.cpp bracket_bar.cpp map_analysis.cpp map_panel.cpp map_wording.cpp
        reason_row.cpp speed_chart.cpp step_list.cpp verdict_label.cpp why_page.cpp why_panel.cpp wording.cpp
    LINKS patrol_export patrol_jobs patrol_views)
