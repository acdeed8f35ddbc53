// What every test file includes: Qt Test, readable failures for the model's types, and PATROL_TEST.
#pragma once

#include <patrol/decimal.h>
#include <patrol/text.h>

#include <QTest>

#include <memory>

namespace patrol {

// Qt Test finds these by their argument's namespace.
inline char* toString(WaitingTime time) {
    return QTest::toString(toText(time));
}
inline char* toString(Decimal number) {
    return QTest::toString(toText(number));
}
inline char* toString(Time time) {
    return QTest::toString(toText(time));
}
inline char* toString(const Instance& instance) {
    return QTest::toString(toText(instance));
}
inline char* toString(const Position& position) {
    return QTest::toString(toText(position));
}
inline char* toString(const Cycle& cycle) {
    return QTest::toString(toText(cycle));
}

namespace test {

using Factory = std::unique_ptr<QObject> (*)();

bool enrol(const char* file, Factory factory) noexcept;

} // namespace test
} // namespace patrol

/// Makes a Qt Test class the test of its file: `test_SUITE name [Qt Test options]` runs name_test.cpp.
#define PATROL_TEST(Class)                                                                                   \
    [[maybe_unused]] const bool enrolled##Class = patrol::test::enrol(                                       \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });
