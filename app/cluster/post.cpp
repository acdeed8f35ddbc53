#include "cluster/post.h"

#include <cstdio>
#include <thread>

namespace patrol::cluster {
namespace {

enum class Delivery { UnderWay, Done, Failed };

Delivery deliveryOf(MPI_Request& request) {
    int done = 0;
    if (MPI_Test(&request, &done, MPI_STATUS_IGNORE) != MPI_SUCCESS) {
        return Delivery::Failed;
    }
    return done == 0 ? Delivery::UnderWay : Delivery::Done;
}

std::optional<MPI_Status> announcedFrom(Address other) {
    // The first look may only move the letter from the network into MPI's queue.
    for (int look = 0; look < 2; ++look) {
        int hasCome = 0;
        MPI_Status status;
        if (MPI_Iprobe(other.rank, other.box, MPI_COMM_WORLD, &hasCome, &status) == MPI_SUCCESS &&
            hasCome != 0) {
            return status;
        }
    }
    return std::nullopt;
}

} // namespace

Post::Post(int& argc, char**& argv) {
    int granted = 0;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_SERIALIZED, &granted);
    if (granted < MPI_THREAD_SERIALIZED) {
        abandon("this MPI library does not support threads");
    }
    // A broken link then shows as the silence of one rank, and not as the end of all.
    MPI_Comm_set_errhandler(MPI_COMM_WORLD, MPI_ERRORS_RETURN);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks_);
}

void Post::send(Letter letter) {
    const std::scoped_lock lock(mutex_);
    Transfer& transfer = outgoing_.emplace_back(Transfer{std::move(letter)});
    const auto& [other, bytes] = transfer.letter;
    if (MPI_Isend(bytes.constData(), static_cast<int>(bytes.size()), MPI_BYTE, other.rank, other.box,
                  MPI_COMM_WORLD, &transfer.request) != MPI_SUCCESS) {
        outgoing_.pop_back();
    }
}

std::optional<Letter> Post::collect() {
    return collect({MPI_ANY_SOURCE, MPI_ANY_TAG});
}

std::optional<Letter> Post::collect(Address other) {
    const std::scoped_lock lock(mutex_);
    outgoing_.remove_if([](Transfer& sent) { return deliveryOf(sent.request) != Delivery::UnderWay; });
    if (const std::optional<MPI_Status> status = announcedFrom(other)) {
        int size = 0;
        MPI_Get_count(&*status, MPI_BYTE, &size);
        Transfer& transfer = incoming_.emplace_back(
            Transfer{{{status->MPI_SOURCE, status->MPI_TAG}, QByteArray(size, Qt::Uninitialized)}});
        if (MPI_Irecv(transfer.letter.bytes.data(), size, MPI_BYTE, status->MPI_SOURCE, status->MPI_TAG,
                      MPI_COMM_WORLD, &transfer.request) != MPI_SUCCESS) {
            incoming_.pop_back();
        }
    }
    for (auto transfer = incoming_.begin(); transfer != incoming_.end(); ++transfer) {
        const bool isWanted = other.box == MPI_ANY_TAG || other.box == transfer->letter.other.box;
        if (const Delivery delivery = isWanted ? deliveryOf(transfer->request) : Delivery::UnderWay;
            delivery != Delivery::UnderWay) {
            Letter letter = std::move(transfer->letter);
            incoming_.erase(transfer);
            return delivery == Delivery::Done ? std::optional(std::move(letter)) : std::nullopt;
        }
    }
    return std::nullopt;
}

void Post::leave(int status, bool together, std::chrono::milliseconds patience) {
    if (together) {
        std::thread([=] {
            std::this_thread::sleep_for(patience);
            std::_Exit(status);
        }).detach();
        MPI_Finalize();
    }
    std::_Exit(status);
}

void Post::abandon(const char* cause) {
    constexpr int failed = 2;
    std::fprintf(stderr, "patrol-mpi: %s\n", cause);
    MPI_Abort(MPI_COMM_WORLD, failed);
    std::_Exit(failed);
}

} // namespace patrol::cluster
