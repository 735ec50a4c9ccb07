#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/chart_key.h"

#include <optional>
#include <vector>

namespace waypost::ui {

/// What one method gives up at each size.
struct NestingSeries {
    QString name;
    int firstSize = 0;
    std::vector<double>
        losses;               ///< From `firstSize` on, as shares of the frontier's benefit. NaN leaves a gap.
    int style = 0;            ///< Chooses colour and dashes, so that a method can keep them.
    bool emphasised = false;  ///< Drawn bolder: the methods being compared.
};

/// The price of nesting across all sizes, for several methods, with the worst loss named.
class NestingChart : public Chart {
    Q_OBJECT

public:
    explicit NestingChart(QWidget* parent = nullptr);

    /// `proven` says whether the losses are against a frontier that is proven at every size.
    void setSeries(std::vector<NestingSeries> series, bool proven);

    /// Empty where networks are compared by their cost, which no point of this chart tells of.
    void setCurrent(std::optional<int> k);

    [[nodiscard]] bool isEmpty() const override;

signals:
    /// By a click, a drag or an arrow key.
    void sizePicked(int k);

protected:
    void plotData(QCustomPlot& plot, const Theme& theme) override;
    void paintNotes(QPainter& painter, const Theme& theme) const override;
    void paintMarker(QPainter& painter, const Theme& theme) const override;
    [[nodiscard]] QString describe(QPointF point) const override;
    void pick(QPointF point) override;
    void step(QPoint direction) override;

private:
    struct Peak {
        int k = 0;
        double share = 0;
        int style = 0;
        bool emphasised = false;
    };

    void findPeaks();
    void labelPeaks(QPainter& painter, const Theme& theme) const;
    [[nodiscard]] int nearestSize(double k) const;

    std::vector<NestingSeries> series_;
    std::vector<Peak> peaks_;  ///< Of the series that lose anything, the emphasised first.
    std::vector<KeyEntry> key_;
    bool proven_ = true;
    int smallestSize_ = 0;
    int largestSize_ = 0;
    std::optional<int> current_;
};

}  // namespace waypost::ui
