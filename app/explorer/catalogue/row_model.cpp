// The text of the table's cells.
#include "row_model.h"

#include "explorer/look/widgets.h"

#include <patrol/text.h>

#include <QLocale>

namespace patrol::catalogue {
namespace {

QString shownTime(WaitingTime time) {
    return time.isFinite() ? toText(time) : QStringLiteral("∞");
}

QString cellText(const Entry& entry, Column column) {
    switch (column) {
    case Column::SharedZone:
        return !entry.zone ? RowModel::tr("no zone")
               : entry.zone->first == entry.zone->last
                   ? QString::number(entry.zone->first)
                   : QStringLiteral("%1–%2").arg(entry.zone->first).arg(entry.zone->last);
    case Column::Least:
        return shownTime(entry.least);
    case Column::Greatest:
        return shownTime(entry.greatest);
    case Column::Level:
        return QLocale().toString(entry.level);
    case Column::CycleLength:
        return entry.row.cycle.isEmpty() ? QString() : QLocale().toString(entry.row.cycle.length());
    case Column::Instance:
        break;
    }
    return toText(entry.row.instance);
}

} // namespace

RowModel::RowModel(QObject* parent)
    : QAbstractTableModel(parent), listing_(std::make_shared<const Listing>()) {}

void RowModel::setListing(SharedListing listing) {
    const int count = static_cast<int>(listing->lines.size());
    if (count < lineCount_) {
        beginRemoveRows({}, count, lineCount_ - 1);
        lineCount_ = count;
        endRemoveRows();
    }
    listing_ = std::move(listing);
    if (lineCount_ > 0) {
        emit dataChanged(index(0, 0), index(lineCount_ - 1, catalogue::columnCount - 1));
    }
    if (count > lineCount_) {
        beginInsertRows({}, lineCount_, count - 1);
        lineCount_ = count;
        endInsertRows();
    }
}

const Entry* RowModel::entryAt(int line) const {
    return line >= 0 && line < lineCount_ ? listing_->lines[line].entry : nullptr;
}

QString RowModel::titleOf(Column column) {
    switch (column) {
    case Column::SharedZone:
        return tr("Stations of the shared zone");
    case Column::Least:
        return tr("Least waiting time");
    case Column::Greatest:
        return tr("Greatest waiting time");
    case Column::Level:
        return tr("Level (the waiting times added up, less 1 for each station)");
    case Column::CycleLength:
        return tr("Steps in the cycle");
    case Column::Instance:
        break;
    }
    return tr("Instance");
}

QStringList RowModel::factsOf(const Entry& entry, std::optional<Column> first) {
    if (entry.isFaulty()) {
        return {entry.fault};
    }
    QStringList facts;
    const auto add = [&](const QString& fact, std::initializer_list<Column> columns) {
        facts.insert(std::count(columns.begin(), columns.end(), first) > 0 ? 0 : facts.size(), fact);
    };
    add(zoneText(entry.zone), {Column::SharedZone});
    if (!entry.row.cycle.isEmpty()) {
        add(tr("%Ln-step cycle", nullptr, entry.row.cycle.length()), {Column::CycleLength});
    }
    add(tr("waits %1 to %2").arg(shownTime(entry.least), shownTime(entry.greatest)),
        {Column::Least, Column::Greatest});
    add(tr("level %L1").arg(entry.level), {Column::Level});
    return facts;
}

QString RowModel::faultOf(const Entry& entry) {
    //: An instance, and what is wrong with it.
    return tr("%1: %2.").arg(toText(entry.row.instance), entry.fault);
}

int RowModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : lineCount_;
}

int RowModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : catalogue::columnCount;
}

QVariant RowModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Listing::Line& line = listing_->lines[index.row()];
    if (line.entry == nullptr) {
        return role == Qt::DisplayRole && index.column() == 0 ? listing_->headings[line.heading] : QVariant();
    }
    switch (role) {
    case Qt::DisplayRole:
        return cellText(*line.entry, static_cast<Column>(index.column()));
    case Qt::ToolTipRole:
        return look::plainToolTip(toolTipOf(line));
    case Qt::AccessibleDescriptionRole:
        return factsOf(*line.entry).join(QStringLiteral(", "));
    default:
        return {};
    }
}

QVariant RowModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= catalogue::columnCount) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        // An en space lines the first title up with the sketches.
        return QStringList{QChar(0x2002) + tr("Instance"),
                           tr("Shared zone"),
                           tr("Least wait"),
                           tr("Greatest wait"),
                           tr("Level"),
                           tr("Cycle steps")}
            .at(section);
    case Qt::ToolTipRole:
        return titleOf(static_cast<Column>(section));
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (section == 0 ? Qt::AlignLeft : Qt::AlignHCenter));
    default:
        return {};
    }
}

Qt::ItemFlags RowModel::flags(const QModelIndex& index) const {
    return entryAt(index.row()) == nullptr
               ? Qt::NoItemFlags
               : Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemNeverHasChildren;
}

QString RowModel::toolTipOf(const Listing::Line& line) {
    const Entry& entry = *line.entry;
    QStringList lines{entry.isFaulty() ? faultOf(entry) : toText(entry.row.instance)};
    for (int place = 1; place < catalogue::columnCount; ++place) {
        const auto column = static_cast<Column>(place);
        if (const QString text = cellText(entry, column); !text.isEmpty()) {
            //: A column's title, and its value.
            lines << tr("%1: %2").arg(titleOf(column), text);
        }
    }
    if (line.folded) {
        lines << tr("Also stands for its mirror image, %1.").arg(toText(entry.row.instance.mirrored()));
    }
    return lines.join(u'\n');
}

} // namespace patrol::catalogue
