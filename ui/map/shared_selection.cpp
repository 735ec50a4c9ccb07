#include "ui/map/shared_selection.h"

#include "ui/document/document.h"
#include "ui/map/map_view.h"
#include "ui/map/scene_data.h"

#include <QHash>

namespace waypost::ui {
namespace {

QString idOf(const Site& site) {
    return QString::fromStdString(site.id);
}

QString idOf(const MapSite& site) {
    return site.id;
}

/// The same sites by their numbers in another list, without those that it lacks.
template <class From, class To>
std::vector<int> renumbered(const std::vector<int>& sites, const std::vector<From>& from,
                            const std::vector<To>& to) {
    QHash<QString, int> numbers;
    std::vector<int> result;
    for (const int site : sites) {
        if (site < 0) continue;
        const QString id = idOf(from[site]);
        if (site < std::ssize(to) && idOf(to[site]) == id) {
            result.push_back(site);
            continue;
        }
        if (numbers.isEmpty()) {
            for (int other = 0; other < std::ssize(to); ++other) numbers.insert(idOf(to[other]), other);
        }
        if (const int number = numbers.value(id, -1); number >= 0) result.push_back(number);
    }
    return result;
}

}  // namespace

void shareSelection(MapView& map, Document& document) {
    const auto show = [&map, &document] {
        const auto onMap = [&](const std::vector<int>& sites) {
            return renumbered(sites, document.study().sites, map.scene().data().sites);
        };
        const std::vector<int> current = onMap({document.currentSite().value_or(-1)});
        map.setSelectedSites(onMap(document.selectedSites()), current.empty() ? -1 : current.front());
    };
    const auto take = [&map, &document](const std::vector<int>& sites) {
        const auto inStudy = [&](const std::vector<int>& some) {
            return renumbered(some, map.scene().data().sites, document.study().sites);
        };
        const std::vector<int> current = inStudy({map.selectedSite()});
        document.selectSites(inStudy(sites), current.empty() ? std::nullopt : std::optional(current.front()));
    };
    map.setSelectsMany(true);
    QObject::connect(&map, &MapView::sceneChanged, &document, show);
    QObject::connect(&map, &MapView::sitesSelected, &document, take);
    QObject::connect(&document, &Document::selectionChanged, &map, [&map, show] {
        show();
        if (map.isVisible() && map.selectedSites().size() == 1) map.revealSite(map.selectedSite());
    });
    show();
}

}  // namespace waypost::ui
