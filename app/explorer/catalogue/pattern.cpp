// Reads and matches patterns.
#include "pattern.h"

#include <patrol/error.h>
#include <patrol/parse.h>

#include <QRegularExpression>

namespace patrol::catalogue {

Pattern::Pattern(const QString& text) {
    static const QRegularExpression opening(R"(^[(\[]\s*)");
    static const QRegularExpression closing(R"(\s*[)\]]$)");
    static const QRegularExpression afterComparison(R"((?<=[<>=])\s+)");
    static const QRegularExpression separator(R"(\s*[,;]\s*|\s+)");

    // The compatibility form turns full-width commas, hard spaces and an ellipsis into plain ones.
    QString plain = text.normalized(QString::NormalizationForm_KC).trimmed();
    plain.replace(u'≥', ">=").replace(u'≤', "<=").replace(u'≠', "!=").replace(u'–', u'-');
    const bool opened = plain.contains(opening);
    const bool closed = plain.contains(closing);
    QStringList words = plain.remove(opening).remove(closing).remove(afterComparison).split(separator);
    const bool alone = words.size() == 1 && !opened && !closed;
    if (words.last().isEmpty()) {
        words.removeLast();
    }
    if (words.isEmpty()) {
        return;
    }
    if (!alone) {
        terms_.clear();
    }
    for (int place = 0; place < words.size(); ++place) {
        if (words[place].isEmpty()) {
            throw Error(tr("Term %1 is empty. Write * for any waiting time.").arg(place + 1));
        }
        terms_.push_back(parseTerm(words[place]));
    }
    if (!closed) {
        terms_.push_back({.skips = true});
    }
}

Pattern::Term Pattern::parseTerm(const QString& text) {
    static const QRegularExpression form(
        R"(^(?:(<=|>=|!=|<|>|=)?([0-9]+|inf|∞)|([0-9]+)(?:-|\.\.)([0-9]+))$)",
        QRegularExpression::CaseInsensitiveOption);
    if (text == "*" || text == "?" || text == "...") {
        return {.skips = text == "..."};
    }
    const QRegularExpressionMatch parts = form.match(text);
    if (!parts.hasMatch()) {
        throw Error(tr("“%1” is not a term. Write *, 4, >=20, 4-8 or inf.").arg(text.left(20)));
    }
    const auto number = [&parts](int part) { return parseWaitingTime(parts.capturedView(part)).steps(); };
    if (parts.hasCaptured(3)) {
        if (number(3) > number(4)) {
            throw Error(tr("The range %1 ends before it starts.").arg(text));
        }
        return {.least = number(3), .greatest = number(4)};
    }
    const QString comparison = parts.captured(1);
    const int strict = comparison.size() == 1 ? 1 : 0;
    if (comparison.startsWith(u'<')) {
        return {.greatest = number(2) - strict};
    }
    if (comparison.startsWith(u'>')) {
        return {.least = number(2) + strict};
    }
    return {.least = number(2), .greatest = number(2), .negated = comparison == "!="};
}

bool Pattern::matches(const Instance& instance) const {
    // Bit i is set if the terms so far can cover exactly the first i stations.
    std::uint64_t covered = 1;
    for (const Term& term : terms_) {
        if (term.skips) {
            covered |= ~covered + 1;
            continue;
        }
        std::uint64_t next = 0;
        for (Station station = 0; station <= instance.m(); ++station) {
            if (((covered >> station) & 1U) != 0 && term.accepts(instance[station])) {
                next |= std::uint64_t{2} << station;
            }
        }
        if (next == 0) {
            return false;
        }
        covered = next;
    }
    return ((covered >> instance.stationCount()) & 1U) != 0;
}

} // namespace patrol::catalogue
