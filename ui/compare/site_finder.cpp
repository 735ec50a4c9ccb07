#include "ui/compare/site_finder.h"

#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"

#include <QRegularExpression>
#include <QSet>

#include <waypost/error.h>

namespace waypost::ui {

SiteFinder::SiteFinder(const Study& study) : study_(study) {
    for (int site = 0; site < std::ssize(study.sites); ++site) {
        ids_.insert(QString::fromStdString(study.sites[site].id).simplified(), site);
        names_.insert(siteLabel(study.sites[site]).simplified().toCaseFolded(), site);
    }
}

QList<int> SiteFinder::find(const QString& word) const {
    if (ids_.contains(word)) return {ids_[word]};
    QList<int> named = names_.values(word.toCaseFolded());
    if (!named.isEmpty() || !word.endsWith(u']')) return named;
    const QString id = word.mid(word.lastIndexOf(QStringLiteral(" [")) + 2).chopped(1);
    return ids_.contains(id) ? QList{ids_[id]} : QList<int>();
}

QString SiteFinder::nameOf(int site) const {
    QString name = siteLabel(study_.sites[site]).simplified();
    if (find(name) == QList{site}) return name;
    return QStringLiteral("%1 [%2]").arg(name, QString::fromStdString(study_.sites[site].id).simplified());
}

std::vector<int> SiteFinder::read(const QString& text) const {
    static const QRegularExpression separators(QStringLiteral("[,;\t]"));
    std::vector<int> sites;
    QSet<int> seen;
    int number = 0;
    for (const QString& line : text.split(u'\n')) {
        ++number;
        const auto refuse = [&](const QString& reason) {
            throw InputError(tr("Line %1: %2").arg(formatCount(number), reason).toStdString());
        };
        for (const QString& part :
             find(line.simplified()).isEmpty() ? line.split(separators) : QStringList(line)) {
            const QString word = part.simplified();
            if (word.isEmpty()) continue;
            const QList<int> found = find(word);
            if (found.isEmpty()) refuse(tr("No site has the name or id “%1”.").arg(word));
            if (found.size() > 1) {
                refuse(tr("Several sites are called “%1”. Add the id, as in “%2”.")
                           .arg(word, nameOf(found.back())));
            }
            if (seen.contains(found.front())) refuse(tr("“%1” is in the list already.").arg(word));
            seen.insert(found.front());
            sites.push_back(found.front());
        }
    }
    return sites;
}

}  // namespace waypost::ui
