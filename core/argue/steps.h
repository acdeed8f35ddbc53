// An argument as it is told: numbered steps in plain sentences, each with what its pictures show.
#pragma once

#include "argue/argument.h"

#include <QStringList>

namespace patrol::argue {

/// How to word an argument.
struct Voice {
    QStringList stationNames; ///< By station; may be short, and any name may be empty.
    bool english = false;     ///< Whatever the user's language, for what must be the same anywhere.
};

/// A station's wait, in steps of the walk. It may begin before the walk, and end after it.
struct Span {
    Station station = 0;
    int from = 0;
    int to = 0;
    QString label; ///< Such as `3 + 3 = 6 > 5`.
};

struct Illustration {
    int strikesBefore = 0;        ///< So many of the argument's strikes have been made,
    bool makesStrike = false;     ///< and this step makes the next.
    std::vector<Position> marked; ///< Where the robots must stand, or may go.
    std::vector<Edge> tooLate;    ///< Moves that let a station run out.
    Walk walk;
    int walkFrom = 0; ///< The steps before this one were told earlier.
    std::vector<Walk> otherWalks;
    std::vector<Span> spans;
    std::optional<Station> goal;    ///< The station that the robots must visit.
    std::optional<Station> failing; ///< The station that runs out,
    QString sum;                    ///< and by which sum.
    Station labelled = 0;           ///< The station that the step is about,
    QString label;                  ///< and the sum, or else a few words, to write there.
};

struct Step {
    QString number; ///< `4`; `4a` for one of its cases; `4.1` for one of its checks.
    int depth = 0;  ///< 1 for a case or a check, which belongs to the step before it of depth 0.
    QString text;   ///< Plain text. Beyond ASCII, English uses only `–`, and the stations' names.
    Illustration illustration;
    int checkCount = 0; ///< So many checks prove what the step says of all other ways.
    int trip = 0;       ///< The one that those checks belong to.
};

/// An argument with more steps than this says that it is long, and is shown with its cases folded.
inline constexpr int mostStepsOfShort = 12;

/// All but the checks, in reading order.
std::vector<Step> stepsOf(const Argument& argument, const Voice& voice = {});
/// One of a step's checks, from 0. They are worded one by one, as there may be thousands.
Step checkOf(const Argument& argument, const Step& step, int index, const Voice& voice = {});
/// What to read before the steps: the supposition, the notation, and whether the argument is long.
QString prefaceOf(const Argument& argument, const Voice& voice = {});

/// Whether the step strikes out all that lies outside a station's range.
bool strikesRange(const Argument& argument, const Step& step);

/// The size of `stepsOf`.
int stepCount(const Argument& argument);
int checkCount(const Argument& argument);
/// `ranges`, `round_trips` or `cases`, in every language.
QString toText(Kind kind);

} // namespace patrol::argue
