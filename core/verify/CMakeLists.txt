target_sources(patrol_core PRIVATE
    certificate_checker.cpp completeness.cpp describe.cpp frontier_walk.cpp list_checker.cpp oracle.cpp proved_claims.cpp refutations.cpp workers.cpp
    ../verify_with_solve.cpp)
