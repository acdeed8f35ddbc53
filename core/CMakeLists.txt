find_package(Threads REQUIRED)
find_package(hwy 1.0 CONFIG REQUIRED)

add_library(patrol_core STATIC)
add_library(patrol::core ALIAS patrol_core)
patrol_configure_target(patrol_core)
target_compile_options(patrol_core PRIVATE ${PATROL_CORE_FLAGS})
target_include_directories(patrol_core
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(patrol_core PUBLIC Qt6::Core PRIVATE hwy::hwy Threads::Threads)

add_subdirectory(model)
add_subdirectory(solve)
add_subdirectory(planner)
add_subdirectory(search)
add_subdirectory(thesis)
add_subdirectory(verify)
add_subdirectory(argue)
add_subdirectory(io)
