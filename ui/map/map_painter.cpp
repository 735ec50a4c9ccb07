#include "ui/map/map_painter.h"

#include "ui/common/numbers.h"
#include "ui/map/ground.h"
#include "ui/map/labels.h"
#include "ui/map/legend.h"
#include "ui/map/scene_data.h"
#include "ui/map/thin_shapes.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {

double areaOf(const Viewport& viewport) {
    return viewport.rect().width() * viewport.rect().height();
}

bool isNotable(Mark::Kind kind) {
    using enum Mark::Kind;
    return kind == OnlyLeft || kind == OnlyRight || kind == MissingLeft || kind == MissingRight ||
           kind == Marginal;
}

/// The median distance from the leading sites to their nearest neighbours in the network.
double crowding(const MapScene::Data& scene, std::span<const int> sites) {
    std::vector<QPointF> places;
    for (const int site : sites.first(std::min<std::size_t>(sites.size(), 300))) {
        if (scene.place(site)) places.push_back(*scene.place(site));
    }
    std::vector<double> nearest(std::clamp<std::size_t>(places.size(), 1, 30),
                                std::numeric_limits<double>::infinity());
    for (std::size_t lead = 0; lead < nearest.size(); ++lead) {
        for (std::size_t other = 0; other < places.size(); ++other) {
            const QPointF away = places[lead] - places[other];
            if (other != lead) nearest[lead] = std::min(nearest[lead], QPointF::dotProduct(away, away));
        }
    }
    std::ranges::sort(nearest);
    return std::sqrt(nearest[nearest.size() / 2]);
}

}  // namespace

MapPainter::MapPainter(const MapScene& scene) : scene_(scene), tally_(scene) {}

NetworkTally::Change MapPainter::setContent(MapContent content) {
    content_ = std::move(content);
    inOtherNetwork_.assign(scene_.siteCount(), false);
    if (content_.comparison) {
        for (const int site : content_.comparison->otherNetwork) {
            if (site >= 0 && site < scene_.siteCount()) inOtherNetwork_[site] = true;
        }
    }
    return tally_.setNetwork(content_.network);
}

bool MapPainter::showsShares() const {
    return std::ssize(content_.shares) == scene_.siteCount() && !content_.shares.empty();
}

bool MapPainter::differs(int site) const {
    return content_.comparison && inOtherNetwork_[site] != tally_.isEquipped(site);
}

Viewport MapPainter::viewportFor(const QRectF& window, QSizeF size, const QFont& font) {
    const double line = legendHeight(font, 1);
    const double side = std::min(2 * line, size.width() / 20);
    const double top = std::min(line, size.height() / 18);
    return {window, size, {side, top, side, top + legendHeight(font, size.width() < 36 * line ? 2 : 1)}};
}

std::vector<MapPainter::PlacedMark> MapPainter::networkMarks(const Viewport& viewport) const {
    using enum Mark::Kind;
    const MapScene::Data& scene = scene_.data();
    const std::vector<int>& sites = tally_.sites();
    const double smallest = hollowRadius(viewport, scene_) + 0.75;
    const double roomy = std::clamp(std::sqrt(areaOf(viewport)) / 48, 7.0, 14.0);
    const double largest = std::clamp(0.85 * crowding(scene, sites) * viewport.scale(), 0.62 * roomy, roomy);
    const auto most = static_cast<double>(sites.empty() ? 0 : tally_.adds(sites.front()));
    const bool isLeft = content_.comparison && content_.comparison->side == MapSide::Left;

    std::vector<PlacedMark> marks;
    const auto add = [&](int site, Mark::Kind kind, double radius) {
        if (scene.place(site)) marks.push_back({site, viewport.toPixel(*scene.place(site)), {kind, radius}});
    };
    for (const int site : sites) {
        const double share = most > 0 ? std::max(0.0, static_cast<double>(tally_.adds(site)) / most) : 0.25;
        const double radius = std::max(smallest, largest * std::sqrt(share));
        if (differs(site)) {
            add(site, isLeft ? OnlyLeft : OnlyRight, std::max(smallest + 2, 0.9 * radius));
        } else if (scene.problem.site(site).status == Status::Required) {
            add(site, Required, std::max(4.0, 0.89 * radius));
        } else {
            add(site, Equipped, radius);
        }
    }
    for (const int site : scene.placedByWeight) {
        if (tally_.isEquipped(site)) continue;
        if (differs(site)) {
            add(site, isLeft ? MissingRight : MissingLeft, smallest + 0.5);
        } else if (scene.problem.site(site).status == Status::Excluded) {
            add(site, Excluded, smallest + 0.5);
        }
    }
    if (content_.comparison) {
        std::stable_partition(marks.begin(), marks.end(), [&](const PlacedMark& each) {
            return differs(each.site) && tally_.isEquipped(each.site);
        });
    }
    return marks;
}

std::vector<MapPainter::PlacedMark> MapPainter::shareMarks(const Viewport& viewport) const {
    const auto chosen = std::ranges::count_if(
        content_.shares, [](SiteShare each) { return each.standing != Standing::Never; });
    const double radius = std::clamp(siteSpacing(viewport, scene_, static_cast<int>(chosen)) / 7,
                                     hollowRadius(viewport, scene_) + 1, 6.5);
    std::vector<PlacedMark> marks;
    for (const Standing standing : {Standing::Marginal, Standing::Core}) {
        for (const int site : scene_.data().placedByWeight) {
            if (content_.shares[site].standing != standing) continue;
            const Mark mark = standing == Standing::Core
                                  ? Mark{Mark::Kind::Equipped, radius}
                                  : Mark{Mark::Kind::Marginal, radius + 0.5, content_.shares[site].share};
            marks.push_back({site, viewport.toPixel(*scene_.data().place(site)), mark});
        }
    }
    // The sites most in doubt are named first.
    std::ranges::stable_sort(marks, {},
                             [](const PlacedMark& each) { return std::abs(each.mark.share - 0.5); });
    return marks;
}

std::vector<QLineF> MapPainter::linesOf(const Problem::Link& link, const Viewport& viewport) const {
    const MapGeometry& geometry = *scene_.data().geometry;
    const QPointF from = viewport.toPixel(*geometry.places[link.first]);
    const QPointF to = viewport.toPixel(*geometry.places[link.second]);
    if (!geometry.projection) return {{from, to}};

    const Position a = *geometry.positions[link.first];
    const Position b = *geometry.positions[link.second];
    const double eastA = geometry.projection->eastOfCentre(a.x);
    const double eastB = geometry.projection->eastOfCentre(b.x);
    if (std::abs(eastA - eastB) <= 180) return {{from, to}};

    // The short way round leaves the map on one side and comes back on the other.
    const double edge = std::copysign(180.0, eastA);
    const double way = 360 - std::abs(eastA - eastB);
    const double latitude = std::lerp(a.y, b.y, way > 0 ? std::abs(edge - eastA) / way : 0);
    return {{from, viewport.toPixel(geometry.projection->project(edge, latitude))},
            {viewport.toPixel(geometry.projection->project(-edge, latitude)), to}};
}

std::size_t MapPainter::paintLinks(QPainter& painter, const MapInk& ink, const Viewport& viewport,
                                   Drawing& drawing) const {
    const std::size_t most = areaOf(viewport) < 200'000 ? 100 : 150;
    const std::vector<Problem::Link> links = tally_.strongestLinks(most);
    const double widest = std::clamp(std::sqrt(areaOf(viewport)) / 130, 3.0, 5.0);
    const QRectF shown = viewport.rect().adjusted(-widest, -widest, widest, widest);
    std::vector<double> shares;
    double coverage = 1e-6;
    for (const Problem::Link& link : links) {
        for (const QLineF& line : linesOf(link, viewport)) {
            const std::optional<QLineF> part = clipLine(line, shown);
            if (!part) continue;
            drawing.links.push_back(*part);
            shares.push_back(static_cast<double>(link.benefit) / static_cast<double>(links.front().benefit));
            coverage += part->length() * widest * shares.back() / areaOf(viewport);
        }
    }
    // The more of the map the links would cover, the thinner and fainter they are. Marks and labels then stay
    // in front, and the time to draw stays bounded.
    const double thinning = std::min(1.0, std::sqrt(0.07 / coverage));
    const double opacity = std::clamp(0.17 / std::sqrt(thinning * coverage + 0.06), 0.3, 0.65);
    paintThinShapes(painter, [&] {
        for (std::size_t index = 0; index < shares.size(); ++index) {
            const QColor colour =
                withOpacity(ink.theme().equipped, opacity * (0.35 + 0.65 * std::sqrt(shares[index])));
            // Qt is quick only with single lines that have flat ends.
            painter.setPen(
                QPen(colour, std::max(0.7, thinning * widest * shares[index]), Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(drawing.links[index]);
        }
    });
    return links.size();
}

void MapPainter::paintLabels(QPainter& painter, MapInk& ink, const Viewport& viewport, int selected,
                             LabelPlacer& placer, Drawing& drawing) const {
    using Emphasis = MapInk::Emphasis;
    using Need = LabelPlacer::Need;
    const MapScene::Data& scene = scene_.data();
    const double lineHeight = ink.labelSize(QStringLiteral("x"), Emphasis::Normal).height();
    const auto room =
        static_cast<std::size_t>(std::clamp(areaOf(viewport) / (32 * lineHeight * lineHeight), 6.0, 70.0));
    const auto tryLabel = [&](const PlacedMark& at, Emphasis emphasis, Need need) {
        QString text = scene.sites[at.site].label;
        if (at.mark.kind == Mark::Kind::Marginal) text += ' ' + formatPercent(at.mark.share);
        if (const auto spot = placer.place(at.centre, at.mark.radius, ink.labelSize(text, emphasis), need)) {
            painter.setPen(QPen(ink.theme().text, 0.7));
            if (spot->leader) painter.drawLine(*spot->leader);
            ink.drawLabel(painter, spot->box.topLeft(), text, emphasis);
            drawing.labels.push_back({at.site, spot->box});
        }
    };

    const auto weighed = std::span(drawing.marks).first(std::min<std::size_t>(drawing.marks.size(), 300));
    for (const PlacedMark& each : weighed) placer.avoid(each.centre, 0.85 * each.mark.radius);
    if (selected >= 0 && scene.place(selected)) {
        const auto found = std::ranges::find(drawing.marks, selected, &PlacedMark::site);
        PlacedMark at = found == drawing.marks.end()
                            ? PlacedMark{selected, viewport.toPixel(*scene.place(selected)), {}}
                            : *found;
        at.mark.radius += 5;
        tryLabel(at, Emphasis::Strong, Need::High);
    }
    for (std::size_t rank = 0; rank < std::min(weighed.size(), 3 * room) && drawing.labels.size() < room;
         ++rank) {
        const PlacedMark& each = weighed[rank];
        if (each.site == selected) continue;
        const bool equipped = tally_.isEquipped(each.site) || showsShares();
        const Emphasis emphasis = !equipped            ? Emphasis::Muted
                                  : differs(each.site) ? Emphasis::Strong
                                                       : Emphasis::Normal;
        const bool matters = rank < room / 2 || isNotable(each.mark.kind);
        tryLabel(each, emphasis, rank < 3 ? Need::High : matters ? Need::Medium : Need::Low);
    }

    // Sites outside the network are named once the view is close enough to hold few.
    std::vector<PlacedMark> hollow;
    for (const int site : scene.placedByWeight) {
        const QPointF centre = viewport.toPixel(*scene.place(site));
        if (viewport.rect().contains(centre)) hollow.push_back({site, centre, {}});
        if (hollow.size() > 2 * room) return;
    }
    for (const PlacedMark& each : hollow) placer.avoid(each.centre, each.mark.radius);
    for (const PlacedMark& each : hollow) {
        const bool marked =
            std::ranges::find(drawing.marks, each.site, &PlacedMark::site) != drawing.marks.end();
        if (!marked && each.site != selected && drawing.labels.size() < room) {
            tryLabel(each, Emphasis::Muted, Need::Low);
        }
    }
}

MapPainter::Drawing MapPainter::paintNetwork(QPainter& painter, MapInk& ink, const Viewport& viewport,
                                             int selected, const QRectF& covered) const {
    Drawing drawing;
    painter.setRenderHint(QPainter::Antialiasing);
    const std::size_t linksDrawn = showsShares() ? 0 : paintLinks(painter, ink, viewport, drawing);

    drawing.marks = showsShares() ? shareMarks(viewport) : networkMarks(viewport);
    MarkThinner thinner(viewport, drawing.marks.size() > 5000 ? 4 : 1);
    const auto isHidden = [&](const PlacedMark& each) { return !thinner.admits(each.centre); };
    std::erase_if(drawing.marks, isHidden);

    // Large marks go under small ones, and the differences over both.
    for (const bool notable : {false, true}) {
        for (const PlacedMark& each : drawing.marks) {
            if (isNotable(each.mark.kind) == notable) ink.drawMark(painter, each.centre, each.mark);
        }
    }

    const std::vector<LegendEntry> entries = legendEntries(viewport, linksDrawn);
    for (const LegendEntry& entry : entries) drawing.legend << entry.text;
    const QRectF legend = paintLegend(painter, ink, viewport.rect(), entries);
    drawing.legendHeight = legend.height();
    LabelPlacer placer(viewport.rect().adjusted(1, 1, -1, -legend.height()));
    placer.reserve(paintScale(painter, ink, viewport, *scene_.data().geometry, legend.top()));
    placer.reserve(covered);
    paintLabels(painter, ink, viewport, selected, placer, drawing);
    return drawing;
}

MapPainter::Drawing MapPainter::paintVectors(QPainter& painter, const Viewport& viewport, const Theme& theme,
                                             const QFont& font) const {
    MapInk ink(theme, font, 0);
    painter.save();
    painter.setClipRect(viewport.rect(), Qt::IntersectClip);
    paintGround(painter, ink, viewport, scene_);
    Drawing drawing = paintNetwork(painter, ink, viewport, -1);
    painter.restore();
    return drawing;
}

}  // namespace waypost::ui
