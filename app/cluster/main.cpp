// The program `patrol-mpi`.
#include "cli/program.h"
#include "cli/search_command.h"
#include "cluster/ranks.h"

int main(int argc, char** argv) {
    using namespace patrol;
    cluster::Post post(argc, argv);
    if (post.rank() != 0) {
        cluster::follow(post);
        return 0;
    }
    cluster::Leader leader(post);
    const cli::Command search = cli::searchCommand(std::bind_front(&cluster::Leader::search, &leader));
    return cli::runProgram("patrol-mpi", {search}, argc, argv);
}
