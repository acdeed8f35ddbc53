// The sentences of an argument.
#pragma once

#include "argue/steps.h"

#include <QCoreApplication>

namespace patrol::argue {

/// Trips are counted from 0, as are their ways and checks.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(patrol::argue::Wording)

public:
    Wording(const Argument& argument, const Voice& voice) : argument_(argument), voice_(voice) {}

    QString preface() const;
    QString range(const Strike& strike) const;
    QString roundTrip(const Strike& strike) const;
    QString noRobotLeft() const;
    QString notation(Position example) const;
    /// Where the robots stand when they visit the argument's station.
    QString visit(const std::vector<Position>& positions) const;
    QString lastRoundTrip(const Strike& strike) const;
    QString trip(int index) const;
    QString way(int trip, int index) const;
    QString attempt(int index) const;
    /// The step that runs the schedule backwards. With only one clash, that is part of it.
    QString reversal() const;
    QString clash(int index) const;
    QString check(int trip, int index) const;

    /// For the pictures: of a step that has no sum, and of a wait.
    QString label(const Illustration& shown) const;
    QString waited(int count) const;

    /// Of the step that closes the trip, and holds its checks.
    QString tripNumber(int trip) const;
    QString wayNumber(int trip, int index) const;
    QString clashNumber(int index) const;
    QString checkNumber(int trip, int index) const;

    /// `3 + 3 = 6`.
    static QString sumOf(const Strike& strike);
    static QString sumOf(const Overrun& overrun);

private:
    /// Leaves out the empty parts, and capitalises the others.
    static QString sentences(QStringList parts);
    static QStringList positionTexts(const std::vector<Position>& positions);
    static QString walkText(const Walk& walk);

    /// Translates what QT_TR_NOOP has marked, unless the voice is English.
    QString say(const char* text) const;
    QString steps(int count) const;
    QString station(Station number) const;
    QString named(Station number) const;
    QString limit(Station number) const;
    QString allOf(QStringList items) const;
    QString anyOf(QStringList items) const;
    QString waits(const std::vector<Wait>& known) const;
    QString routes(const Way& way, const char* sentence) const;
    QStringList lateMoves(const Check& check) const;
    QString mustGetTo(int trip) const;
    QString afterWay(int trip, int from) const;
    QString blamed(const Trip& trip) const;
    QString overrun(const Attempt& attempt) const;

    const Argument& argument_;
    const Voice& voice_;
};

} // namespace patrol::argue
