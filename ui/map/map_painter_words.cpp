#include "ui/common/numbers.h"
#include "ui/map/legend.h"
#include "ui/map/map_painter.h"
#include "ui/map/scene_data.h"

#include <algorithm>

// What the map says: its legend, and its description of a site.
namespace waypost::ui {

std::vector<LegendEntry> MapPainter::legendEntries(const Viewport& viewport, std::size_t linksDrawn) const {
    using enum Mark::Kind;
    const MapScene::Data& scene = scene_.data();
    std::vector<LegendEntry> entries;
    const auto addIf = [&](bool shown, const QString& text, std::optional<Mark> mark = {}) {
        if (shown) entries.push_back({text, mark});
    };
    if (showsShares()) {
        addIf(true, tr("Core: chosen in at least %1 of draws").arg(formatPercent(Robustness::coreShare)),
              Mark{Equipped, 5});
        addIf(true, tr("Marginal: share of draws"), Mark{Marginal, 5, 0.625});
        addIf(true, tr("Never chosen"), Mark{Unequipped, 2.75});
    } else {
        const bool isLeft = content_.comparison && content_.comparison->side == MapSide::Left;
        addIf(true, content_.comparison ? tr("In both") : tr("Equipped, sized by benefit"),
              Mark{Equipped, 5});
        addIf(content_.comparison.has_value(), tr("Only here"), Mark{isLeft ? OnlyLeft : OnlyRight, 4.25});
        addIf(content_.comparison.has_value(), tr("Only in the other"),
              Mark{isLeft ? MissingRight : MissingLeft, 3.75});
        addIf(!content_.comparison, tr("Not equipped"), Mark{Unequipped, 2.75});
        addIf(scene.problem.smallestSize() > 0, tr("Required"), Mark{Required, 4.5});
        addIf(scene.problem.largestSize() < scene_.siteCount(), tr("Excluded"), Mark{Excluded, 3.5});
    }
    addIf(
        !content_.comparison && scene.activeCount > 0 && scene.activeCount < std::ssize(scene.placedByWeight),
        tr("No flows"), Mark{Idle, 1.5});

    if (linksDrawn > 0) {
        const qint64 served = tally_.servedLinkCount();
        const auto drawn = static_cast<qint64>(linksDrawn);
        const QString text = drawn < served
                                 ? tr("Strongest %1 of %2 links").arg(formatCount(drawn), formatCount(served))
                             : served == 1 ? tr("1 link")
                                           : tr("All %1 links").arg(formatCount(served));
        entries.push_back({text, {}, true});
    }
    addIf(scene.estimated, tr("Flows are estimated"));

    const auto outside = std::ranges::count_if(tally_.sites(), [&](int site) {
        return scene.place(site) && !viewport.rect().contains(viewport.toPixel(*scene.place(site)));
    });
    addIf(outside > 0, tr("%1 equipped out of view").arg(formatCount(outside)));
    addIf(scene.unplacedCount > 0, tr("%1 without a position").arg(formatCount(scene.unplacedCount)));
    return entries;
}

QString MapPainter::describe(int site) const {
    const MapScene::Data& scene = scene_.data();
    const Problem::SiteTerms& terms = scene.problem.site(site);
    const bool equipped = tally_.isEquipped(site);

    QStringList lines;
    if (scene.sites[site].id != scene.sites[site].label) lines << tr("Id: %1").arg(scene.sites[site].id);
    if (differs(site)) {
        lines << (equipped ? tr("Only in this network") : tr("Only in the other network"));
    } else if (terms.status != Status::Candidate) {
        lines << (terms.status == Status::Required ? tr("Required") : tr("Excluded"));
    } else {
        lines << (equipped ? tr("Equipped") : tr("Not equipped"));
    }
    if (showsShares()) lines << tr("Chosen in %1 of draws").arg(formatPercent(content_.shares[site].share));
    lines << (equipped ? tr("Adds %1 (%2)") : tr("Would add %1 (%2)"))
                 .arg(formatCompact(scene.problem.benefitValue(tally_.adds(site))), scene.benefitUnit);
    if (terms.cost) lines << tr("Costs %1").arg(formatCompact(scene.problem.costValue(*terms.cost)));
    return lines.join('\n');
}

}  // namespace waypost::ui
