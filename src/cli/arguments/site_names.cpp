#include "cli/arguments/site_names.h"

#include "cli/arguments/options.h"

#include <QHash>

namespace waypost::cli {
namespace {

class SiteFinder {
public:
    SiteFinder(const Study& study, QString option) : study_(study), option_(std::move(option)) {
        for (int site = 0; site < std::ssize(study.sites); ++site) {
            const QString id = QString::fromStdString(study.sites[site].id);
            const QString name = QString::fromStdString(study.sites[site].name).toCaseFolded();
            byId_.insert(id, site);
            loosely_[id.toCaseFolded()].push_back(site);
            if (!name.isEmpty() && name != id.toCaseFolded()) loosely_[name].push_back(site);
        }
    }

    [[nodiscard]] std::optional<int> find(const QString& text) const {
        if (const auto exact = byId_.constFind(text); exact != byId_.cend()) return *exact;
        const std::vector<int> sites = loosely_.value(text.trimmed().toCaseFolded());
        if (sites.size() > 1) {
            QStringList ids;
            for (const int site : sites) ids << QString::fromStdString(study_.sites[site].id);
            refuse(QString("--%1: \"%2\" could be %3. Give the id.").arg(option_, text, listOfWords(ids)));
        }
        return sites.empty() ? std::nullopt : std::optional(sites.front());
    }

    [[nodiscard]] int require(const QString& text) const {
        const std::optional<int> site = find(text);
        if (!site) {
            refuse(QString("--%1: no site has the id or name \"%2\". \"waypost-cli inspect --with-sites\" "
                           "lists them.")
                       .arg(option_, text));
        }
        return *site;
    }

private:
    const Study& study_;
    QString option_;
    QHash<QString, int> byId_;
    QHash<QString, std::vector<int>> loosely_;
};

}  // namespace

std::vector<int> sitesNamed(const Study& study, const QString& option, const QStringList& values) {
    if (values.empty()) return {};
    const SiteFinder finder(study, option);
    std::vector<int> sites;
    for (const QString& value : values) {
        for (const QString& text : finder.find(value) ? QStringList{value} : value.split(',')) {
            sites.push_back(finder.require(text));
        }
    }
    return sites;
}

}  // namespace waypost::cli
