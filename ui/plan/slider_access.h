#pragma once

namespace waypost::ui {

/// Has each QuestionSlider tell screen readers the value that it asks for, and not the place of its handle.
void installSliderAccess();

}  // namespace waypost::ui
