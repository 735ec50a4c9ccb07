#include "ui/editors/site_order.h"

#include <QCollator>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace waypost::ui {
namespace {

QString withoutAccents(const QString& text) {
    QString letters = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    letters.removeIf([](QChar character) { return character.category() == QChar::Mark_NonSpacing; });
    return letters;
}

}  // namespace

std::vector<int> tableOrder(const Study& study) {
    std::vector<int> sites(study.sites.size());
    std::iota(sites.begin(), sites.end(), 0);
    return sites;
}

void sortByText(std::vector<int>& sites, const QStringList& texts, Qt::SortOrder direction) {
    // The C locale collates by code point, and ignores the two settings.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    collator.setCaseSensitivity(Qt::CaseInsensitive);
    std::ranges::stable_sort(sites, [&](int a, int b) {
        if (texts[a].isEmpty() || texts[b].isEmpty()) return !texts[a].isEmpty();
        const int sign = collator.compare(texts[a], texts[b]);
        return direction == Qt::AscendingOrder ? sign < 0 : sign > 0;
    });
}

std::vector<int> orderByName(const Study& study) {
    QStringList names;
    for (const Site& site : study.sites) names << QString::fromStdString(site.label());
    std::vector<int> sites = tableOrder(study);
    sortByText(sites, names, Qt::AscendingOrder);
    return sites;
}

std::vector<int> orderByVolume(const Study& study, bool estimated) {
    std::vector<int> sites = tableOrder(study);
    std::vector<double> volumes(sites.size());
    for (const int site : sites) {
        if (estimated) {
            volumes[site] = study.sites[site].volume.value_or(0);
            continue;
        }
        for (const Flow& flow : study.flows.from(site)) {
            volumes[site] += std::abs(flow.volume);
            volumes[flow.destination] += std::abs(flow.volume);
        }
    }
    std::ranges::stable_sort(sites, std::greater(), [&](int site) { return volumes[site]; });
    return sites;
}

std::vector<int> orderBeginningWith(const Study& study, std::span<const int> first) {
    std::vector<bool> placed(study.sites.size());
    for (const int site : first) placed[site] = true;
    std::vector<int> sites(first.begin(), first.end());
    for (const int site : tableOrder(study)) {
        if (!placed[site]) sites.push_back(site);
    }
    return sites;
}

std::vector<int> sitesMatching(const Study& study, const QString& text) {
    std::vector<int> sites = tableOrder(study);
    const QString wanted = withoutAccents(text.trimmed());
    if (wanted.isEmpty()) return sites;
    std::erase_if(sites, [&](int index) {
        const Site& site = study.sites[index];
        std::string cells = site.id + '\n' + site.name;
        for (const auto& cell : site.attributes) cells += '\n' + cell.second;
        return !withoutAccents(QString::fromStdString(cells)).contains(wanted);
    });
    return sites;
}

}  // namespace waypost::ui
