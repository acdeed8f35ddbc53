patrol_add_library(patrol_window
    SOURCES
        about.cpp caption_bar.cpp edit_commands.cpp examples.cpp explore_page.cpp file_commands.cpp
        instance_field.cpp main_window.cpp map_menu.cpp menus.cpp note_bar.cpp placement.cpp preferences.cpp presentation.cpp view_menu.cpp
        workbench.cpp workspace.cpp
        greeting.cpp key_hint.cpp map_examples.cpp reasons_pane.cpp slide.cpp slide_menu.cpp
    LINKS patrol_mapping patrol_verdict patrol_catalogue patrol_search_panel patrol_export_ui patrol_teaching)
