// The longest event on the GUI thread while the catalogue handles a large list: patrol_catalogue_bench
// [ROWS].
#include "explorer/catalogue/catalogue_panel.h"
#include "explorer/catalogue/rows_page.h"
#include "explorer/look/theme.h"
#include "support/samples.h"

#include <QAction>
#include <QApplication>
#include <QElapsedTimer>
#include <QLineEdit>
#include <QTemporaryDir>
#include <QTextStream>
#include <QThread>
#include <QTimer>

#include <ctime>

namespace {

using patrol::catalogue::Column;

/// Unlike the clock, this leaves out the time for which other programs had the processor.
double threadMilliseconds() {
#ifdef CLOCK_THREAD_CPUTIME_ID
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
#else
    return 0;
#endif
}

class TimedApplication : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        if (QThread::currentThread() != thread()) {
            return QApplication::notify(receiver, event);
        }
        QElapsedTimer clock;
        clock.start();
        const double before = threadMilliseconds();
        const bool handled = QApplication::notify(receiver, event);
        longestWork_ = std::max(longestWork_, threadMilliseconds() - before);
        longestWait_ = std::max(longestWait_, static_cast<double>(clock.nsecsElapsed()) / 1e6);
        return handled;
    }

    void measure(const char* name, const std::function<void()>& act, const std::function<bool()>& isDone) {
        longestWork_ = longestWait_ = 0;
        QElapsedTimer clock;
        clock.start();
        QTimer::singleShot(0, this, act);
        spin();
        while (!isDone()) {
            spin();
        }
        const qint64 total = clock.elapsed();
        spin();
        QTextStream(stdout) << QString::asprintf("%-26s %8.1f %8.1f %8lld\n", name, longestWork_,
                                                 longestWait_, total);
    }

private:
    static void spin() {
        QEventLoop loop;
        QTimer::singleShot(20, &loop, &QEventLoop::quit);
        loop.exec();
    }

    double longestWork_ = 0;
    double longestWait_ = 0;
};

/// Feasible instances of m = 12 with right cycles; the catalogue does not mind that they are not critical.
std::vector<patrol::ListRow> madeUpRows(int count) {
    patrol::test::Dice dice(1);
    std::vector<patrol::ListRow> rows;
    while (std::ssize(rows) < count) {
        const patrol::Station border = dice.between(1, 10);
        patrol::Instance instance = patrol::zigzagInstance(12, border);
        for (patrol::Station station = 0; station <= 12; ++station) {
            instance = instance.with(station, instance[station].steps() + dice.between(0, 9));
        }
        rows.push_back({instance, patrol::billiardBallCycle(12, border)});
    }
    return rows;
}

} // namespace

int main(int argc, char** argv) {
    TimedApplication application(argc, argv);
    patrol::look::Theme::current();
    const int count = QApplication::arguments().value(1, "100000").toInt();
    const auto result =
        patrol::jobs::share(patrol::SearchResult{{patrol::SearchSpace{12}, false, madeUpRows(count)}});
    const QTemporaryDir folder;
    const QString path = folder.filePath("list.txt");

    patrol::catalogue::CataloguePanel panel;
    auto& page = *panel.findChild<patrol::catalogue::RowsPage*>("critical");
    auto& table = page.table();
    auto& pattern = *page.findChild<QLineEdit*>("pattern");
    bool signalled = false;
    const auto signal = [&] { signalled = true; };
    QObject::connect(&panel, &patrol::catalogue::CataloguePanel::listSaved, signal);
    QObject::connect(&panel, &patrol::catalogue::CataloguePanel::listOpened, signal);
    QObject::connect(&panel, &patrol::catalogue::CataloguePanel::exportAtlasRequested, signal);
    const auto settled = [&] { return page.isUpToDate(); };
    const auto answered = [&] { return settled() && std::exchange(signalled, false); };
    const auto action = [&](const char* name) {
        return [&panel, name] { panel.findChild<QAction*>(name)->trigger(); };
    };

    QTimer feed;
    int fed = 0;
    QObject::connect(&feed, &QTimer::timeout, [&] {
        const auto first = result->list.rows.begin() + fed;
        fed = std::min(count, fed + 2000);
        panel.addRows({first, result->list.rows.begin() + fed});
    });

    QTextStream(stdout) << count << " rows; ms. Longest event: work, clock. Until shown.\n";
    panel.resize(300, 900);
    application.measure("first showing", [&] { panel.show(); }, settled);
    panel.beginSearch({12});
    application.measure(
        "rows stream in", [&] { feed.start(100); }, [&] { return table.rows().listing()->matches == count; });
    feed.stop();
    application.measure("select all", [&] { table.selectAll(); }, settled);
    application.measure(
        "search ends", [&] { panel.finishSearch(result, false); },
        [&] { return panel.findChild<QAction*>("verifyList")->isEnabled() && settled(); });
    application.measure("widen", [&] { panel.resize(900, 900); }, settled);
    application.measure("sort by level", [&] { page.filterBar().cycleSort(Column::Level); }, settled);
    application.measure("sort by instance", [&] { page.filterBar().cycleSort(Column::Instance); }, settled);
    application.measure("fold", [&] { page.findChild<QAction*>("fold")->trigger(); }, settled);
    application.measure("filter", [&] { pattern.setText("...,>=28"); }, settled);
    application.measure("clear the filter", [&] { pattern.clear(); }, settled);
    application.measure("scroll to the end", [&] { table.scrollToBottom(); }, settled);
    application.measure("gather for export", action("exportAtlas"), answered);
    application.measure("open the charts", action("showCharts"),
                        [&, rounds = 0]() mutable { return ++rounds > 25; });
    application.measure("save", [&] { panel.saveList(path); }, answered);
    application.measure("open", [&] { panel.openList(path); }, answered);
    application.measure("drop", [&] { panel.beginSearch({12}); }, settled);
}
