#include "ui/report/missing_fonts.h"

#include "ui/common/plain_text.h"
#include "ui/report/pages.h"

#include <QCoreApplication>
#include <QFontMetrics>

#include <map>

namespace waypost::ui {
namespace {

class MissingFonts {
    Q_DECLARE_TR_FUNCTIONS(MissingFonts)
};

}  // namespace

QString fontFor(char32_t letter) {
    static const std::map<QChar::Script, const char*> families{
        {QChar::Script_Hangul, "CJK KR"},         {QChar::Script_Hiragana, "CJK JP"},
        {QChar::Script_Katakana, "CJK JP"},       {QChar::Script_Han, "CJK SC"},
        {QChar::Script_Bopomofo, "CJK TC"},       {QChar::Script_Arabic, "Arabic"},
        {QChar::Script_Hebrew, "Hebrew"},         {QChar::Script_Thai, "Thai"},
        {QChar::Script_Devanagari, "Devanagari"}, {QChar::Script_Bengali, "Bengali"},
        {QChar::Script_Tamil, "Tamil"},           {QChar::Script_Ethiopic, "Ethiopic"},
        {QChar::Script_Georgian, "Georgian"},     {QChar::Script_Armenian, "Armenian"},
        {QChar::Script_Khmer, "Khmer"},           {QChar::Script_Myanmar, "Myanmar"},
        {QChar::Script_Sinhala, "Sinhala"},       {QChar::Script_Lao, "Lao"}};
    const auto found = families.find(QChar::script(letter));
    if (found == families.end())
        return MissingFonts::tr("the Noto font that has them (package fonts-noto-core)");
    const QString family = found->second;
    return MissingFonts::tr("Noto Sans %1 (package %2)")
        .arg(family, family.startsWith("CJK") ? "fonts-noto-cjk" : "fonts-noto-core");
}

QString missingFontWarning(const std::set<char32_t>& letters) {
    constexpr int mostNamed = 3;
    const QFontMetrics metrics(reportFont(12));
    QStringList codes;
    QStringList fonts;
    for (const char32_t letter : letters) {
        const QChar::Category category = QChar::category(letter);
        const bool isUnseen =
            category == QChar::Other_Format || category == QChar::Other_Control || QChar::isSpace(letter);
        if (isUnseen || metrics.inFontUcs4(letter)) continue;
        codes << "U+" + QString::number(static_cast<uint>(letter), 16).toUpper().rightJustified(4, u'0');
        if (const QString font = fontFor(letter); !fonts.contains(font)) fonts << font;
    }
    if (codes.isEmpty()) return {};
    return MissingFonts::tr(
               "No installed font has some letters of the study (%1), so they print as boxes. Install %2, "
               "and export again.")
        .arg(listInWords(codes, mostNamed), listInWords(fonts, mostNamed));
}

}  // namespace waypost::ui
