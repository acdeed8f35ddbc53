target_sources(patrol_core PRIVATE
    checkpoint.cpp checkpoint_lock.cpp contents.cpp decode.cpp document_writer.cpp file_access.cpp files.cpp
    json_contents.cpp json_reader.cpp json_writer.cpp list_writer.cpp parse_cycle.cpp parse_line.cpp parse_number.cpp
    plain_text.cpp table.cpp text_list.cpp unfinished_list.cpp)
