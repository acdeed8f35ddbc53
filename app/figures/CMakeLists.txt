patrol_add_library(patrol_figures
    SOURCES drawing.cpp graph_ground.cpp graph_picture.cpp graph_route.cpp lettering.cpp line_picture.cpp marks.cpp
        picture.cpp route.cpp style.cpp timeline_axes.cpp timeline_picture.cpp timeline_plot.cpp
    LINKS Qt6::Gui)

add_subdirectory(export)
