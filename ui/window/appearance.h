#pragma once

namespace waypost::ui {

enum class Appearance { System, Light, Dark };

/// The one in the user's settings.
[[nodiscard]] Appearance chosenAppearance();

/// Gives the whole application this look, and remembers it.
void chooseAppearance(Appearance appearance);

}  // namespace waypost::ui
