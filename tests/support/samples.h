// Inputs for tests: seeded instances, and files.
#pragma once

#include <patrol/instance.h>
#include <patrol/instance_list.h>

#include <QString>

#include <optional>
#include <random>
#include <vector>

namespace patrol::test {

/// The same numbers on every platform, which the standard's distributions do not promise.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    int between(int least, int greatest) {
        return least + static_cast<int>(engine_() % (greatest - least + 1));
    }
    bool percent(int chance) { return between(1, 100) <= chance; }
    /// Waiting times from 1 to `roof`, each `inf` instead with the given chance.
    Instance instance(Station m, int roof, int percentInf = 0);

private:
    std::mt19937 engine_;
};

/// Every instance on stations 0 to m whose waiting times are among `values`.
std::vector<Instance> allInstances(Station m, const std::vector<WaitingTime>& values);

std::vector<Instance> instancesOf(const std::vector<ListRow>& rows);
/// Each row with one of its waiting times lowered by 1, in every way. From critical rows, all are infeasible.
std::vector<Instance> lowerings(const std::vector<ListRow>& rows);

/// A path relative to the root of the project.
QString sourcePath(const QString& relative);

/// One of the thesis authors' lists, such as `m6-r42.txt`, if they lie beside the project.
std::optional<QString> publishedList(const QString& name);

} // namespace patrol::test
