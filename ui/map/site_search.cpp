#include "ui/map/site_search.h"

#include "ui/map/scene_data.h"

#include <algorithm>
#include <array>

namespace waypost::ui {

QString foldForSearch(const QString& text) {
    QString folded = text.normalized(QString::NormalizationForm_KD).toCaseFolded().simplified();
    folded.removeIf([](QChar letter) { return letter.category() == QChar::Mark_NonSpacing; });
    return folded.replace(u'ı', u'i');
}

std::vector<int> searchSites(const MapScene& scene, const QString& text, int most) {
    const QString typed = text.trimmed();
    const QString wanted = foldForSearch(typed);
    if (wanted.isEmpty()) return {};

    std::array<std::vector<int>, 3> byFit;
    for (const int index : scene.data().placedByWeight) {
        const MapSite& site = scene.data().sites[index];
        const qsizetype at = site.searchText.indexOf(wanted);
        if (at < 0) continue;
        const bool whole = (at == 0 && site.label.size() == typed.size()) ||
                           site.id.compare(typed, Qt::CaseInsensitive) == 0;
        byFit[whole ? 0 : at == 0 ? 1 : 2].push_back(index);
    }
    std::vector<int> found;
    for (const std::vector<int>& sites : byFit) {
        found.insert(found.end(), sites.begin(),
                     sites.begin() + std::min(std::ssize(sites), most - std::ssize(found)));
    }
    return found;
}

}  // namespace waypost::ui
