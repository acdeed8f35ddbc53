if(PATROL_PRECOMPILE)
    # Parsing Qt's headers is most of the time a source file takes, so all targets share one parse.
    file(CONFIGURE OUTPUT precompiled.cpp CONTENT "")
    add_library(patrol_precompiled OBJECT ${CMAKE_CURRENT_BINARY_DIR}/precompiled.cpp)
    patrol_configure_target(patrol_precompiled)
    target_link_libraries(patrol_precompiled PRIVATE Qt6::Core)
    target_precompile_headers(patrol_precompiled PRIVATE
        <QCoreApplication> <QDebug> <QDir> <QFutureWatcher> <QJsonObject> <QLocale> <QObject> <QPromise> <QRectF>
        <QRegularExpression> <QSettings> <QTimer> <QUrl> <QVariant> <algorithm> <chrono> <random> <span>)
    if(NOT MSVC)
        # Qt makes programs -fPIC; a header precompiled as -fPIE would not match.
        add_compile_options(-fPIC)
    endif()
endif()

add_subdirectory(language)
add_subdirectory(figures)
add_subdirectory(cli)
add_subdirectory(explorer)
add_subdirectory(cluster)

# All that users run, without the tests.
add_custom_target(programs)
foreach(program patrol_cli patrol_explorer patrol_mpi)
    if(TARGET ${program})
        add_dependencies(programs ${program})
    endif()
endforeach()
