// Rows under a header that names their columns, as in the CSV that we write.
#pragma once

#include <patrol/instance_list.h>

#include <QStringView>

namespace patrol {

/// What a file says about its list as a whole.
struct ListClaim {
    std::optional<SearchSpace> space;
    bool complete = false;
    std::optional<std::size_t> rowCount;

    friend bool operator==(const ListClaim&, const ListClaim&) = default;
};

/// Throws Error if the row has another m than the claim.
void checkRowSize(const Instance& instance, const ListClaim& claim);

InstanceList listOf(const ListClaim& claim, std::vector<ListRow> rows);

class Table {
public:
    /// Nothing unless the tidied line names columns `t0` to `tm`, or `instance`. Throws Error if it names
    /// only some of them, or one twice.
    static std::optional<Table> fromHeader(QStringView line);

    struct Record {
        ListRow row;
        ListClaim claim;
    };

    /// Columns of other names are passed over. Throws Error.
    Record parse(QStringView line) const;

private:
    using Column = std::optional<std::size_t>;

    Column* columnNamed(const QString& name);

    QChar separator_;
    std::size_t width_ = 0;
    std::vector<Column> times_;
    Column instance_;
    Column m_;
    Column cycle_;
    Column roof_;
    Column complete_;
    Column rowCount_;
};

/// Such as `id` or `station`.
bool namesNumbering(QStringView heading);

/// Throws Error for a header with no `t0` that names a column of row or station numbers, which would
/// otherwise be read as waiting times.
void refuseNumberedRows(QStringView header);

} // namespace patrol
