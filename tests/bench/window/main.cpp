// patrol_window_bench [SECONDS [drag]]: the real window's frame rate and longest block, at rest, while m = 12
// is searched, while 50,000 rows are sorted and filtered, and while a station is dragged; with `drag`, only
// the last. Each part lasts SECONDS at most.
#include "dragging.h"
#include "explorer/catalogue/catalogue_panel.h"
#include "explorer/catalogue/row_table.h"
#include "explorer/searching/search_panel.h"
#include "explorer/views/pictures.h"
#include "explorer/window/main_window.h"
#include "meter.h"

#include <QActionGroup>
#include <QApplication>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QSpinBox>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>
#include <QToolButton>

#include <cstdio>
#include <random>

namespace {

using namespace patrol;
using namespace std::chrono_literals;
using bench::runWhile;
using window::MainWindow;

constexpr int rowCount = 50'000;

void measure(MainWindow& window, const QString& title, std::chrono::milliseconds limit,
             const std::function<bool()>& act) {
    const bench::Meter meter(*window.workspace().page().pictures().line().viewport());
    runWhile(limit, 250ms, act);
    meter.print(title);
}

void measureSearch(MainWindow& window, std::chrono::milliseconds limit) {
    searching::SearchPanel& search = window.workspace().search();
    search.findChild<QSpinBox*>("searchM")->setValue(12);
    QTimer::singleShot(0, search.findChild<QAction*>("startSearch"), &QAction::trigger);
    measure(window, "Search m = 12", limit, [&] { return search.isRunning(); });
    search.stopForClosing();
}

/// Seeded vectors stand in for a list of this length, which takes minutes to find.
void fillCatalogue(catalogue::CataloguePanel& catalogue, const QTableView& table) {
    std::mt19937 dice(1);
    std::vector<ListRow> rows(rowCount, {Instance::uniform(13, inf), {}});
    for (ListRow& row : rows) {
        for (Station station = 0; station <= 13; ++station) {
            row.instance = row.instance.with(station, static_cast<int>(2 + dice() % 60));
        }
    }
    catalogue.beginSearch({13, inf});
    catalogue.addRows(std::move(rows));
    catalogue.finishSearch(nullptr, false);
    runWhile(60s, 50ms, [&] { return table.model()->rowCount() < rowCount; });
}

void measureCatalogue(MainWindow& window, std::chrono::milliseconds limit) {
    catalogue::CataloguePanel& catalogue = window.workspace().catalogue();
    const auto* page = catalogue.findChild<QWidget*>("critical");
    const auto* table = page->findChild<catalogue::RowTable*>();
    fillCatalogue(catalogue, *table);
    const auto orders = page->findChild<QToolButton*>("order")->menu()->findChild<QActionGroup*>()->actions();
    int turn = 0;
    measure(window, QString("Sorting %1 lines").arg(table->model()->rowCount()), limit, [&] {
        orders[++turn % orders.size()]->trigger();
        return true;
    });

    auto* pattern = page->findChild<QLineEdit*>("pattern");
    int fewest = rowCount;
    measure(window, "Filtering them", limit, [&] {
        fewest = std::min(fewest, table->model()->rowCount());
        pattern->selectAll();
        QTest::keyClicks(pattern, QString(">=%1").arg(2 + ++turn * 7 % 50) + QString(",*").repeated(13));
        return true;
    });
    std::printf("The narrowest filter left %d lines.\n", fewest);
}

} // namespace

int main(int argc, char** argv) {
    // The user's own settings and checkpoints are left alone.
    const QTemporaryDir home;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("patrol-bench");
    QStandardPaths::setTestModeEnabled(true);
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    QDir data(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    data.removeRecursively();

    const std::chrono::seconds limit(std::max(1, QApplication::arguments().value(1, "120").toInt()));
    {
        MainWindow window;
        window.resize(1400, 860);
        window.show();
        runWhile(500ms, 500ms, [] { return true; });
        std::printf("%s, %d x %d\n", qPrintable(QApplication::platformName()), window.width(),
                    window.height());
        if (QApplication::arguments().value(2) != "drag") {
            measure(window, "Playing", std::min(limit, 3s), [] { return true; });
            measureSearch(window, limit);
            measureCatalogue(window, std::min(limit, 8s));
        }
        bench::measureDragging(window, std::min(limit, 6s));
    }
    data.removeRecursively();
}
