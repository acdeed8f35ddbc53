#include "support/samples.h"

#include <QDir>

namespace patrol::test {

Instance Dice::instance(Station m, int roof, int percentInf) {
    std::vector<WaitingTime> times;
    for (Station station = 0; station <= m; ++station) {
        times.push_back(percent(percentInf) ? inf : WaitingTime(between(1, roof)));
    }
    return Instance(times);
}

std::vector<Instance> allInstances(Station m, const std::vector<WaitingTime>& values) {
    std::vector<Instance> instances{Instance::uniform(m, inf)};
    for (Station station = 0; station <= m; ++station) {
        std::vector<Instance> longer;
        for (const Instance& instance : instances) {
            for (const WaitingTime value : values) {
                longer.push_back(instance.with(station, value));
            }
        }
        instances = std::move(longer);
    }
    return instances;
}

std::vector<Instance> instancesOf(const std::vector<ListRow>& rows) {
    std::vector<Instance> instances;
    instances.reserve(rows.size());
    for (const ListRow& row : rows) {
        instances.push_back(row.instance);
    }
    return instances;
}

std::vector<Instance> lowerings(const std::vector<ListRow>& rows) {
    std::vector<Instance> instances;
    for (const ListRow& row : rows) {
        for (Station station = 0; station <= row.instance.m(); ++station) {
            if (row.instance[station] != 1) {
                instances.push_back(row.instance.with(station, row.instance[station].steps() - 1));
            }
        }
    }
    return instances;
}

QString sourcePath(const QString& relative) {
    return QDir::cleanPath(QStringLiteral(PATROL_SOURCE_DIR "/") + relative);
}

std::optional<QString> publishedList(const QString& name) {
    const QString path = sourcePath("../shared/published/" + name);
    return QFile::exists(path) ? std::optional(path) : std::nullopt;
}

} // namespace patrol::test
