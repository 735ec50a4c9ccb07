#include "ui/map/map_state.h"

#include "model/catchments.h"
#include "ui/common/numbers.h"
#include "ui/map/scene_data.h"

#include <algorithm>

namespace waypost::ui {
namespace {

constexpr std::size_t mostLitLinks = 12;

}  // namespace

MapState::MapState(const MapScene& scene) : scene_(scene), tally_(scene) {}

NetworkTally::Change MapState::setContent(MapContent content) {
    content_ = std::move(content);
    inOtherNetwork_.assign(scene_.siteCount(), false);
    if (content_.comparison) {
        for (const int site : content_.comparison->otherNetwork) {
            if (site >= 0 && site < scene_.siteCount()) inOtherNetwork_[site] = true;
        }
    }
    NetworkTally::Change change = tally_.setNetwork(content_.network);
    followCatchments();
    light();
    return change;
}

void MapState::followCatchments() {
    const Problem& problem = scene_.data().problem;
    if (showsShares() || (content_.serving.empty() && !problem.hasReach())) return catchments_.reset();
    if (!catchments_) catchments_.emplace(scene_);
    catchments_->setServing(content_.serving.empty() ? servingSites(problem, tally_.sites())
                                                     : content_.serving);
}

void MapState::setStyle(MapStyle style) {
    style_ = std::move(style);
}

void MapState::setSelection(std::vector<int> sites, int current) {
    std::erase_if(sites, [this](int site) { return site < 0 || site >= scene_.siteCount(); });
    std::ranges::sort(sites);
    sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
    selection_ = std::move(sites);
    current_ = std::ranges::binary_search(selection_, current) ? current : -1;
    light();
}

const SiteColouring* MapState::colouring() const {
    if (showsShares()) return nullptr;
    if (content_.colouring) return &*content_.colouring;
    const std::vector<SiteColouring>& columns = scene_.data().attributes;
    const auto found = std::ranges::find(columns, style_.colourColumn, &SiteColouring::title);
    return style_.colourColumn.isEmpty() || found == columns.end() ? nullptr : &*found;
}

bool MapState::showsShares() const {
    return std::ssize(content_.shares) == scene_.siteCount() && !content_.shares.empty();
}

bool MapState::differs(int site) const {
    return content_.comparison && inOtherNetwork_[site] != tally_.isEquipped(site);
}

int MapState::litSite() const {
    if (selection_.size() != 1 || showsShares()) return -1;
    const int serving = catchments_ ? catchments_->servingSite(selection_.front()) : -1;
    const int site = serving >= 0 ? serving : selection_.front();
    return scene_.data().place(site) ? site : -1;
}

void MapState::light() {
    litLinks_.clear();
    const int site = litSite();
    if (site < 0) return;
    if (catchments_ && catchments_->servingSite(site) >= 0) {
        litLinks_ = catchments_->strongestLinks(mostLitLinks, site);
        for (Problem::Link& link : litLinks_) {
            if (link.second == site) std::swap(link.first, link.second);
        }
        return;
    }
    const Problem::Partners partners = scene_.data().problem.partners(site);
    for (int index = 0; index < partners.size(); ++index) {
        if (partners.benefits[index] > 0 && scene_.data().place(partners.sites[index])) {
            litLinks_.push_back({site, partners.sites[index], partners.benefits[index]});
        }
    }
    keepStrongest(litLinks_, mostLitLinks);
}

QString MapState::describe(int site) const {
    const MapScene::Data& scene = scene_.data();
    const Problem::SiteTerms& terms = scene.problem.site(site);
    const bool equipped = tally_.isEquipped(site);

    QStringList lines;
    if (scene.sites[site].id != scene.sites[site].label) lines << tr("Id: %1").arg(scene.sites[site].id);
    if (!style().showsPlan) return lines.join('\n');
    if (differs(site)) {
        lines << (equipped ? tr("Only in this network") : tr("Only in the other network"));
    } else if (terms.status != Status::Candidate) {
        lines << (terms.status == Status::Required ? tr("Required") : tr("Excluded"));
    } else {
        lines << (equipped ? tr("Equipped") : tr("Not equipped"));
    }
    if (const SiteColouring* classes = colouring(); classes && classes->classAt(site) >= 0) {
        lines << tr("%1: %2").arg(classes->title, classes->classes[classes->classAt(site)]);
    }
    if (catchments_) {
        const int serving = catchments_->servingSite(site);
        lines << (serving < 0       ? tr("Out of reach")
                  : serving != site ? tr("Served by %1").arg(scene.sites[serving].label)
                                    : tr("Towns served, its own included: %1")
                                          .arg(formatCount(catchments_->townCount(site))));
    }
    if (showsShares()) lines << tr("Chosen in %1 of draws").arg(formatPercent(content_.shares[site].share));
    lines << (equipped ? tr("Adds %1 (%2)") : tr("Would add %1 (%2)"))
                 .arg(formatCompact(scene.problem.benefitValue(tally_.adds(site))), scene.units.measured);
    if (terms.cost)
        lines << tr("Costs %1")
                     .arg(withUnit(formatCompact(scene.problem.costValue(*terms.cost)), scene.units.cost));
    return lines.join('\n');
}

}  // namespace waypost::ui
