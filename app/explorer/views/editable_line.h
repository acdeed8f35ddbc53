// The line of stations, edited in place.
#pragma once

#include "line_view.h"

#include <array>

class QLabel;
class QLineEdit;
class QToolButton;

namespace patrol::views {

/// It asks for edits by its signals, and changes nothing itself.
class EditableLine : public LineView {
    Q_OBJECT

public:
    using End = figures::LinePicture::End;

    explicit EditableLine(Stage& stage, QWidget* parent = nullptr);

    /// What edits start from. It may be a moment ahead of the scene, which waits for a verdict.
    void setInstance(const Instance& instance);

    void openEditor(Station station, const QString& typed = {});
    /// Asks for what is being typed, if anything. False if that is no waiting time: the editor then stays
    /// open.
    bool commitEditor();

signals:
    void waitingTimeEdited(patrol::Station station, patrol::WaitingTime time);
    void additionRequested(patrol::figures::LinePicture::End end);
    void removalRequested(patrol::figures::LinePicture::End end);
    void nameRequested(patrol::Station station);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct EndButtons {
        QToolButton* add = nullptr;
        QToolButton* remove = nullptr;
    };
    struct Drag {
        Station station = 0;
        WaitingTime start;
        double y = 0;
        bool moved = false;
    };

    EndButtons makeButtons(End end, const QString& addName, const QString& removeName);
    void placeChildren();
    void request(Station station, WaitingTime time);
    void nudge(Station station, WaitingTime from, int change);
    void closeEditor();
    bool handleEditorKey(const QKeyEvent& event);

    Instance instance_;
    std::array<EndButtons, 2> buttons_;
    QLineEdit* editor_;
    QLabel* mistake_;
    std::optional<Station> editing_;
    std::optional<Drag> drag_;
    int wheelRest_ = 0;
};

} // namespace patrol::views
