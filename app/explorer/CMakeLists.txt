# Each folder is a library that knows nothing of the main window.
add_subdirectory(look)
add_subdirectory(export)
add_subdirectory(views)
add_subdirectory(teaching)
add_subdirectory(document)
add_subdirectory(verdict)
add_subdirectory(catalogue)
add_subdirectory(search)
