target_sources(patrol_core PRIVATE frontier_walk.cpp ledger.cpp remembering_oracle.cpp search.cpp sieve.cpp worker.cpp)
# Highway compiles this file once for each instruction set, by including it again.
set_source_files_properties(sieve.cpp TARGET_DIRECTORY patrol_core PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
