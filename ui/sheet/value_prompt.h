#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace waypost::ui {

/// Opens a dialog that asks for one line. `take` returns why it refuses the line, and the dialog then stays
/// open with the reason; or it returns nothing, and the dialog closes.
void promptForValue(QWidget* parent, const QString& title, const QString& label,
                    std::function<QString(const QString&)> take, const QString& text = {});

}  // namespace waypost::ui
