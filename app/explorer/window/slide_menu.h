// How the entry shown is staged: its pictures, its overlays, and whether it holds back its answer.
#pragma once

#include "explorer/document/open_document.h"

#include <QMenu>

namespace patrol::window {

/// Each choice is an edit of the document.
class SlideMenu : public QMenu {
    Q_OBJECT

public:
    SlideMenu(document::OpenDocument& document, QWidget* parent);

private:
    void fill();
    void addPictures();
    void addOverlays();
    void addStations(const Staging::Overlays& overlays);
    /// Choosing it gives the entry that staging.
    QAction* addSwitch(QMenu* menu, const QString& text, bool isOn, const Staging& switched);
    Staging withOverlays(const Staging::Overlays& overlays) const;

    document::OpenDocument& document_;
};

} // namespace patrol::window
