# The installed desktop entry, AppStream data and MIME type are valid.
include(${CMAKE_CURRENT_LIST_DIR}/support.cmake)
need_programs(desktop-file-validate appstreamcli update-mime-database)

install_component(runtime)
run(desktop-file-validate ${PREFIX}/share/applications/patrol-explorer.desktop)
if(output)
    message(FATAL_ERROR "${output}")
endif()

# The project has no home page. AppStream 1.0 warns of that, and earlier versions refuse the tag's name.
run(appstreamcli --version)
string(REGEX MATCH "[0-9]+\\.[0-9]+" version "${output}")
if(version VERSION_GREATER_EQUAL 1.0)
    set(no_home_page --override url-homepage-missing=info)
endif()
run(appstreamcli validate --no-net ${no_home_page} ${PREFIX}/share/metainfo/local.patrol.explorer.metainfo.xml)

run(update-mime-database ${PREFIX}/share/mime)
file(READ ${PREFIX}/share/mime/globs2 patterns)
expect_in("${patterns}" "application/x-patrol:*.patrol")
expect_in("${patterns}" "application/graphml+xml:*.graphml")
