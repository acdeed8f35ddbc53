# Read by find_package(patrol). Defines patrol::core.
include(CMakeFindDependencyMacro)
find_dependency(Qt6 6.4 COMPONENTS Core)
find_dependency(Threads)
find_dependency(hwy 1.0 CONFIG)
include(${CMAKE_CURRENT_LIST_DIR}/patrolTargets.cmake)
