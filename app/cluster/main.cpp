// The program `patrol-mpi`.
#include "cluster/keeper.h"
#include "cluster/ranks.h"

#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>

#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace {

int runRank(int argc, char** argv) {
    using namespace patrol::cluster;
    // Forking is safe only before MPI starts, when no process knows its rank, so each forks a keeper.
    std::signal(SIGCHLD, SIG_DFL); // If it were ignored, the keeper's status would be lost.
    std::array<int, 2> ends{};
    const pid_t keeper = socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) == 0 ? fork() : -1;
    if (keeper < 0) {
        std::perror("patrol-mpi");
        return 2;
    }
    close(ends[keeper == 0 ? 0 : 1]);
    std::optional<Hatch> hatch(std::in_place, ends[keeper == 0 ? 1 : 0]);
    if (keeper == 0) {
#ifdef Q_OS_LINUX
        prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
        return keep(*hatch, argc, argv);
    }
    Post post(argc, argv);
    if (post.rank() == 0) {
        lead(post, *hatch, keeper);
    }
    hatch.reset();
    waitpid(keeper, nullptr, 0);
    follow(post);
}

} // namespace

int main(int argc, char** argv) {
    try {
        return runRank(argc, argv);
    } catch (const std::exception& failure) {
        std::fprintf(stderr, "patrol-mpi: %s\n", failure.what());
        return 2;
    }
}
