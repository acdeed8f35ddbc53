option(PATROL_BUILD_MPI "Build patrol-mpi, if MPI is installed" ON)
if(PATROL_BUILD_MPI AND UNIX)
    set(MPI_CXX_SKIP_MPICXX ON)
    find_package(MPI QUIET COMPONENTS CXX)
endif()
if(PATROL_BUILD_MPI AND MPI_CXX_FOUND)
    patrol_add_program(patrol_mpi
        SOURCES hatch.cpp keeper.cpp main.cpp post.cpp ranks.cpp wire.cpp
        LINKS patrol_commands MPI::MPI_CXX)
    set_target_properties(patrol_mpi PROPERTIES OUTPUT_NAME patrol-mpi)
    install(TARGETS patrol_mpi COMPONENT cluster EXCLUDE_FROM_ALL)
endif()
