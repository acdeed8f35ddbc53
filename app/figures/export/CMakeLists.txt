find_path(CGIF_INCLUDE_DIR cgif.h REQUIRED)
find_library(CGIF_LIBRARY cgif REQUIRED)

patrol_add_library(patrol_export
    SOURCES argument_export.cpp atlas.cpp booklet.cpp chart.cpp composition.cpp export.cpp figure.cpp fleet_speeds.cpp
        gif.cpp layout.cpp options.cpp painted.cpp subject.cpp svg.cpp tex_text.cpp tikz.cpp timetable_pages.cpp
        worksheet.cpp
    LINKS patrol_figures ${CGIF_LIBRARY})
target_include_directories(patrol_export SYSTEM PRIVATE ${CGIF_INCLUDE_DIR})
