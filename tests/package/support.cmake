# What the package tests share. Each is a CMake script that starts in an empty folder WORK.
cmake_minimum_required(VERSION 3.25)

file(REMOVE_RECURSE ${WORK})
file(MAKE_DIRECTORY ${WORK})
set(PREFIX ${WORK}/prefix)

# Ends the script, as skipped, unless all these programs are installed.
macro(need_programs)
    foreach(program ${ARGV})
        find_program(path_of_${program} ${program})
        if(NOT path_of_${program})
            message("Skipped: ${program} is not installed")
            return()
        endif()
    endforeach()
endmacro()

# Fails the test if the command fails, and leaves its standard output in `output`.
function(run)
    execute_process(COMMAND ${ARGV} WORKING_DIRECTORY ${WORK}
        RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE errors)
    if(NOT status EQUAL 0)
        message(FATAL_ERROR "${ARGV} gave ${status}:\n${output}${errors}")
    endif()
    set(output "${output}" PARENT_SCOPE)
endfunction()

function(expect_in text part)
    string(FIND "${text}" "${part}" where)
    if(where EQUAL -1)
        message(FATAL_ERROR "Expected '${part}' in:\n${text}")
    endif()
endfunction()

function(install_component component)
    run(${CMAKE_COMMAND} --install ${BUILD} --config ${CONFIG} --prefix ${PREFIX} --component ${component})
endfunction()

# The first block of docs/install.md in this language that holds `word`.
function(documented_block language word result)
    file(READ ${SOURCE}/docs/install.md page)
    if(NOT page MATCHES "```${language}\n([^`]*${word}[^`]*)```")
        message(FATAL_ERROR "docs/install.md has no ${language} block with ${word}")
    endif()
    set(${result} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

# Builds and runs the documented example, with the CMakeLists.txt that holds `word` and these further options.
function(check_example word)
    documented_block(cmake ${word} project)
    documented_block(cpp main code)
    documented_block(text critical expected)
    file(WRITE ${WORK}/example/CMakeLists.txt "${project}")
    file(WRITE ${WORK}/example/main.cpp "${code}")
    cmake_path(CONVERT "${PREFIX};${PREFIXES}" TO_NATIVE_PATH_LIST prefixes)
    set(ENV{CMAKE_PREFIX_PATH} "${prefixes}")
    run(${CMAKE_COMMAND} -S example -B build -G ${GENERATOR} -DCMAKE_CXX_COMPILER=${COMPILER} ${ARGN})
    run(${CMAKE_COMMAND} --build build)
    find_program(example example PATHS ${WORK}/build PATH_SUFFIXES Debug NO_DEFAULT_PATH REQUIRED)
    run(${example})
    expect_in("${output}" "${expected}")
endfunction()
