target_sources(patrol_core PRIVATE
    cycle.cpp instance.cpp instance_list.cpp line.cpp line_graph.cpp position_graph.cpp text.cpp threads.cpp)
