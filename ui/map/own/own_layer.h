#pragma once

#include "ui/map/layers/layer.h"

namespace waypost::ui {

class TileStore;

/// One of Study::layers, opened. In the legend it gives its credit, or a note if it cannot be drawn.
class OwnLayer : public Layer {
    Q_DECLARE_TR_FUNCTIONS(OwnLayer)

public:
    explicit OwnLayer(MapLayer description) : description_(std::move(description)) {}

    [[nodiscard]] bool isStill() const override { return true; }
    void explain(const Canvas& canvas, std::vector<LegendEntry>& legend) const override;

    [[nodiscard]] const MapLayer& description() const { return description_; }
    [[nodiscard]] QString name() const { return QString::fromStdString(description_.name).simplified(); }

    /// Why it is not drawn, or not whole, as a sentence. Empty if all is well.
    [[nodiscard]] virtual QString problemOn(const MapGeometry& geometry) const = 0;

    /// Does the slow work for a map ahead of its first frame.
    virtual void prepareFor(const MapGeometry& /*geometry*/) const {}

    /// Where its tiles arrive, if it has any.
    [[nodiscard]] virtual const TileStore* tiles() const { return nullptr; }

protected:
    [[nodiscard]] static QString needsGlobe();

private:
    MapLayer description_;
};

}  // namespace waypost::ui
