patrol_add_library(patrol_export_ui
    SOURCES chart_reader.cpp export_actions.cpp export_dialog.cpp export_form.cpp preview_pane.cpp source.cpp
    LINKS patrol_export patrol_jobs patrol_look Qt6::Charts Qt6::Widgets)
