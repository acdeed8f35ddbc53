// Our own icons, since a desktop may have no icon theme.
#pragma once

#include <QColor>
#include <QIcon>
#include <QObject>

namespace patrol::look {
Q_NAMESPACE

/// Each is the file resources/icons/NAME.svg, in lower case.
enum class Icon {
    Add,
    BottomPanel,
    Chart,
    Check,
    Clock,
    Close,
    Copy,
    Critical,
    Delete,
    Down,
    Edit,
    Examples,
    Export,
    Feasible,
    Fit,
    Hint,
    Infeasible,
    Info,
    Junction,
    Learn,
    Left,
    LeftPanel,
    Map,
    Mirror,
    More,
    New,
    Open,
    Options,
    Paste,
    Pause,
    Play,
    Pointer,
    Present,
    Question,
    Redo,
    Remove,
    Restart,
    Right,
    RightPanel,
    Road,
    Save,
    Search,
    Station,
    Step,
    StepBack,
    Stop,
    Table,
    Tighten,
    Undo,
    Up,
    Verify,
    Warning,
    ZoomIn,
    ZoomOut
};
Q_ENUM_NS(Icon)

/// Drawn in the text colour of whichever theme is current, and sharp at any scale.
QIcon icon(Icon which);
/// In one fixed colour.
QIcon icon(Icon which, QColor colour);
QIcon applicationIcon();

} // namespace patrol::look
