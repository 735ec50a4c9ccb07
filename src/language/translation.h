#pragma once

namespace waypost {

/// Makes tr() read "%Ln site(s) (is|are)" as "1 site is" or "2 sites are" wherever no translation says
/// otherwise. Call it once the application exists, before any translation is installed.
void speakEnglish();

}  // namespace waypost
