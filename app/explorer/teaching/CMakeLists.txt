patrol_add_library(patrol_teaching
    SOURCES
        attempt.cpp coach.cpp comparison_chart.cpp glossary_dialog.cpp hint.cpp lesson_page.cpp message_panel.cpp
        narrator.cpp practice_page.cpp steering_pad.cpp switch_panel.cpp tour.cpp trace_player.cpp watch_page.cpp
        path_tree.cpp switch_pictures.cpp tree_view.cpp
    LINKS patrol_jobs patrol_views Qt6::Charts)

qt_add_resources(patrol_teaching examples PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/examples/tour.patrol)
