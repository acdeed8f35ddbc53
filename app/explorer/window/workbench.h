// The one way that data flows: from the document, through the analyst, to the stage.
#pragma once

#include "explorer/document/open_document.h"
#include "explorer/verdict/analyst.h"
#include "explorer/views/stage.h"

namespace patrol::explorer {

class Workbench : public QObject {
    Q_OBJECT

public:
    explicit Workbench(QObject* parent = nullptr);

    OpenDocument& document() { return document_; }
    Analyst& analyst() { return analyst_; }
    views::Stage& stage() { return stage_; }

    Engine engine() const { return engine_; }
    void setEngine(Engine engine);

    /// The cycle of the document's entry: the chosen one, or else the solver's. Empty while there is none.
    Cycle cycle() const;
    /// Changes the instance shown; see `withInstance`.
    void setInstance(const Instance& instance, const QString& description, EditRun run = {});
    /// An empty cycle leaves the choice to the solver.
    void chooseCycle(const Cycle& cycle);
    /// Puts the stage up to date at once, without waiting for a verdict.
    void showNow();

signals:
    /// The stage, the analysis and the document's entry agree again.
    void refreshed();

private:
    void ask();

    OpenDocument document_;
    Analyst analyst_;
    views::Stage stage_;
    Engine engine_ = Engine::Fast;
};

} // namespace patrol::explorer
