patrol_add_program(patrol_window_bench SOURCES main.cpp meter.cpp LINKS patrol_window Qt6::Test)
