#include "cli/argument_output.h"

#include "cli/command.h"
#include "io/json_writer.h"
#include "io/plain_text.h"

#include <utility>

namespace patrol::cli {
namespace {

QString stepAsLine(const argue::Step& step) {
    return QString(2 + 3 * step.depth, u' ') + step.number + ". " + step.text;
}

QByteArray positionsAsJson(const std::vector<Position>& positions) {
    return jsonArray(positions, [](Position at) {
        return '[' + QByteArray::number(at.x) + ',' + QByteArray::number(at.y) + ']';
    });
}

JsonLine stepAsJson(const argue::Argument& argument, const argue::Step& step) {
    const argue::Illustration& shown = step.illustration;
    JsonLine json;
    json.add("text", toJson(step.text)).add("number", toJson(step.number)).add("depth", toJson(step.depth));
    if (shown.makesStrike) {
        const argue::Strike& strike = argument.strikes[shown.strikesBefore];
        json.add("station", toJson(strike.station));
        if (strike.edges.empty()) {
            json.add("struck_positions", positionsAsJson(strike.positions));
        } else {
            json.add("struck_moves", jsonArray(strike.edges, [](const argue::Edge& edge) {
                         return positionsAsJson({edge.one, edge.other});
                     }));
        }
    } else if (shown.failing) {
        json.add("station", toJson(*shown.failing));
    }
    if (shown.goal) {
        json.add("goal", toJson(*shown.goal));
    }
    if (!shown.marked.empty()) {
        json.add("positions", positionsAsJson(shown.marked));
    }
    if (shown.walk.size() > 1) {
        json.add("walk", positionsAsJson({shown.walk.begin() + shown.walkFrom, shown.walk.end()}));
    }
    if (!shown.sum.isEmpty()) {
        json.add("sum", toJson(shown.sum));
    }
    return json;
}

std::vector<argue::Step> checksOf(const argue::Argument& argument, const argue::Step& step,
                                  const argue::Voice& voice) {
    std::vector<argue::Step> checks;
    checks.reserve(step.checkCount);
    for (int index = 0; index < step.checkCount; ++index) {
        checks.push_back(argue::checkOf(argument, step, index, voice));
    }
    return checks;
}

} // namespace

QStringList argumentAsText(const argue::Argument& argument, const QStringList& stationNames, Checks checks) {
    argue::Voice voice;
    for (const QString& name : stationNames) {
        voice.stationNames << printable(name);
    }
    QStringList lines{argue::prefaceOf(argument, voice)};
    QStringList fine; // A step's checks come after its cases.
    for (const argue::Step& step : argue::stepsOf(argument, voice)) {
        if (step.depth == 0) {
            lines << std::exchange(fine, {});
        }
        lines << stepAsLine(step);
        if (checks == Checks::Listed) {
            for (const argue::Step& check : checksOf(argument, step, voice)) {
                fine << stepAsLine(check);
            }
        }
    }
    lines << fine;
    if (const int count = argue::checkCount(argument); count > 0 && checks == Checks::Counted) {
        lines << Text::tr(
            "What is said of the other ways rests on %n check(s) of single moves, which --checks lists.",
            nullptr, count);
    }
    return lines;
}

QByteArray argumentAsJson(const argue::Argument& argument, const QStringList& stationNames, Checks checks) {
    const argue::Voice voice{stationNames, true};
    const auto withChecks = [&](const argue::Step& step) {
        JsonLine json = stepAsJson(argument, step);
        if (step.checkCount > 0) {
            json.add("check_count", toJson(step.checkCount));
        }
        if (step.checkCount > 0 && checks == Checks::Listed) {
            json.add("checks", jsonArray(checksOf(argument, step, voice), [&](const argue::Step& check) {
                         return stepAsJson(argument, check).bytes();
                     }));
        }
        return json.bytes();
    };
    return JsonLine()
        .add("kind", toJson(argue::toText(argument.kind)))
        .add("preface", toJson(argue::prefaceOf(argument, voice)))
        .add("long", toJson(argue::stepCount(argument) > argue::mostStepsOfShort))
        .add("steps", jsonArray(argue::stepsOf(argument, voice), withChecks))
        .bytes();
}

} // namespace patrol::cli
