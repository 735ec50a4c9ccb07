#pragma once

#include <QLocale>
#include <QTranslator>

namespace waypost {

/// Makes tr() read "%Ln site(s) (is|are)" as "1 site is" or "2 sites are" wherever no translation says
/// otherwise. Call it once the application exists, before any translation is installed.
void speakEnglish();

/// While it lives, tr() and Message speak the first of the locale's languages that is English or has a
/// waypost_LANGUAGE.qm, and messages write numbers as the default locale does.
class Translation {
public:
    explicit Translation(const QLocale& locale);
    Translation(const Translation&) = delete;
    Translation& operator=(const Translation&) = delete;
    ~Translation();

private:
    bool load(const QString& language);

    QTranslator own_;
    QTranslator qt_;
};

}  // namespace waypost
