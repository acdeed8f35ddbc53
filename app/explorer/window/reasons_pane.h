// The Why panel that fits the entry shown: an instance's, a map's, or one that keeps a held-back answer.
#pragma once

#include "workbench.h"

#include <QWidget>

namespace patrol::verdict {
class MapPanel;
class WhyPanel;
} // namespace patrol::verdict

namespace patrol::window {

/// Turns what the panels ask for into edits of the document.
class ReasonsPane : public QWidget {
    Q_OBJECT

public:
    explicit ReasonsPane(Workbench& workbench, QWidget* parent = nullptr);

    verdict::WhyPanel& instancePanel() const { return *why_; }
    verdict::MapPanel& mapPanel() const { return *mapWhy_; }

private:
    QWidget* makeCurtain();
    void connectPanels();
    void refresh();

    Workbench& workbench_;
    verdict::WhyPanel* why_;
    verdict::MapPanel* mapWhy_;
    QWidget* curtain_;
};

} // namespace patrol::window
