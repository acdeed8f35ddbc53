#include "cluster/post.h"

#include <mpi.h>

#include <cstdio>
#include <thread>

namespace patrol::cluster {

Post::Post(int& argc, char**& argv) {
    int granted = 0;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_SERIALIZED, &granted);
    if (granted < MPI_THREAD_SERIALIZED) {
        abandon("this MPI library does not support threads");
    }
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks_);
}

Post::~Post() {
    MPI_Finalize();
}

void Post::send(Address other, const QByteArray& bytes) {
    std::unique_lock lock(mutex_);
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Isend(bytes.constData(), static_cast<int>(bytes.size()), MPI_BYTE, other.rank, other.box,
              MPI_COMM_WORLD, &request);
    // Two ranks may be sending long letters to each other, so neither may keep its other threads from
    // reading.
    for (int done = 0; MPI_Test(&request, &done, MPI_STATUS_IGNORE), done == 0;) {
        lock.unlock();
        doze();
        lock.lock();
    }
}

QByteArray Post::await(Address other) {
    for (;; doze()) {
        if (std::optional<Letter> letter = collect(other)) {
            return std::move(letter->bytes);
        }
    }
}

std::optional<Letter> Post::collect() {
    return collect({MPI_ANY_SOURCE, MPI_ANY_TAG});
}

std::optional<Letter> Post::collect(Address other) {
    const std::scoped_lock lock(mutex_);
    int hasCome = 0;
    MPI_Status status;
    // The first look may only move the letter from the network into MPI's queue.
    for (int look = 0; look < 2 && hasCome == 0; ++look) {
        MPI_Iprobe(other.rank, other.box, MPI_COMM_WORLD, &hasCome, &status);
    }
    if (hasCome == 0) {
        return std::nullopt;
    }
    int size = 0;
    MPI_Get_count(&status, MPI_BYTE, &size);
    Letter letter{{status.MPI_SOURCE, status.MPI_TAG}, QByteArray(size, Qt::Uninitialized)};
    MPI_Recv(letter.bytes.data(), size, MPI_BYTE, status.MPI_SOURCE, status.MPI_TAG, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    return letter;
}

void Post::abandon(const char* cause) {
    constexpr int failed = 2;
    std::fprintf(stderr, "patrol-mpi: %s\n", cause);
    MPI_Abort(MPI_COMM_WORLD, failed);
    std::_Exit(failed);
}

void doze() {
    std::this_thread::sleep_for(std::chrono::microseconds(100));
}

} // namespace patrol::cluster
