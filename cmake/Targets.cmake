# The settings that every target of the project shares.

function(patrol_configure_target target)
    target_compile_features(${target} PUBLIC cxx_std_20)
    set_target_properties(${target} PROPERTIES
        CXX_EXTENSIONS OFF
        POSITION_INDEPENDENT_CODE ON
        COMPILE_WARNING_AS_ERROR "${PATROL_WARNINGS_AS_ERRORS}")
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
            -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough
            # Designated initialisers leave out the members that keep their defaults.
            -Wno-missing-field-initializers)
    endif()
    if(PATROL_SANITIZERS)
        target_compile_options(${target} PRIVATE -fsanitize=${PATROL_SANITIZERS} -fno-sanitize-recover=all -g1)
        target_link_options(${target} PUBLIC -fsanitize=${PATROL_SANITIZERS})
    endif()
endfunction()

# For everything above the core: sees the core's private headers and app/, and runs moc.
function(patrol_configure_app_target target)
    patrol_configure_target(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTORCC ON AUTOGEN_ORIGIN_DEPENDS OFF)
    # Qt 6.4's moc cannot parse libstdc++'s <concepts>; defining its include guard hides it.
    set_property(TARGET ${target} PROPERTY AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/app)
    target_link_libraries(${target} PUBLIC patrol::core)
    if(PATROL_PRECOMPILE)
        target_precompile_headers(${target} REUSE_FROM patrol_precompiled)
    endif()
endfunction()

# patrol_add_library(NAME SOURCES file... [LINKS target...]): a private part of the programs.
function(patrol_add_library target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINKS")
    add_library(${target} STATIC ${arg_SOURCES})
    patrol_configure_app_target(${target})
    target_link_libraries(${target} PUBLIC ${arg_LINKS})
endfunction()

# patrol_add_program(NAME SOURCES file... [LINKS target...])
function(patrol_add_program target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINKS")
    add_executable(${target} ${arg_SOURCES})
    patrol_configure_app_target(${target})
    target_link_libraries(${target} PUBLIC ${arg_LINKS})
endfunction()
