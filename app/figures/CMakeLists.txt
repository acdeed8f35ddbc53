patrol_add_library(patrol_figures
    SOURCES style.cpp
    LINKS Qt6::Gui)
