# What `cmake --install` installs: the components `development` (the library) and `runtime` (the programs).
# app/cluster adds `cluster`, which is installed only when asked for by name.

include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/patrol)
set_target_properties(patrol_core PROPERTIES EXPORT_NAME core)
install(TARGETS patrol_core EXPORT patrolTargets COMPONENT development)
install(DIRECTORY core/include/patrol TYPE INCLUDE COMPONENT development)
install(EXPORT patrolTargets NAMESPACE patrol:: DESTINATION ${package_folder} COMPONENT development)
write_basic_package_version_file(patrolConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/patrolConfig.cmake ${PROJECT_BINARY_DIR}/patrolConfigVersion.cmake
    DESTINATION ${package_folder} COMPONENT development)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/libpatrol-dev RENAME copyright COMPONENT development)

if(NOT PATROL_BUILD_PROGRAMS)
    return()
endif()

# Examples, icons and translations are inside the programs.
set(docs_folder ${CMAKE_INSTALL_DATADIR}/doc/patrol-explorer)
install(TARGETS patrol_cli patrol_explorer
    RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR} COMPONENT runtime
    BUNDLE DESTINATION . COMPONENT runtime)
install(FILES LICENSE DESTINATION ${docs_folder} RENAME copyright COMPONENT runtime)
install(FILES README.md DESTINATION ${docs_folder} COMPONENT runtime OPTIONAL)
install(DIRECTORY docs DESTINATION ${docs_folder} COMPONENT runtime PATTERN record EXCLUDE)

function(patrol_install_manual name component)
    set(page ${PROJECT_BINARY_DIR}/man/${name}.1)
    configure_file(resources/man/${name}.1 ${page} @ONLY)
    file(ARCHIVE_CREATE OUTPUT ${page}.gz PATHS ${page} FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
    install(FILES ${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT ${component} ${ARGN})
endfunction()

if(UNIX)
    patrol_install_manual(patrol runtime)
    patrol_install_manual(patrol-explorer runtime)
endif()
if(UNIX AND TARGET patrol_mpi)
    patrol_install_manual(patrol-mpi cluster EXCLUDE_FROM_ALL)
    install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/patrol-mpi RENAME copyright
        COMPONENT cluster EXCLUDE_FROM_ALL)
endif()

if(UNIX AND NOT APPLE)
    set(data ${CMAKE_INSTALL_DATADIR})
    install(FILES resources/desktop/patrol-explorer.desktop DESTINATION ${data}/applications COMPONENT runtime)
    install(FILES resources/desktop/patrol-explorer.svg DESTINATION ${data}/icons/hicolor/scalable/apps COMPONENT runtime)
    install(FILES resources/desktop/patrol-explorer.xml DESTINATION ${data}/mime/packages COMPONENT runtime)
    install(FILES resources/desktop/local.patrol.explorer.metainfo.xml DESTINATION ${data}/metainfo COMPONENT runtime)
endif()
