patrol_add_library(patrol_look
    SOURCES
        desktop_scheme.cpp editors.cpp flat_parts.cpp flat_style.cpp icons.cpp numbers.cpp save_dialog.cpp
        spoken_tips.cpp theme.cpp widgets.cpp
    LINKS patrol_figures Qt6::Widgets Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(patrol_look icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

if(UNIX AND NOT APPLE)
    find_package(Qt6 6.4 QUIET COMPONENTS DBus)
    if(TARGET Qt6::DBus)
        target_link_libraries(patrol_look PRIVATE Qt6::DBus)
    endif()
endif()
