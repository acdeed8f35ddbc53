# Each folder is a library that knows nothing of the main window.
add_subdirectory(look)
add_subdirectory(views)
