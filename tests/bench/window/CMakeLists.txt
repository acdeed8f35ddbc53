patrol_add_program(patrol_window_bench SOURCES dragging.cpp main.cpp meter.cpp LINKS patrol_window Qt6::Test)
set_target_properties(patrol_window_bench PROPERTIES EXCLUDE_FROM_ALL ON)
