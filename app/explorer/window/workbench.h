// The one way that data flows: from the document, through the analyst, to the stage.
#pragma once

#include "explorer/document/open_document.h"
#include "explorer/verdict/analyst.h"
#include "explorer/views/stage.h"
#include "figures/picture.h"

#include <set>

namespace patrol::verdict {
class VerdictLabel;
}

namespace patrol::window {

class Workbench : public QObject {
    Q_OBJECT

public:
    explicit Workbench(QObject* parent = nullptr);

    document::OpenDocument& document() { return document_; }
    verdict::Analyst& analyst() { return analyst_; }
    views::Stage& stage() { return stage_; }

    verdict::Engine engine() const { return engine_; }
    void setEngine(verdict::Engine engine);

    /// The cycle of the document's entry: the chosen one, or else the solver's. Empty while there is none.
    Cycle cycle() const;
    /// Changes the instance shown; see `withInstance`.
    void setInstance(const Instance& instance, const QString& description);
    /// An empty cycle leaves the choice to the solver.
    void chooseCycle(const Cycle& cycle);
    /// The robots of a map whose routes are drawn whole.
    void setRoutes(std::vector<int> robots);
    void showVerdictIn(verdict::VerdictLabel& label) const;

    /// The pictures that the entry chooses.
    std::set<figures::View> views() const;
    /// Then the stage and the verdict show only the question, until it is revealed or another entry is shown.
    bool isAnswerHeldBack() const { return document_.shown().staging.holdsBackAnswer && !revealedRow_; }
    void revealAnswer();
    void holdBackAnswer();
    /// Reveals the answer, or else goes to the next entry.
    void advance();

    /// Gives the verdict on an edit just made a moment to arrive, and then does `showNow`.
    void awaitVerdict();
    /// Puts the stage up to date at once, without waiting for a verdict.
    void showNow();

signals:
    /// The stage, the analysis and the document's entry agree again.
    void refreshed();

private:
    /// What a map's pictures play. It stays through an edit until there is a new answer, if it still fits.
    struct Playing {
        Map map;
        Timetable timetable;
        std::vector<PlaceIndex> conflict;
    };

    void ask();
    void putOnStage(figures::Scene scene);
    void showMap(const Map& map, const QString& notice);

    document::OpenDocument document_;
    verdict::Analyst analyst_;
    views::Stage stage_;
    verdict::Engine engine_ = verdict::Engine::Fast;
    Playing playing_;
    std::vector<int> routes_;
    std::optional<int> revealedRow_;
};

} // namespace patrol::window
