// Patterns, filters, orders and histograms, against their definitions.
#include "explorer/catalogue/listing.h"
#include "rig.h"
#include "support/samples.h"

#include <patrol/error.h>
#include <patrol/solve.h>

#include <algorithm>
#include <set>

using namespace patrol;
using namespace patrol::catalogue;

class ListingTest : public QObject {
    Q_OBJECT

    static SharedShelf shelfOf(Station m) {
        return jobs::share(Shelf(toEntries(test::searched(m).list.rows)));
    }

    static std::vector<Instance> linesOf(const Listing& listing) {
        std::vector<Instance> instances;
        for (const auto& line : listing.lines) {
            if (line.entry != nullptr) {
                instances.push_back(line.entry->row.instance);
            }
        }
        return instances;
    }

private slots:
    void patterns_data() {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<bool>("matches");
        for (const char* text :
             {"", " ", "(", "*,*,2,3,*,*,*,*,*", "(28,8,2,3,8,6,8,10,28)", ">=20", ">= 28", "≥28", "28,",
              "28 8 2", "28;8", "...,2,3", "…，10，28)", "4-6", "!=28", "<3", "[*, 7..8", "<inf"}) {
            QTest::addRow("matches %s", text) << QString::fromUtf8(text) << true;
        }
        for (const char* text : {"*,*,*,2,3,*,*,*", ">28", "8,", "(8", "(28,8)", "...,8,10)", "...,3,2",
                                 "inf", "<2", "*,*,*,*,*,*,*,*,*,*", "11-27"}) {
            QTest::addRow("misses %s", text) << QString::fromUtf8(text) << false;
        }
    }

    void patterns() {
        QFETCH(QString, pattern);
        QFETCH(bool, matches);
        QCOMPARE(Pattern(pattern).matches({28, 8, 2, 3, 8, 6, 8, 10, 28}), matches);
    }

    void badPatternsAreRefused() {
        for (const char* text :
             {"4,,2", ",4", "x", "0", "-2", "2.5", ">=", "8-4", "60001", "99999999999999999999", "**"}) {
            QVERIFY_THROWS_EXCEPTION(Error, Pattern(QString::fromUtf8(text)));
        }
    }

    /// The reference is a regular expression over one letter for each station: a is 1, d is 4 and e is inf.
    void patternsAgreeWithRegularExpressions() {
        const QList<std::pair<QString, QString>> terms{{"*", "."},       {"...", ".*"},    {"2", "b"},
                                                       {">=3", "[cde]"}, {"<3", "[ab]"},   {">3", "[de]"},
                                                       {"!=1", "[^a]"},  {"2-4", "[bcd]"}, {"inf", "e"}};
        test::Dice dice(3);
        int matched = 0;
        for (int round = 0; round < 300; ++round) {
            QStringList words;
            QString expression = "^";
            for (int count = dice.between(2, 5); count > 0; --count) {
                const auto& [word, meaning] = terms[dice.between(0, 8)];
                words << word;
                expression += meaning;
            }
            const bool closed = dice.percent(50);
            const Pattern pattern(words.join(u',') + (closed ? ")" : ""));
            const QRegularExpression reference(expression + (closed ? "$" : ""));
            for (int sample = 0; sample < 30; ++sample) {
                const Instance instance = dice.instance(sample == 0 ? 31 : dice.between(1, 6), 4, 20);
                QString letters;
                for (const WaitingTime time : instance.times()) {
                    letters += QChar(u'a' + std::min(time.steps(), 5) - 1);
                }
                QCOMPARE(pattern.matches(instance), reference.match(letters).hasMatch());
                matched += pattern.matches(instance) ? 1 : 0;
            }
        }
        QVERIFY(matched > 300);
    }

    void somethingIsAtOrBelowExactlyTheFeasible() {
        const SharedShelf critical = shelfOf(5);
        const SharedShelf infeasible = jobs::share(Shelf(toEntries(test::searched(5).maximalInfeasible)));
        test::Dice dice(4);
        for (int round = 0; round < 300; ++round) {
            const Instance instance = dice.instance(5, 9, 10);
            const bool feasible = decide(instance).feasibility == Feasibility::Feasible;
            QCOMPARE(arrange(critical, {.atOrBelow = instance}, {})->matches > 0, feasible);
            QCOMPARE(arrange(infeasible, {.atOrAbove = instance}, {})->matches > 0, !feasible);
        }
    }

    void zonesSplitTheList() {
        const SharedShelf shelf = shelfOf(7);
        const Listing all = *arrange(shelf, {}, {});
        int total = 0;
        for (const Zone& zone : all.zones) {
            for (const Instance& instance :
                 linesOf(*arrange(shelf, {.zone = std::optional<Zone>(std::in_place, zone)}, {}))) {
                QVERIFY(sharedZone(instance) == zone);
                ++total;
            }
        }
        QCOMPARE(total, 131);
    }

    void groupingIsAsPublished() {
        std::vector<ListRow> rows = test::searched(6).list.rows;
        std::reverse(rows.begin(), rows.end());
        const SharedShelf shelf = jobs::share(Shelf(toEntries(rows)));
        const Listing grouped = *arrange(shelf, {}, {.grouped = true});
        QCOMPARE(linesOf(grouped), test::instancesOf(test::searched(6).list.rows));
        QCOMPARE(grouped.headings.size(), 3);
        QCOMPARE(linesOf(*arrange(shelf, {}, {})), test::instancesOf(rows));
    }

    void everyColumnSorts() {
        const SharedShelf shelf = shelfOf(7);
        for (int column = 0; column < columnCount; ++column) {
            const auto keyOf = [column](const Listing::Line& line) {
                const auto& [instance, cycle] = line.entry->row;
                const Stretch zone = sharedZone(instance).value_or(Stretch{-1, -1});
                return std::array{instance[0].steps(),      100 * zone.first + zone.last,
                                  instance.least().steps(), instance.greatest().steps(),
                                  instance.level(),         cycle.length()}[column];
            };
            for (const bool descending : {false, true}) {
                const auto lines = arrange(shelf, {}, {static_cast<Column>(column), descending})->lines;
                QCOMPARE(lines.size(), 131U);
                QVERIFY(std::is_sorted(lines.begin(), lines.end(), [&](const auto& one, const auto& other) {
                    return descending ? keyOf(one) > keyOf(other) : keyOf(one) < keyOf(other);
                }));
            }
        }
    }

    void foldingLosesNoRow() {
        const SharedShelf shelf = shelfOf(7);
        for (const char* text : {"", ">=10,", "...,2,3", "2"}) {
            const Filter filter{.pattern = Pattern(text)};
            const std::vector<Instance> plain = linesOf(*arrange(shelf, filter, {}));
            const Listing folded = *arrange(shelf, filter, {.folded = true});
            const std::vector<Instance> shown = linesOf(folded);
            std::multiset<Instance> unfolded;
            for (const auto& line : folded.lines) {
                const Instance instance = line.entry->row.instance;
                unfolded.insert(instance);
                if (line.folded) {
                    unfolded.insert(instance.mirrored());
                }
                QVERIFY(instance == instance.mirrored() ||
                        std::count(shown.begin(), shown.end(), instance.mirrored()) == 0);
            }
            QVERIFY(unfolded == std::multiset(plain.begin(), plain.end()));
        }
    }

    void theRoofChartHasThePublishedCounts() {
        const std::vector<Bar> bars = histogramOf(*shelfOf(8), {});
        const auto countAt = [&bars](int roof) {
            return std::find_if(bars.begin(), bars.end(),
                                [roof](const Bar& bar) { return bar.band.greatest == roof; })
                ->count;
        };
        QCOMPARE(countAt(16), 86);
        QCOMPARE(countAt(28), 204);
        QCOMPARE(bars.back().count, 234);
    }

    void eachBarFiltersToItsCount() {
        test::Dice dice(5);
        for (const int roof : {1, 9, 51, 60'000}) {
            std::vector<ListRow> rows;
            rows.reserve(60);
            while (rows.size() < 60) {
                rows.push_back(
                    {dice.instance(dice.between(1, 4), roof, 5), billiardBallCycle(dice.between(1, 12), 0)});
            }
            const SharedShelf shelf = jobs::share(Shelf(toEntries(rows)));
            using Kind = Measure::Kind;
            for (const Measure measure :
                 {Measure{Kind::Roof}, Measure{Kind::WaitingTime, 3}, Measure{Kind::CycleLength}}) {
                const std::vector<Bar> bars = histogramOf(*shelf, measure);
                QVERIFY(!bars.empty() && bars.size() <= mostBars);
                for (const Bar& bar : bars) {
                    QCOMPARE(arrange(shelf, {.band = bar.band}, {})->matches, bar.count);
                }
            }
        }
    }
};

PATROL_TEST(ListingTest)
#include "listing_test.moc"
