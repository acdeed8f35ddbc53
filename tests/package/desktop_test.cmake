# The installed desktop entry, AppStream data and MIME type are valid.
include(${CMAKE_CURRENT_LIST_DIR}/support.cmake)
need_programs(desktop-file-validate appstreamcli update-mime-database)

install_component(runtime)
run(desktop-file-validate ${PREFIX}/share/applications/patrol-explorer.desktop)
if(output)
    message(FATAL_ERROR "${output}")
endif()

run(appstreamcli validate --no-net ${PREFIX}/share/metainfo/local.patrol.explorer.metainfo.xml)

run(update-mime-database ${PREFIX}/share/mime)
file(READ ${PREFIX}/share/mime/globs2 patterns)
expect_in("${patterns}" "application/x-patrol:*.patrol")
