patrol_add_library(patrol_teaching
    SOURCES
        attempt.cpp board.cpp coach.cpp comparison_chart.cpp dead_end.cpp examiner.cpp glossary_dialog.cpp hint.cpp
        lesson_page.cpp message_panel.cpp narrator.cpp pager.cpp path_tree.cpp practice_page.cpp practice_panel.cpp
        puzzle_page.cpp puzzles.cpp series_page.cpp steering_pad.cpp switch_panel.cpp switch_pictures.cpp
        teaching_page.cpp tour.cpp tour_page.cpp trace_player.cpp tree_view.cpp watch_page.cpp
    LINKS patrol_jobs patrol_verdict patrol_views Qt6::Charts)
