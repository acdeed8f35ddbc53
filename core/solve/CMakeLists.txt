target_sources(patrol_core PRIVATE
    certify.cpp explain.cpp kernels.cpp lowering.cpp paced_zigzags.cpp relaxation.cpp short_cycle.cpp solve.cpp)
# Highway compiles this file once for each instruction set, by including it again.
set_source_files_properties(kernels.cpp TARGET_DIRECTORY patrol_core PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
