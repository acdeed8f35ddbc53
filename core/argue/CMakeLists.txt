target_sources(patrol_core PRIVATE
    argue.cpp attempts.cpp board.cpp cases.cpp halt.cpp journey.cpp steps.cpp strikes.cpp trip_proof.cpp trip_search.cpp
    wording.cpp wording_trips.cpp checker.cpp checker_ground.cpp checker_trips.cpp)
