// Values in brackets, as Python, NumPy, R, Julia, MATLAB and Mathematica spell them.
#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace patrol {

struct Literal {
    qsizetype line = 0; ///< 0 where the text has only one.
    std::optional<QString> key;
    QString text; ///< Of a number or a string.
    std::optional<std::vector<Literal>> items;
};

enum class LiteralForm {
    None,
    Plain, ///< The first is one pair of brackets on one line, so the reader of plain text may know better.
    Other
};

LiteralForm literalFormOf(QStringView text);

/// Each starts a line, perhaps after `x =` or `Out[1]:`. Throws Error with the line and the cause.
std::vector<Literal> parseLiterals(QStringView text);

} // namespace patrol
