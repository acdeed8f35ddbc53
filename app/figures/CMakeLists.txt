find_package(PkgConfig REQUIRED)
pkg_check_modules(igraph REQUIRED IMPORTED_TARGET igraph>=0.10)

patrol_add_library(patrol_figures
    SOURCES
        argument_scene.cpp drawing.cpp graph_area.cpp graph_ground.cpp graph_key.cpp graph_marks.cpp graph_picture.cpp
        graph_route.cpp graph_size.cpp instance_scene.cpp lettering.cpp line_layout.cpp line_marks.cpp
        line_picture.cpp line_places.cpp map_coordinates.cpp map_labels.cpp map_layout.cpp map_scene.cpp marks.cpp
        picture.cpp ranges.cpp route.cpp scene.cpp spacing.cpp style.cpp timeline_axes.cpp timeline_picture.cpp
        timeline_plot.cpp timeline_size.cpp tips.cpp
    LINKS Qt6::Gui)
target_link_libraries(patrol_figures PRIVATE PkgConfig::igraph)

add_subdirectory(export)
