#include "language/translation.h"

#include "model/message.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QStandardPaths>

namespace waypost {
namespace {

class EnglishPlurals : public QTranslator {
public:
    using QTranslator::QTranslator;

    [[nodiscard]] bool isEmpty() const override { return false; }

    QString translate(const char* /*context*/, const char* source, const char* /*comment*/,
                      int count) const override {
        return count < 0 ? QString() : QString::fromStdString(englishForm(source, count));
    }
};

std::string translatedMessage(const char* source, const char* comment, int count) {
    return QCoreApplication::translate("Message", source, comment, count).toStdString();
}

std::string localNumber(double number, bool grouped) {
    QLocale locale;
    if (!grouped) locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(number, 'g', 15).toStdString();
}

constexpr Language languageOfQt{translatedMessage, localNumber};

/// The user's own folder first, so that a translation can be tried without installing it.
QStringList translationFolders() {
    QStringList folders = QStandardPaths::standardLocations(QStandardPaths::GenericDataLocation);
    folders.insert(std::min<qsizetype>(1, folders.size()),
                   QCoreApplication::applicationDirPath() + "/../share");
    for (QString& folder : folders) folder += "/waypost/translations";
    return folders;
}

}  // namespace

void speakEnglish() {
    QCoreApplication::installTranslator(new EnglishPlurals(QCoreApplication::instance()));
}

Translation::Translation(const QLocale& locale) {
    setLanguage(&languageOfQt);
    for (QString language : locale.uiLanguages()) {
        if (load(language.replace(u'-', u'_')) || QLocale(language).language() == QLocale::English) return;
    }
}

Translation::~Translation() {
    setLanguage(nullptr);
}

bool Translation::load(const QString& language) {
    for (const QString& folder : translationFolders()) {
        if (!own_.load("waypost_" + language, folder)) continue;
        QCoreApplication::installTranslator(&own_);
        // Only now, or an English window would have buttons in another language.
        if (qt_.load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
            QCoreApplication::installTranslator(&qt_);
        }
        return true;
    }
    return false;
}

}  // namespace waypost
