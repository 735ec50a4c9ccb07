#include "ui/map/site_colouring.h"

#include <QCollator>
#include <QCoreApplication>

#include <algorithm>
#include <map>

namespace waypost::ui {
namespace {

class Colouring {
    Q_DECLARE_TR_FUNCTIONS(Colouring)
};

}  // namespace

int SiteColouring::classAt(int site) const {
    const int index = site >= 0 && site < std::ssize(classOf) ? classOf[site] : -1;
    return index >= 0 && index < classes.size() ? index : -1;
}

SiteColouring colourByAttribute(const Study& study, const std::string& column) {
    std::map<std::string, std::vector<int>> sitesOf;
    for (int site = 0; site < std::ssize(study.sites); ++site) {
        const auto& attributes = study.sites[site].attributes;
        if (const auto cell = attributes.find(column); cell != attributes.end()) {
            sitesOf[cell->second].push_back(site);
        }
    }
    using Group = std::pair<QString, std::vector<int>>;
    std::vector<Group> groups;
    groups.reserve(sitesOf.size());
    for (auto& [text, sites] : sitesOf) {
        groups.emplace_back(QString::fromStdString(text).simplified(), std::move(sites));
    }
    // The C locale cannot put "Zone 2" before "Zone 10".
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    std::ranges::stable_sort(groups, std::cref(collator), &Group::first);

    SiteColouring colouring{.title = QString::fromStdString(column).simplified(),
                            .classOf = std::vector<int>(study.sites.size(), -1),
                            .restName = Colouring::tr("Blank")};
    for (const auto& [text, sites] : groups) {
        for (const int site : sites) colouring.classOf[site] = static_cast<int>(colouring.classes.size());
        colouring.classes << text;
    }
    return colouring;
}

SiteColouring colourByPeriod(int siteCount, const QStringList& labels,
                             std::span<const std::vector<int>> networks) {
    const bool closes = !networks.empty() && networks.back().size() < networks.front().size();
    SiteColouring colouring{
        .scheme = closes ? SiteColouring::Scheme::Closings : SiteColouring::Scheme::Openings,
        .title = closes ? Colouring::tr("Closes in") : Colouring::tr("Opens in"),
        .classes = closes ? labels.mid(1) : labels,
        .classOf = std::vector<int>(siteCount, -1),
        .restName = closes ? Colouring::tr("Stays open") : Colouring::tr("Other sites")};
    const auto periods = static_cast<int>(networks.size());
    for (int period = 0; period < periods; ++period) {
        for (const int site : networks[period]) {
            if (site < 0 || site >= siteCount) continue;
            int& index = colouring.classOf[site];
            // Nothing closes in the first period, so class t is of the sites last seen in period t.
            if (closes) index = period + 1 < periods ? period : -1;
            if (!closes && index < 0) index = period;
        }
    }
    return colouring;
}

}  // namespace waypost::ui
