target_sources(patrol_core PRIVATE
    checkpoint.cpp checkpoint_lock.cpp contents.cpp decode.cpp document_writer.cpp file_access.cpp files.cpp
    fine_number.cpp floor_plan.cpp graphml.cpp json_contents.cpp json_members.cpp json_reader.cpp json_writer.cpp
    list_writer.cpp literal.cpp literal_contents.cpp map_columns.cpp map_draft.cpp map_json.cpp map_sheet.cpp
    map_table.cpp parse_cycle.cpp parse_line.cpp parse_number.cpp parsed_text.cpp plain_text.cpp printouts.cpp
    sheet.cpp table.cpp text_list.cpp timetable_file.cpp unfinished_list.cpp verify_checkpoint.cpp)
