find_path(CGIF_INCLUDE_DIR cgif.h REQUIRED)
find_library(CGIF_LIBRARY cgif REQUIRED)

patrol_add_library(patrol_export
    SOURCES atlas.cpp booklet.cpp chart.cpp composition.cpp export.cpp figure.cpp gif.cpp layout.cpp options.cpp
        painted.cpp svg.cpp tex_text.cpp tikz.cpp
    LINKS patrol_figures ${CGIF_LIBRARY})
target_include_directories(patrol_export SYSTEM PRIVATE ${CGIF_INCLUDE_DIR})
