// The program `patrol`.
#include "cli/explain_command.h"
#include "cli/export_command.h"
#include "cli/plan_command.h"
#include "cli/program.h"
#include "cli/search_command.h"
#include "cli/solve_command.h"
#include "cli/verify_command.h"

int main(int argc, char** argv) {
    using namespace patrol::cli;
    const std::vector<Command> commands{
        solveCommand(),  explainCommand(), planCommand(), searchCommand(patrol::search),
        verifyCommand(), exportCommand(),
    };
    return runProgram("patrol", commands, argc, argv);
}
