# The documented example builds against an installed library, even one that was moved afterwards.
include(${CMAKE_CURRENT_LIST_DIR}/support.cmake)

install_component(development)
file(RENAME ${PREFIX} ${WORK}/moved)
set(PREFIX ${WORK}/moved)
check_example(find_package)

file(GLOB headers ${PREFIX}/include/patrol/*)
foreach(header IN LISTS headers)
    file(STRINGS ${header} private_includes REGEX "#include (\"|<hwy)")
    if(private_includes)
        message(FATAL_ERROR "${header} includes what is not installed: ${private_includes}")
    endif()
endforeach()
