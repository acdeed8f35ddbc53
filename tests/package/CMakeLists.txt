# A sanitized library cannot be linked into a plain program, and is never shipped.
if(PATROL_SANITIZERS OR NOT PATROL_INSTALL)
    return()
endif()

foreach(name debian desktop fetch_content find_package programs)
    add_test(NAME package.${name} COMMAND ${CMAKE_COMMAND}
        -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/${name}
        -DCONFIG=$<CONFIG> -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER}
        "-DPREFIXES=${CMAKE_PREFIX_PATH}" -P ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.cmake)
    set_tests_properties(package.${name} PROPERTIES SKIP_REGULAR_EXPRESSION "Skipped: ")
endforeach()
# These write the same manifests in the build folder.
set_tests_properties(package.debian package.desktop package.find_package package.programs
    PROPERTIES RESOURCE_LOCK install)
