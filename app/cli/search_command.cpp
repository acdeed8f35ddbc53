#include "cli/search_command.h"

#include "cli/common_options.h"
#include "cli/console.h"
#include "cli/progress.h"
#include "io/files.h"
#include "io/parse_number.h"
#include "io/plain_text.h"
#include "io/unfinished_list.h"

#include <patrol/list_file.h>
#include <patrol/text.h>

#include <QDir>
#include <QFileInfo>

namespace patrol::cli {
namespace {

Syntax searchSyntax() {
    const QList<QCommandLineOption> own{
        {{"o", "output"}, Text::tr("Write the list to a .txt, .csv or .json file."), "FILE"},
        {"json", Text::tr("Write the list as JSON.")},
        {"infeasible", Text::tr("Also write the maximal infeasible instances to a file."), "FILE"},
        {"checkpoint", Text::tr("Save the search to this file, and resume from it if it exists."), "FILE"},
        checkpointIntervalOption(),
        quietOption()};
    return {"M [ROOF [THREADS]]", Text::tr("List the critical instances on stations 0 to M."),
            Text::tr("With no ROOF, or inf, the list is complete. All cores are used by default.\nCtrl-C "
                     "stops, saves and writes what was found; a second Ctrl-C ends at once."),
            own + budgetOptions() + engineOptions(namesOf(thesis::searchPresets()))};
}

SearchSpace spaceOf(const Arguments& arguments) {
    const QStringList operands = arguments.operands();
    const std::optional<QString> checkpoint = arguments.value("checkpoint");
    if (operands.isEmpty() && checkpoint && QFileInfo::exists(*checkpoint)) {
        return spaceOfCheckpoint(*checkpoint);
    }
    if (operands.isEmpty() || operands.size() > 3) {
        arguments.refuse(Text::tr("give M, and then at most ROOF and THREADS"));
    }
    return {parseNamed("M", tidied(operands[0]), parseSearchM),
            parseNamed("ROOF", tidied(operands.value(1, "inf")), parseRoof)};
}

void refuseSharedFiles(const Arguments& arguments) {
    QHash<QString, QString> optionOfFile;
    for (const QString option : {"output", "infeasible", "checkpoint"}) {
        if (const std::optional<QString> path = arguments.value(option)) {
            const QFileInfo info(*path);
            const QString file = info.exists() ? info.canonicalFilePath()
                                               : info.dir().canonicalPath() + u'/' + info.fileName();
            if (optionOfFile.contains(file)) {
                arguments.refuse(
                    Text::tr("--%1 and --%2 name the same file").arg(optionOfFile[file], option));
            }
            optionOfFile[file] = option;
        }
    }
}

/// Where a list goes. Whatever can be found wrong with it is found before the search starts.
class Destination {
public:
    Destination(const Arguments& arguments, const QString& option)
        : path_(arguments.value(option).value_or("-")) {
        const bool wantsJson = arguments.has("json");
        format_ = wantsJson && QFileInfo(path_).suffix().isEmpty() ? ListFormat::Json : listFormatOf(path_);
        if (wantsJson && format_ != ListFormat::Json && option == u"output") {
            arguments.refuse(Text::tr("--json needs an --output that ends in .json"));
        }
        if (!isStandardOutput()) {
            checkWritable(path_);
        }
    }

    bool isStandardOutput() const { return path_ == u"-"; }

    /// False if the file could not be written. With `rescue`, the list then goes to standard output.
    bool write(const InstanceList& list, bool isFinished, bool rescue) const {
        const QString place = isFinished || isStandardOutput() ? path_ : placeForUnfinished(list, path_);
        if (tryToWrite(place, list)) {
            if (place != path_) {
                tell(Text::tr("the list in %1 is kept, and the unfinished one is in %2")
                         .arg(QDir::toNativeSeparators(path_), QDir::toNativeSeparators(place)));
            }
            return true;
        }
        if (rescue && !isStandardOutput()) {
            tell(Text::tr("the list goes to standard output instead"));
            tryToWrite("-", list);
        }
        return false;
    }

private:
    /// Does not throw, so that one list's failure does not cost the other.
    bool tryToWrite(const QString& path, const InstanceList& list) const {
        try {
            path == u"-" ? print(toBytes(list, format_)) : writeListAs(format_, list, path);
            return true;
        } catch (const BrokenPipe&) {
            return false;
        } catch (const Error& error) {
            tell(error.message());
            return false;
        }
    }

    QString path_;
    ListFormat format_;
};

InstanceList maximalInfeasibleOf(const SearchResult& result) {
    InstanceList list;
    list.rows.reserve(result.maximalInfeasible.size());
    for (const Instance& instance : result.maximalInfeasible) {
        list.rows.push_back({instance, {}});
    }
    return list;
}

QString countersOf(const SearchProgress& progress) {
    return Text::tr("found %1, decided %2, pending %3, %4")
        .arg(progress.found)
        .arg(progress.decided)
        .arg(progress.pending)
        .arg(durationText(progress.elapsed));
}

ExitStatus conclude(const SearchResult& result, const Arguments& arguments) {
    if (result.checkpointFailure) {
        tell(*result.checkpointFailure);
    }
    if (!result.interruption) {
        if (!arguments.has("quiet")) {
            tell(Text::tr("the search is finished: %1").arg(countersOf(result.progress)));
        }
        return ExitStatus::Answered;
    }
    tell(Text::tr("the search is unfinished because %1: %2")
             .arg(describe(*result.interruption), countersOf(result.progress)));
    if (arguments.has("checkpoint") && !result.checkpointFailure) {
        tellHowToResume(*result.interruption);
    }
    return result.checkpointFailure ? ExitStatus::Failed : ExitStatus::Stopped;
}

ExitStatus runSearch(const Arguments& arguments, const SearchFunction& fastEngine) {
    const SearchSpace space = spaceOf(arguments);
    const auto checkpointing =
        checkpointingOf(arguments, Text::tr("%1; the search goes on, and the last checkpoint is kept"));
    const auto thesisOptions = thesisSearchOptions(arguments);
    if (thesisOptions && (checkpointing || arguments.has("infeasible"))) {
        arguments.refuse(Text::tr("--checkpoint and --infeasible need the fast engine"));
    }
    const Destination output(arguments, "output");
    const auto infeasible =
        arguments.has("infeasible") ? std::optional(Destination(arguments, "infeasible")) : std::nullopt;
    if (infeasible && infeasible->isStandardOutput() && output.isStandardOutput()) {
        arguments.refuse(Text::tr("only one list can go to standard output"));
    }
    refuseSharedFiles(arguments);

    Progress progress(arguments.has("quiet"));
    SearchRun run{.budget = budgetOf(arguments), .listsMaximalInfeasible = infeasible.has_value()};
    if (const QStringList operands = arguments.operands(); operands.size() == 3) {
        run.threads = parseNamed("THREADS", operands[2], parseThreads);
    }
    run.report = [&](const SearchProgress& now, const std::vector<ListRow>&) {
        progress.update(countersOf(now));
    };
    const SearchResult result =
        thesisOptions ? thesis::search(space, *thesisOptions, run) : fastEngine(space, run, checkpointing);

    bool isWritten = output.write(result.list, result.list.complete, true);
    if (infeasible) {
        const bool isStandardOutputFree = isWritten && !output.isStandardOutput();
        isWritten =
            infeasible->write(maximalInfeasibleOf(result), result.list.complete, isStandardOutputFree) &&
            isWritten;
    }
    const ExitStatus status = conclude(result, arguments);
    return isWritten ? status : ExitStatus::Failed;
}

} // namespace

Command searchCommand(SearchFunction fastEngine) {
    return {"search", searchSyntax, [engine = std::move(fastEngine)](const Arguments& arguments) {
                return runSearch(arguments, engine);
            }};
}

} // namespace patrol::cli
