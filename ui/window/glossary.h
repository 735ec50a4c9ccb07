#pragma once

#include <QString>

#include <vector>

namespace waypost::ui {

struct GlossaryEntry {
    QString term;
    QString meaning;
};

/// The window's words, in the order in which a newcomer meets them.
[[nodiscard]] std::vector<GlossaryEntry> glossary();

}  // namespace waypost::ui
