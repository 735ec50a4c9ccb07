#include "ui/map/layers/layers.h"
#include "ui/map/spacing.h"

#include <QPainter>

#include <algorithm>

namespace waypost::ui {
namespace {

class DotLayer : public Layer {
    Q_DECLARE_TR_FUNCTIONS(DotLayer)

public:
    explicit DotLayer(bool plain) : plain_(plain) {}

    [[nodiscard]] bool isStill() const override { return plain_; }

    void paint(Canvas& canvas) const override {
        using enum Mark::Kind;
        const MapScene& scene = canvas.state.scene();
        const MapScene::Data& data = scene.data();
        const CatchmentTally* catchments = canvas.state.catchments();
        const SiteColouring* colouring = canvas.state.colouring();
        const double radius = hollowRadius(canvas.viewport, scene);
        const double idleRadius =
            std::clamp(siteSpacing(canvas.viewport, scene, scene.siteCount()) / 16, 0.75, 2.25);
        const auto dotOf = [&](int site) -> Mark {
            if (data.sites[site].weight == 0 && data.activeCount > 0) return {Idle, idleRadius};
            if (catchments) {
                return catchments->servingSite(site) >= 0 ? Mark{Reached, std::max(1.0, 0.7 * radius)}
                                                          : Mark{LeftOut, std::max(1.5, 0.9 * radius)};
            }
            const int index = colouring && colouring->scheme == SiteColouring::Scheme::Texts
                                  ? colouring->classAt(site)
                                  : -1;
            if (index < 0) return {Unequipped, radius};
            return classMark(*colouring, index, canvas.theme(), HollowInClass, radius + 0.25);
        };

        canvas.painter.setRenderHint(QPainter::Antialiasing);
        MarkThinner thinner(canvas.viewport, scene.siteCount() > 5000 ? 5 : 2);
        for (const int site : data.placedByWeight) {
            if (!plain_ && canvas.state.tally().isEquipped(site)) continue;
            const std::optional<QPointF> pixel = canvas.pixelOf(site);
            if (pixel && thinner.admits(*pixel)) canvas.ink.drawMark(canvas.painter, *pixel, dotOf(site));
        }
    }

    void explain(const Canvas& canvas, std::vector<LegendEntry>& legend) const override {
        const MapScene::Data& scene = canvas.scene();
        if (const CatchmentTally* catchments = canvas.state.catchments()) {
            int reached = 0;
            int leftOut = 0;
            for (int town = 0; town < std::ssize(scene.sites); ++town) {
                if (scene.sites[town].weight > 0) ++(catchments->servingSite(town) >= 0 ? reached : leftOut);
            }
            legend.push_back({tr("%Ln reached", "towns", reached), Mark{Mark::Kind::Reached, 2.25}});
            legend.push_back({tr("%Ln left out", "towns", leftOut), Mark{Mark::Kind::LeftOut, 3}});
        }
        if (!canvas.state.content().comparison && scene.activeCount > 0 &&
            scene.activeCount < std::ssize(scene.placedByWeight)) {
            legend.push_back({tr("No flows"), Mark{Mark::Kind::Idle, 1.5}});
        }
    }

private:
    bool plain_;
};

}  // namespace

SharedLayer dotLayer(bool plain) {
    static const SharedLayer plainDots = std::make_shared<DotLayer>(true);
    static const SharedLayer tellingDots = std::make_shared<DotLayer>(false);
    return plain ? plainDots : tellingDots;
}

}  // namespace waypost::ui
