patrol_add_library(patrol_mapping
    SOURCES
        map_bar.cpp map_editor.cpp map_editor_commands.cpp map_editor_keys.cpp map_editor_mouse.cpp map_edits.cpp
        map_model.cpp map_table.cpp reshaping.cpp
    LINKS patrol_document patrol_views)
