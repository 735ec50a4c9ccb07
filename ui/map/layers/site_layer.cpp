#include "ui/common/numbers.h"
#include "ui/map/layers/layers.h"
#include "ui/map/spacing.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <limits>

namespace waypost::ui {
namespace {

using PlacedMark = MapDrawing::PlacedMark;

bool standsOut(Mark::Kind kind) {
    using enum Mark::Kind;
    return kind == OnlyLeft || kind == OnlyRight || kind == MissingLeft || kind == MissingRight ||
           kind == Marginal;
}

/// Marks of sites that are not open go lowest, and the differences between two networks on top.
int heightOf(Mark::Kind kind) {
    return kind == Mark::Kind::HollowInClass ? 0 : standsOut(kind) ? 2 : 1;
}

/// Whether sites that open later, or have closed, get marks. A small map of one year leaves the future out.
bool marksOtherPeriods(const MapState& state) {
    const SiteColouring* colouring = state.colouring();
    return colouring && (colouring->scheme == SiteColouring::Scheme::Closings ||
                         (colouring->scheme == SiteColouring::Scheme::Openings && !state.style().panelScale));
}

/// The median distance from the leading sites to their nearest neighbours in the network.
double crowding(const MapScene::Data& scene, std::span<const int> sites) {
    std::vector<QPointF> places;
    for (const int site : sites.first(std::min<std::size_t>(sites.size(), 300))) {
        if (const std::optional<QPointF>& place = scene.place(site)) places.push_back(*place);
    }
    std::vector<double> nearest(std::clamp<std::size_t>(places.size(), 1, 30),
                                std::numeric_limits<double>::infinity());
    for (std::size_t lead = 0; lead < std::min(nearest.size(), places.size()); ++lead) {
        for (std::size_t other = 0; other < places.size(); ++other) {
            const QPointF away = places[lead] - places[other];
            if (other != lead) nearest[lead] = std::min(nearest[lead], QPointF::dotProduct(away, away));
        }
    }
    std::ranges::sort(nearest);
    return std::sqrt(nearest[nearest.size() / 2]);
}

bool isLeftMap(const MapState& state) {
    const std::optional<MapComparison>& comparison = state.content().comparison;
    return comparison && comparison->side == MapSide::Left;
}

/// Of sites that would hide each other, only the first gets a mark.
template <class MarkOf>
std::vector<PlacedMark> placeMarks(const Canvas& canvas, std::span<const int> sites, MarkOf markOf) {
    MarkThinner thinner(canvas.viewport, sites.size() > 5000 ? 4 : 1);
    std::vector<PlacedMark> marks;
    marks.reserve(sites.size());
    for (const int site : sites) {
        const std::optional<QPointF> pixel = canvas.pixelOf(site);
        if (pixel && thinner.admits(*pixel)) marks.push_back({site, *pixel, markOf(site)});
    }
    return marks;
}

std::vector<PlacedMark> networkMarks(const Canvas& canvas) {
    using enum Mark::Kind;
    const MapState& state = canvas.state;
    const MapScene::Data& scene = canvas.scene();
    const NetworkTally& tally = state.tally();
    const SiteColouring* colouring = state.colouring();
    const std::optional<Amount>& panelScale = state.style().panelScale;

    // A shape needs more room than a dot to be told apart.
    const double smallest =
        hollowRadius(canvas.viewport, state.scene()) + (colouring || state.catchments() ? 1.75 : 0.75);
    const double roomy = std::clamp(std::sqrt(canvas.viewport.area()) / 48, 7.0, 14.0);
    const double largest = panelScale
                               ? 0.9 * roomy
                               : std::clamp(0.85 * crowding(scene, tally.sites()) * canvas.viewport.scale(),
                                            0.62 * roomy, roomy);
    const auto most = static_cast<double>(
        panelScale.value_or(tally.sites().empty() ? 0 : tally.adds(tally.sites().front())));

    const bool anyRequired = scene.problem.smallestSize() > 0;
    const auto equippedMark = [&](int site) -> Mark {
        const double share = most > 0 ? std::max(0.0, static_cast<double>(tally.adds(site)) / most) : 0.25;
        const double radius = std::max(smallest, largest * std::sqrt(share));
        const bool required = anyRequired && scene.problem.site(site).status == Status::Required;
        if (state.differs(site))
            return {isLeftMap(state) ? OnlyLeft : OnlyRight, std::max(smallest + 2, 0.9 * radius)};
        if (!colouring)
            return required ? Mark{Required, std::max(4.0, 0.89 * radius)} : Mark{Equipped, radius};
        return classMark(*colouring, colouring->classAt(site), canvas.theme(),
                         required ? RequiredInClass : InClass, required ? std::max(4.5, radius) : radius);
    };
    const bool hasPeriods = colouring && marksOtherPeriods(state);
    const auto isOfOtherPeriod = [&](int site) { return hasPeriods && colouring->classAt(site) >= 0; };
    const auto markOf = [&](int site) -> Mark {
        if (tally.isEquipped(site)) return equippedMark(site);
        if (state.differs(site)) return {isLeftMap(state) ? MissingRight : MissingLeft, smallest + 0.5};
        if (!isOfOtherPeriod(site)) return {Excluded, smallest + 0.5};
        return classMark(*colouring, colouring->classAt(site), canvas.theme(), HollowInClass, smallest - 0.5);
    };

    std::vector<int> sites = tally.sites();
    const bool compares = state.content().comparison.has_value();
    if (compares)
        std::stable_partition(sites.begin(), sites.end(), [&](int site) { return state.differs(site); });
    const bool marksExcluded = !state.catchments() && scene.problem.largestSize() < scene.problem.siteCount();
    if (compares || hasPeriods || marksExcluded) {
        std::ranges::copy_if(scene.placedByWeight, std::back_inserter(sites), [&](int site) {
            return !tally.isEquipped(site) &&
                   (state.differs(site) || isOfOtherPeriod(site) ||
                    (marksExcluded && scene.problem.site(site).status == Status::Excluded));
        });
    }
    return placeMarks(canvas, sites, markOf);
}

std::vector<PlacedMark> shareMarks(const Canvas& canvas) {
    const MapScene& scene = canvas.state.scene();
    const std::vector<SiteShare>& shares = canvas.state.content().shares;
    const auto chosen =
        std::ranges::count_if(shares, [](SiteShare each) { return each.standing != Standing::Never; });
    const double radius = std::clamp(siteSpacing(canvas.viewport, scene, static_cast<int>(chosen)) / 7,
                                     hollowRadius(canvas.viewport, scene) + 1, 6.5);
    std::vector<int> sites;
    for (const Standing standing : {Standing::Marginal, Standing::Core}) {
        std::ranges::copy_if(scene.data().placedByWeight, std::back_inserter(sites),
                             [&](int site) { return shares[site].standing == standing; });
    }
    // The sites most in doubt are named first.
    std::ranges::stable_sort(sites, {}, [&](int site) {
        return shares[site].standing == Standing::Core ? 0.5 : std::abs(shares[site].share - 0.5);
    });
    return placeMarks(canvas, sites, [&](int site) {
        return shares[site].standing == Standing::Core
                   ? Mark{Mark::Kind::Equipped, radius}
                   : Mark{Mark::Kind::Marginal, radius + 0.5, shares[site].share};
    });
}

/// Among more sites than this no label has a free spot, so it keeps clear of the greatest only.
constexpr std::size_t mostToAvoid = 1500;

/// Names sites in order of need, each once, until the map has as many names as it can bear.
class SiteNamer {
    Q_DECLARE_TR_FUNCTIONS(SiteNamer)

public:
    using Emphasis = MapInk::Emphasis;
    using Need = LabelPlacer::Need;

    SiteNamer(Canvas& canvas, LabelPlacer& placer)
        : canvas_(canvas), placer_(placer), tried_(canvas.scene().sites.size()) {
        const double line = canvas.ink.labelSize(QStringLiteral("x"), Emphasis::Normal).height();
        const double sparseness = canvas.state.style().panelScale ? 40 : 32;
        room_ = static_cast<std::size_t>(
            std::clamp(canvas.viewport.area() / (sparseness * line * line), 8.0, 70.0));
    }

    [[nodiscard]] std::size_t room() const { return room_; }
    [[nodiscard]] bool isFull() const { return canvas_.drawing.labels.size() >= room_; }

    void name(int site, double radius, Emphasis emphasis, Need need) {
        if (site < 0 || site >= std::ssize(tried_) || tried_[site]) return;
        tried_[site] = true;
        const std::optional<QPointF> centre = canvas_.pixelOf(site);
        if (!centre) return;
        const QString text = textOf(site);
        const auto spot = placer_.place({*centre, radius}, canvas_.ink.labelSize(text, emphasis), need);
        if (!spot) return;
        if (spot->leader) {
            canvas_.painter.setPen(QPen(canvas_.theme().text, 1.05, Qt::SolidLine, Qt::FlatCap));
            canvas_.painter.drawLine(*spot->leader);
        }
        canvas_.ink.drawLabel(canvas_.painter, spot->box.topLeft(), text, emphasis);
        canvas_.drawing.labels.push_back({site, spot->box, spot->leader.has_value()});
    }

private:
    [[nodiscard]] QString textOf(int site) const {
        const MapState& state = canvas_.state;
        const QString& label = canvas_.scene().sites[site].label;
        if (state.showsShares() && state.content().shares[site].standing == Standing::Marginal) {
            return label + ' ' + formatPercent(state.content().shares[site].share);
        }
        // With more classes than shapes, only colour would tell some apart.
        const SiteColouring* colouring = state.colouring();
        if (!colouring || colouring->classes.size() < Mark::shapeCount || colouring->classAt(site) < 0)
            return label;
        const QString& className = colouring->classes[colouring->classAt(site)];
        return label.endsWith(className) ? label : tr("%1 · %2").arg(label, className);
    }

    Canvas& canvas_;
    LabelPlacer& placer_;
    std::vector<bool> tried_;
    std::size_t room_ = 0;
};

class SiteLayer : public Layer {
    Q_DECLARE_TR_FUNCTIONS(SiteLayer)

public:
    void paint(Canvas& canvas) const override {
        std::vector<PlacedMark>& marks = canvas.drawing.marks;
        marks = canvas.state.showsShares() ? shareMarks(canvas) : networkMarks(canvas);

        // At each height, large marks go under small ones.
        canvas.painter.setRenderHint(QPainter::Antialiasing);
        for (const int height : {0, 1, 2}) {
            for (const PlacedMark& each : marks) {
                if (heightOf(each.mark.kind) == height)
                    canvas.ink.drawMark(canvas.painter, each.centre, each.mark);
            }
        }
        paintRings(canvas);
    }

    void explain(const Canvas& canvas, std::vector<LegendEntry>& legend) const override {
        using enum Mark::Kind;
        const MapState& state = canvas.state;
        const Problem& problem = canvas.scene().problem;
        const auto addIf = [&](bool shown, const QString& text, const Mark& mark) {
            if (shown) legend.push_back({text, mark});
        };
        addIf(state.selection().size() > 1,
              tr("%Ln selected", "sites", static_cast<int>(state.selection().size())), {Selected, 4.5});
        if (state.showsShares()) {
            addIf(true, tr("Chosen in at least %1 of draws").arg(formatPercent(Robustness::coreShare)),
                  {Equipped, 5});
            addIf(true, tr("Less often: the slice is how often"), {Marginal, 5, 0.625});
            addIf(true, tr("Never chosen"), {Unequipped, 2.75});
            return;
        }
        const bool compares = state.content().comparison.has_value();
        const SiteColouring* colouring = state.colouring();
        const auto grey = [&](Mark::Kind kind) { return classMark({}, -1, canvas.theme(), kind, 5); };
        addIf(true, compares ? tr("In both") : tr("Equipped, sized by benefit"),
              colouring ? grey(InClass) : Mark{Equipped, 5});
        const auto isHollow = [](const PlacedMark& each) {
            return each.mark.kind == Mark::Kind::HollowInClass;
        };
        if (colouring && marksOtherPeriods(state) &&
            (state.style().panelScale || std::ranges::any_of(canvas.drawing.marks, isHollow))) {
            addIf(true,
                  colouring->scheme == SiteColouring::Scheme::Closings ? tr("Hollow shapes have closed")
                                                                       : tr("Hollow shapes open later"),
                  {HollowInClass, 3.5, 0, Mark::Shape::Diamond, canvas.theme().unequipped.rgb()});
        }
        addIf(compares, tr("Only here"), {isLeftMap(state) ? OnlyLeft : OnlyRight, 4.25});
        addIf(compares, tr("Only in the other"), {isLeftMap(state) ? MissingRight : MissingLeft, 3.75});
        addIf(!compares && !state.catchments(), tr("Not equipped"), {Unequipped, 2.75});
        addIf(problem.smallestSize() > 0, tr("Required"),
              colouring ? grey(RequiredInClass) : Mark{Required, 4.5});
        addIf(!state.catchments() && problem.largestSize() < problem.siteCount(), tr("Excluded"),
              {Excluded, 3.5});
    }

    void label(Canvas& canvas, LabelPlacer& placer) const override {
        using Emphasis = MapInk::Emphasis;
        using Need = LabelPlacer::Need;
        const MapState& state = canvas.state;
        const MapDrawing& drawing = canvas.drawing;
        const auto isIn = [&](int site) { return state.showsShares() || state.tally().isEquipped(site); };
        for (const PlacedMark& each :
             std::span(drawing.marks).first(std::min(drawing.marks.size(), mostToAvoid))) {
            const LabelPlacer::Disc disc{each.centre, each.mark.radius};
            each.mark.kind == Mark::Kind::Excluded ? placer.avoid(disc) : placer.addRival(disc);
        }

        SiteNamer namer(canvas, placer);
        namer.name(state.current(), drawing.radiusOf(state.current()) + 5, Emphasis::Strong, Need::High);
        namer.name(state.litSite(), drawing.radiusOf(state.litSite()), Emphasis::Strong, Need::High);
        for (const Problem::Link& link : state.litLinks()) {
            namer.name(link.second, drawing.radiusOf(link.second) + 2.5,
                       isIn(link.second) ? Emphasis::Normal : Emphasis::Muted, Need::Medium);
        }
        const std::vector<int>& notable = state.content().notable;
        for (std::size_t rank = 0; rank < std::min(notable.size(), 3 * namer.room()) && !namer.isFull();
             ++rank) {
            namer.name(notable[rank], drawing.radiusOf(notable[rank]), Emphasis::Strong, Need::Medium);
        }
        if (state.style().panelScale && !notable.empty()) return;

        for (std::size_t rank = 0; rank < std::min(drawing.marks.size(), 3 * namer.room()) && !namer.isFull();
             ++rank) {
            const PlacedMark& each = drawing.marks[rank];
            const Emphasis emphasis = !isIn(each.site)           ? Emphasis::Muted
                                      : state.differs(each.site) ? Emphasis::Strong
                                                                 : Emphasis::Normal;
            const bool matters = rank < namer.room() || standsOut(each.mark.kind);
            namer.name(each.site, each.mark.radius, emphasis,
                       rank < 3  ? Need::High
                       : matters ? Need::Medium
                                 : Need::Low);
        }
        nameDots(canvas, placer, namer);
    }

private:
    static void paintRings(Canvas& canvas) {
        const MapState& state = canvas.state;
        if (state.selection().empty()) return;
        std::vector<double> radii(canvas.scene().sites.size(), hollowRadius(canvas.viewport, state.scene()));
        for (const PlacedMark& each : canvas.drawing.marks) radii[each.site] = each.mark.radius;
        MarkThinner thinner(canvas.viewport, 3);
        const auto ring = [&](int site, Mark::Kind kind, double gap) {
            const std::optional<QPointF> pixel = canvas.pixelOf(site);
            if (!pixel || !thinner.admits(*pixel)) return;
            canvas.ink.drawMark(canvas.painter, *pixel, {kind, std::round(radii[site]) + gap});
        };
        for (const int site : state.selection()) {
            ring(site, Mark::Kind::Selected, state.selection().size() == 1 ? 3.5 : 2);
        }
        for (const Problem::Link& link : state.litLinks()) ring(link.second, Mark::Kind::Partner, 1.75);
    }

    /// Sites outside the network are named once the view is close enough to hold few.
    static void nameDots(const Canvas& canvas, LabelPlacer& placer, SiteNamer& namer) {
        constexpr double radius = 3;
        std::vector<int> inView;
        for (const int site : canvas.scene().placedByWeight) {
            const std::optional<QPointF> pixel = canvas.pixelOf(site);
            if (!pixel || !canvas.viewport.rect().contains(*pixel)) continue;
            if (inView.size() == mostToAvoid) break;
            inView.push_back(site);
            placer.avoid({*pixel, radius});
        }
        if (inView.size() > 2 * namer.room() || canvas.state.style().panelScale) return;
        for (const int site : inView) {
            if (namer.isFull()) break;
            namer.name(site, radius, MapInk::Emphasis::Muted, LabelPlacer::Need::Low);
        }
    }
};

}  // namespace

SharedLayer siteLayer() {
    static const SharedLayer layer = std::make_shared<SiteLayer>();
    return layer;
}

std::vector<LegendEntry> classEntries(const MapState& state, const Theme& theme) {
    const SiteColouring* colouring = state.colouring();
    if (!colouring) return {};
    const auto entryOf = [&](const QString& name, int index) {
        constexpr qsizetype longest = 32;
        return LegendEntry{.text = name.size() > longest ? name.left(longest - 1) + u'…' : name,
                           .mark = classMark(*colouring, index, theme, Mark::Kind::InClass, 4.25),
                           .siteClass = index};
    };
    std::vector<LegendEntry> entries{{colouring->title, {}, LegendEntry::Swatch::Heading}};
    for (int index = 0; index < colouring->classes.size(); ++index) {
        entries.push_back(entryOf(colouring->classes[index], index));
    }
    bool anyRest = false;
    for (const int site : state.tally().sites()) {
        const int index = colouring->classAt(site);
        if (index < 0) anyRest = true;
        if (index >= 0) ++entries[1 + index].importance;
    }
    if (anyRest && !colouring->restName.isEmpty()) entries.push_back(entryOf(colouring->restName, -1));
    return entries;
}

}  // namespace waypost::ui
