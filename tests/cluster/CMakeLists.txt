# Open MPI leaks and hooks malloc, so these do not run under the sanitizers.
if(TARGET patrol_mpi AND NOT PATROL_SANITIZERS)
    patrol_add_tests(cluster TESTS ranks)
    add_dependencies(test_cluster patrol_mpi patrol_cli)
    target_compile_definitions(test_cluster PRIVATE
        PATROL_MPIRUN="${MPIEXEC_EXECUTABLE}"
        PATROL_MPI="$<TARGET_FILE:patrol_mpi>"
        PATROL_CLI="$<TARGET_FILE:patrol_cli>")
endif()
