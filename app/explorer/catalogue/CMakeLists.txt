patrol_add_library(patrol_catalogue
    SOURCES
        bar_chart.cpp catalogue.cpp catalogue_file.cpp catalogue_panel.cpp chart_look.cpp charts_window.cpp
        family.cpp family_page.cpp filter_bar.cpp findings.cpp histogram.cpp kept_verification.cpp list_files.cpp
        list_header.cpp list_tabs.cpp listing.cpp notice.cpp panel_parts.cpp pattern.cpp row_delegate.cpp
        row_model.cpp row_selection.cpp row_table.cpp rows_page.cpp shelf.cpp standing.cpp
    LINKS patrol_document patrol_jobs patrol_look Qt6::Charts Qt6::Concurrent Qt6::Widgets)
