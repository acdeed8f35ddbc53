#include "io/text_list.h"

#include "io/parse_line.h"
#include "io/parse_number.h"
#include "io/plain_text.h"
#include "io/printouts.h"
#include "io/table.h"

#include <QRegularExpression>

namespace patrol {
namespace {

class TextListReader {
public:
    explicit TextListReader(QStringView text) : lines_(text) {}

    InstanceList read() && {
        while (const auto raw = lines_.next()) {
            line_ = lines_.number();
            const QString line = tidied(*raw);
            // CSV writes an empty cell so when it is alone in its row.
            emptyCellLine_ = line == u"\"\"" ? line_ : emptyCellLine_;
            if (!isEmptyRow(line) && !isComment(line)) {
                atLine(line_, [&] { readLine(line); });
            }
        }
        if (!column_.empty()) {
            rows_.push_back({atLine(lastCellLine_, [&] { return Instance(column_); }), {}});
        }
        if (rows_.empty() && !claim_.space && !table_) {
            // What seemed a title was meant as the data, so say what is wrong with it.
            if (!title_.isEmpty()) {
                atLine(titleLine_, [&] { return parseLine(title_); });
            }
            throw Error(Messages::tr("there is no instance"));
        }
        return listOf(claim_, std::move(rows_));
    }

private:
    bool hasData() const { return !rows_.empty() || !column_.empty(); }

    void readLine(const QString& line) {
        if (readPatschHeading(line) || line == header_) {
            return;
        }
        if (table_) {
            readRecord(line);
        } else if (hasData() || !readTitle(line)) {
            readData(line);
        }
    }

    bool readPatschHeading(const QString& line) {
        constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
        static const QRegularExpression space(
            QStringLiteral(R"(^m\s*=\s*([^\s,;]+)[\s,;]+r\s*=\s*([^\s,;]+)[\s,;]*(.*)$)"), anyCase);
        static const QRegularExpression count(QStringLiteral(R"(^-+\s*(\d+)\s+CRITICAL\s+INSTANCES?\s*-+$)"),
                                              anyCase);
        static const QRegularExpression rule(
            QStringLiteral(R"(^(-+\s*Minimum\s+Waiting\s+Time:\s*\w+\s*-+|[-=|:][-=|: ]{2,})$)"), anyCase);
        if (line.size() > 400 || !QStringView(u"mM-=|").contains(line.front())) {
            return false;
        }
        const QString heading = withoutPadding(line).toString();
        if (const auto match = space.match(heading); match.hasMatch()) {
            if (claim_.space || hasData()) {
                throw Error(Messages::tr("a second list starts here; give each a file of its own"));
            }
            const QStringView remark = match.capturedView(3);
            if (!remark.isEmpty() && remark.compare(u"unfinished", Qt::CaseInsensitive) != 0) {
                throw Error(Messages::tr("only UNFINISHED may follow the roof, not %1").arg(excerpt(remark)));
            }
            claim_.space = {parseSearchM(match.capturedView(1)), parseRoof(match.capturedView(2))};
            claim_.complete = remark.isEmpty();
            return true;
        }
        if (const auto match = count.match(heading); match.hasMatch()) {
            claim_.rowCount = parseCount(match.capturedView(1));
            return true;
        }
        return heading.contains(rule);
    }

    bool readTitle(const QString& line) {
        if (!isTitle(line)) {
            return false;
        }
        table_ = Table::fromHeader(line);
        header_ = table_ ? line : QString();
        if (table_) {
            readClaimOfEmptyTable(line);
        }
        earlierTitle_ = std::exchange(title_, line);
        titleLine_ = line_;
        return true;
    }

    void readClaimOfEmptyTable(const QString& header) {
        static const QRegularExpression lastColumn(
            QStringLiteral(R"(list_rows"?[,;\t]"?(m=\d++ r=\w++( UNFINISHED)?)["]?$)"));
        if (const auto match = lastColumn.match(header.right(80)); match.hasMatch()) {
            readPatschHeading(match.captured(1));
            claim_.rowCount = 0;
        }
    }

    void readRecord(QString line) {
        // A quoted cell, such as a note, may run over several lines.
        for (qsizetype quotes = line.count(u'"'); quotes % 2 != 0;) {
            const auto raw = lines_.next();
            if (!raw) {
                throw Error(Messages::tr("a quotation mark is never closed"));
            }
            const QString more = tidied(*raw);
            quotes += more.count(u'"');
            line += u' ' + more;
        }
        Table::Record record = table_->parse(line);
        if (rows_.empty()) {
            claimOfRows_ = record.claim;
            claim_ = record.claim.space ? record.claim : claim_;
        } else if (record.claim != claimOfRows_) {
            throw Error(Messages::tr(
                "m or the columns list_roof, list_complete and list_rows differ from the rows above"));
        }
        addRow(std::move(record.row));
    }

    void readData(const QString& line) {
        ParsedLine parsed = parseLine(line, static_cast<Station>(column_.size()));
        if (parsed.times.size() == 1 && parsed.cycle.isEmpty() && rows_.empty() && !claim_.space) {
            addCell(parsed.times.front());
            return;
        }
        if (!column_.empty()) {
            throw Error(Messages::tr("this line has several waiting times, but the line above has only one"));
        }
        if (rows_.empty() && !QStringView(u"([").contains(line.front())) {
            refuseNumberedRows(title_);
            refuseStrayLabels(title_, parsed.times.size());
            refuseStrayLabels(earlierTitle_, parsed.times.size());
        }
        addRow({Instance(parsed.times), std::move(parsed.cycle)});
    }

    /// A column's first cell, if it is spoilt, would pass for its heading.
    void refuseSpoiltFirstCell() const {
        static const QRegularExpression spoilt(QStringLiteral(R"(^([-xX]|\p{Ll}++\.? \d++)$)"));
        if (emptyCellLine_ == line_ - 1) {
            throw Error(Messages::tr("station %1: the column has an empty cell; fill it in or delete its row")
                            .arg(0));
        }
        if (titleLine_ == line_ - 1 && title_.contains(spoilt)) {
            throw Error(Messages::tr("station 0: %1 on the line above is not a number").arg(excerpt(title_)));
        }
    }

    void addCell(WaitingTime time) {
        if (column_.empty()) {
            refuseSpoiltFirstCell();
        }
        // Double spacing is harmless, but a single empty row is the 4,,2 of a column.
        const qsizetype spacing = line_ - lastCellLine_;
        if (column_.size() > 1 && spacing != cellSpacing_) {
            const std::size_t station = spacing > cellSpacing_ ? column_.size() : 1;
            throw Error(Messages::tr("station %1: the column has an empty cell; fill it in or delete its row")
                            .arg(station));
        }
        column_.push_back(time);
        cellSpacing_ = spacing;
        lastCellLine_ = line_;
    }

    void addRow(ListRow row) {
        checkRowSize(row.instance, claim_);
        rows_.push_back(std::move(row));
    }

    Lines lines_;
    qsizetype line_ = 0;
    ListClaim claim_;
    std::vector<ListRow> rows_;

    QString title_;        ///< The last line above the data.
    QString earlierTitle_; ///< The header, if the last line gives its units.
    qsizetype titleLine_ = 0;

    std::optional<Table> table_;
    QString header_;
    ListClaim claimOfRows_;

    std::vector<WaitingTime> column_; ///< An instance that comes one waiting time a line.
    qsizetype lastCellLine_ = 0;
    qsizetype cellSpacing_ = 0;
    qsizetype emptyCellLine_ = -1;
};

} // namespace

InstanceList parseTextList(QStringView text) {
    return TextListReader(text).read();
}

} // namespace patrol
