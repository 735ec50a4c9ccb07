#pragma once

#include <QSet>
#include <QString>

class QWidget;

namespace waypost::test {

/// All that a user could read or hear of this widget and those in it, hidden ones included: what they paint,
/// their tips and names for screen readers, their actions, and the cells of their lists and tables.
[[nodiscard]] QSet<QString> textsOf(QWidget& root);

}  // namespace waypost::test
