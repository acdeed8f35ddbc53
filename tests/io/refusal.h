// For tests of what is refused, and with what words.
#pragma once

#include "support/test.h"

#include <patrol/error.h>

namespace patrol::test {

template <typename Action>
QString refusalOf(const Action& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return QStringLiteral("(nothing was refused)");
}

} // namespace patrol::test

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString& whole = (text);                                                                       \
        QVERIFY2(whole.contains(part), qPrintable(whole));                                                   \
    } while (false)

#define VERIFY_REFUSED(expression, cause) VERIFY_CONTAINS(patrol::test::refusalOf([&] { expression; }), cause)
