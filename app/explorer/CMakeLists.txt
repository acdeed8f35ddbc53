# Each folder is a library that knows nothing of the main window.
add_subdirectory(look)
add_subdirectory(export)
add_subdirectory(views)
add_subdirectory(teaching)
add_subdirectory(document)
add_subdirectory(verdict)
add_subdirectory(catalogue)
add_subdirectory(search)

add_subdirectory(window)
patrol_add_program(patrol_explorer SOURCES main.cpp LINKS patrol_window patrol_language)
set_target_properties(patrol_explorer PROPERTIES OUTPUT_NAME patrol-explorer WIN32_EXECUTABLE ON)
target_compile_definitions(patrol_explorer PRIVATE PATROL_VERSION="${PROJECT_VERSION}")
