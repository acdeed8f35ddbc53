patrol_add_library(patrol_document
    SOURCES
        document_panel.cpp entry_edits.cpp importing.cpp open_document.cpp recovery.cpp
        station_names_dialog.cpp watched_file.cpp
    LINKS patrol_look)
