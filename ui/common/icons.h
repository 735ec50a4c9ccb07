#pragma once

#include <QIcon>

namespace waypost::ui {

enum class Icon {
    New,
    Open,
    Save,
    Import,
    Export,
    Pdf,
    Print,
    Undo,
    Redo,
    Copy,
    Add,
    Remove,
    Edit,
    Settings,
    Previous,
    Next,
    Play,
    Pause,
    Stop,
    Search,
    Fit,
    FrameNetwork,
    WholeWindow,
    Lasso,
    Box,
    Layers,
    Swap,
    Robustness,
    Help,
    Proven,    ///< A tick, in the theme's "good".
    Unproven,  ///< In the theme's "warning".
    Warning,
    Error,
};

/// Sharp at any scale, and drawn in the colours that the application's palette has at that moment.
[[nodiscard]] QIcon icon(Icon which);

/// For QApplication::setWindowIcon. Needs no image plugin.
[[nodiscard]] QIcon applicationIcon();

}  // namespace waypost::ui
