# The main Debian package holds the programs, and depends on what they load but not on MPI.
include(${CMAKE_CURRENT_LIST_DIR}/support.cmake)
need_programs(dpkg-deb dpkg-shlibdeps file)

run(${CMAKE_CPACK_COMMAND} --config ${BUILD}/CPackConfig.cmake -C ${CONFIG} -G DEB -B ${WORK} -D CPACK_COMPONENTS_ALL=runtime)
file(GLOB package ${WORK}/patrol-explorer_*.deb)
run(dpkg-deb --field ${package} Depends)
foreach(needed libcgif libhwy libigraph libqt6charts6 libqt6svg6 libqt6widgets6 qt6-qpa-plugins qt6-translations-l10n)
    expect_in("${output}" ${needed})
endforeach()
if(output MATCHES "mpi")
    message(FATAL_ERROR "The explorer must not need MPI: ${output}")
endif()

run(dpkg-deb --contents ${package})
foreach(path bin/patrol bin/patrol-explorer share/icons/hicolor/scalable/apps/patrol-explorer.svg share/man/man1/patrol.1.gz)
    expect_in("${output}" "./usr/${path}\n")
endforeach()
