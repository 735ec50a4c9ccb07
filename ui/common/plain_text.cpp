#include "ui/common/plain_text.h"

#include "ui/common/numbers.h"

#include <QCoreApplication>
#include <QLabel>

namespace waypost::ui {
namespace {

class PlainText {
    Q_DECLARE_TR_FUNCTIONS(PlainText)
};

QString joinNames(QStringList names, qsizetype unnamed) {
    if (unnamed > 0) names << PlainText::tr("%1 more").arg(formatCount(unnamed));
    if (names.size() < 2) return names.value(0);
    const bool hasCommas = !names.filter(u",").isEmpty();  // As in "Portland, OR".
    const QString last = names.takeLast();
    return PlainText::tr("%1 and %2")
        .arg(names.join(hasCommas ? PlainText::tr("; ") : PlainText::tr(", ")), last);
}

QString toolTipMarkup(const QString& escaped) {
    // Qt wraps rich tooltips narrowly, so only long prose is allowed to wrap.
    constexpr qsizetype longestUnwrappedLine = 80;
    const bool wraps = std::ranges::any_of(
        escaped.split('\n'), [](const QString& line) { return line.size() > longestUnwrappedLine; });
    return QStringLiteral("<p style='white-space:%1'>%2</p>")
        .arg(QLatin1String(wraps ? "pre-wrap" : "pre"),
             QString(escaped).replace('\n', QLatin1String("<br>")));
}

}  // namespace

QString siteLabel(const Site& site) {
    return QString::fromStdString(site.label()).simplified();
}

QString listInWords(const QStringList& names, int most) {
    const qsizetype named = names.size() > most ? std::max(1, most - 1) : names.size();
    return joinNames(names.first(named), names.size() - named);
}

QString listSites(const Study& study, std::span<const int> sites, int most) {
    const qsizetype named = std::ssize(sites) > most ? std::max(1, most - 1) : std::ssize(sites);
    QStringList names;
    for (const int site : sites.first(named)) names << siteLabel(study.sites[site]);
    return joinNames(names, std::ssize(sites) - named);
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : toolTipMarkup(text.toHtmlEscaped());
}

QString plainToolTip(const QString& heading, const QString& text) {
    const QString bold = QStringLiteral("<b>%1</b>").arg(heading.toHtmlEscaped());
    return toolTipMarkup(text.isEmpty() ? bold : bold + '\n' + text.toHtmlEscaped());
}

QString plainMenuText(QString text) {
    return text.replace('&', QLatin1String("&&")).simplified();
}

QLabel* makePlainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

}  // namespace waypost::ui
