target_sources(patrol_core PRIVATE
    cycle.cpp decimal.cpp instance.cpp instance_list.cpp line.cpp line_graph.cpp map.cpp map_fault.cpp
    position_graph.cpp text.cpp threads.cpp timetable.cpp timetable_check.cpp)
