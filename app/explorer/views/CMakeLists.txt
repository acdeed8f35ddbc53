patrol_add_library(patrol_views
    SOURCES
        clock.cpp editable_line.cpp graph_view.cpp inline_editor.cpp line_view.cpp picture_access.cpp picture_card.cpp
        picture_view.cpp pictures.cpp playback_bar.cpp stage.cpp timeline_view.cpp
    LINKS patrol_look)
