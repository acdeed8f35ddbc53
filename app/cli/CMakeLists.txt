# Needs no Qt Gui, so that patrol-mpi can share it.
patrol_add_library(patrol_commands
    SOURCES argument_output.cpp arguments.cpp common_options.cpp console.cpp explain_command.cpp map_options.cpp
            plan_answer.cpp plan_command.cpp planning.cpp program.cpp progress.cpp search_command.cpp
            solve_command.cpp stop_signals.cpp verify_command.cpp verify_schedule.cpp
    LINKS patrol_language)
target_compile_definitions(patrol_commands PRIVATE PATROL_VERSION="${PROJECT_VERSION}")

patrol_add_program(patrol_cli SOURCES export_command.cpp export_input.cpp main.cpp LINKS patrol_commands patrol_export)
set_target_properties(patrol_cli PROPERTIES OUTPUT_NAME patrol)
