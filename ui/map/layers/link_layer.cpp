#include "ui/common/numbers.h"
#include "ui/map/layers/layers.h"
#include "ui/map/thin_shapes.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {

/// One line, or two when the short way round leaves the map on one side and comes back on the other.
std::vector<QLineF> linesOf(const Problem::Link& link, const Canvas& canvas) {
    const MapGeometry& geometry = *canvas.scene().geometry;
    const std::optional<QPointF> from = canvas.pixelOf(link.first);
    const std::optional<QPointF> to = canvas.pixelOf(link.second);
    if (!from || !to) return {};
    const std::optional<Position>& a = geometry.positions[link.first];
    const std::optional<Position>& b = geometry.positions[link.second];
    if (!geometry.projection || !a || !b) return {{*from, *to}};

    const double eastA = geometry.projection->eastOfCentre(a->x);
    const double eastB = geometry.projection->eastOfCentre(b->x);
    if (std::abs(eastA - eastB) <= 180) return {{*from, *to}};

    const double edge = std::copysign(180.0, eastA);
    const double way = 360 - std::abs(eastA - eastB);
    const double latitude = std::lerp(a->y, b->y, way > 0 ? std::abs(edge - eastA) / way : 0);
    return {{*from, canvas.viewport.toPixel(geometry.projection->project(edge, latitude))},
            {canvas.viewport.toPixel(geometry.projection->project(-edge, latitude)), *to}};
}

class LinkLayer : public Layer {
    Q_DECLARE_TR_FUNCTIONS(LinkLayer)

public:
    void paint(Canvas& canvas) const override {
        if (canvas.state.showsShares()) return;
        canvas.painter.setRenderHint(QPainter::Antialiasing);
        paintThinShapes(canvas.painter, [&] {
            paintServed(canvas);
            paintLit(canvas);
        });
    }

    void explain(const Canvas& canvas, std::vector<LegendEntry>& legend) const override {
        using enum LegendEntry::Swatch;
        const MapState& state = canvas.state;
        const std::vector<Problem::Link>& lit = state.litLinks();
        if (!lit.empty()) {
            const auto served = [&](const Problem::Link& link) { return isServed(link, state); };
            const QColor accent = canvas.theme().accent;
            if (std::ranges::any_of(lit, served))
                legend.push_back({tr("Its main links"), {}, LitLinks, accent});
            if (!std::ranges::all_of(lit, served)) {
                legend.push_back({tr("Its links not served"), {}, UnservedLink, accent});
            }
        }
        if (canvas.drawing.linkCount > 0) legend.push_back({countText(canvas), {}, Links, colourOf(canvas)});
    }

private:
    struct Stroke {
        QLineF line;
        double share = 0;  ///< Of the strongest link's benefit.
        Problem::Link link;
    };

    static QString countText(const Canvas& canvas) {
        const CatchmentTally* catchments = canvas.state.catchments();
        const int drawn = canvas.drawing.linkCount;
        const auto all =
            static_cast<int>(catchments ? catchments->linkCount() : canvas.state.tally().servedLinkCount());
        if (drawn >= all) {
            return catchments ? tr("(|All )%Ln link(s) between catchments", nullptr, all)
                              : tr("(|All )%Ln link(s)", nullptr, all);
        }
        return (catchments ? tr("Strongest %1 of %Ln link(s) between catchments", nullptr, all)
                           : tr("Strongest %1 of %Ln link(s)", nullptr, all))
            .arg(formatCount(drawn));
    }

    static double widestFor(const Viewport& viewport) {
        return std::clamp(std::sqrt(viewport.area()) / 130, 3.0, 5.0);
    }

    /// Grey where colour says something else.
    static QColor colourOf(const Canvas& canvas) {
        return canvas.state.colouring() || canvas.state.catchments() ? canvas.theme().mutedText
                                                                     : canvas.theme().equipped;
    }

    static bool isServed(const Problem::Link& link, const MapState& state) {
        return state.tally().isEquipped(link.first) && state.tally().isEquipped(link.second);
    }

    static std::vector<Stroke> strokesOf(const std::vector<Problem::Link>& links, const Canvas& canvas) {
        const QRectF shown = canvas.viewport.rect().adjusted(-5, -5, 5, 5);
        std::vector<Stroke> strokes;
        for (const Problem::Link& link : links) {
            const double share =
                static_cast<double>(link.benefit) / static_cast<double>(links.front().benefit);
            for (const QLineF& line : linesOf(link, canvas)) {
                if (const auto part = clipLine(line, shown)) strokes.push_back({*part, share, link});
            }
        }
        return strokes;
    }

    static void paintServed(Canvas& canvas) {
        const MapState& state = canvas.state;
        const double area = canvas.viewport.area();
        const int usual = state.style().panelScale || state.catchments() ? 60 : area < 200'000 ? 100 : 150;
        const auto most = static_cast<std::size_t>(std::max(0, state.style().linkCount.value_or(usual)));
        if (most == 0) return;
        const std::vector<Problem::Link> links = state.catchments() ? state.catchments()->strongestLinks(most)
                                                                    : state.tally().strongestLinks(most);
        canvas.drawing.linkCount = static_cast<int>(links.size());

        const std::vector<Stroke> strokes = strokesOf(links, canvas);
        const double widest = widestFor(canvas.viewport);
        double coverage = 1e-6;
        for (const Stroke& stroke : strokes) coverage += stroke.line.length() * widest * stroke.share / area;
        // The more of the map the links would cover, the thinner and fainter they are. Marks and labels then
        // stay in front, and the time to draw stays bounded.
        const double thinning = std::min(1.0, std::sqrt(0.07 / coverage));
        const double opacity = std::clamp(0.17 / std::sqrt(thinning * coverage + 0.06), 0.3, 0.65) *
                               (state.litLinks().empty() ? 1 : 0.45);
        for (const Stroke& stroke : strokes) {
            const QColor colour =
                withOpacity(colourOf(canvas), opacity * (0.35 + 0.65 * std::sqrt(stroke.share)));
            // Qt is quick only with single lines that have flat ends.
            canvas.painter.setPen(
                QPen(colour, std::max(0.7, thinning * widest * stroke.share), Qt::SolidLine, Qt::FlatCap));
            canvas.painter.drawLine(stroke.line);
            canvas.drawing.links.push_back(stroke.line);
        }
    }

    static void paintLit(Canvas& canvas) {
        for (const Stroke& stroke : strokesOf(canvas.state.litLinks(), canvas)) {
            const bool served = isServed(stroke.link, canvas.state);
            const double width = served ? std::max(1.0, widestFor(canvas.viewport) * stroke.share) : 1;
            canvas.painter.setPen(QPen(withOpacity(canvas.theme().accent, 0.85), width,
                                       served ? Qt::SolidLine : Qt::DashLine, Qt::FlatCap));
            canvas.painter.drawLine(stroke.line);
            canvas.drawing.litLinks.push_back(stroke.line);
        }
    }
};

}  // namespace

SharedLayer linkLayer() {
    static const SharedLayer layer = std::make_shared<LinkLayer>();
    return layer;
}

}  // namespace waypost::ui
