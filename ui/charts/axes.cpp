#include "ui/charts/axes.h"

#include "ui/common/numbers.h"

#include <qcustomplot.h>

namespace waypost::ui {
namespace {

class Axes {
    Q_DECLARE_TR_FUNCTIONS(Axes)
};

int roomForTicks(const QCPAxis& axis) {
    const QSize size = axis.parentPlot()->viewport().size();
    const int line = QFontMetrics(axis.tickLabelFont()).height();
    return std::clamp(axis.orientation() == Qt::Horizontal ? (size.width() - 4 * line) / (4 * line)
                                                           : (size.height() - 3 * line) / (2 * line - 4),
                      2, 10);
}

/// Ticks at 1, 2 or 5 times a power of ten, or at the multiples of such a step.
class RoundTicker : public QCPAxisTicker {
public:
    RoundTicker(TickFormat format, int most, bool logarithmic, double smallestStep)
        : format_(format), most_(most), logarithmic_(logarithmic), smallestStep_(smallestStep) {}

protected:
    double getTickStep(const QCPRange& range) override {
        const double least = std::max(range.size() / most_, smallestStep_);
        const double power = std::pow(10.0, std::floor(std::log10(least)));
        double step = 10 * power;
        for (const double factor : {5, 2, 1}) {
            // A step that is longer than the axis would leave it with one tick.
            if (least <= factor * power || (step > range.size() && factor * power >= smallestStep_))
                step = factor * power;
        }
        return step;
    }

    int getSubTickCount(double /*tickStep*/) override { return 0; }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                         int /*precision*/) override {
        return format_(tick);
    }

    QVector<double> createTickVector(double tickStep, const QCPRange& range) override {
        if (!logarithmic_) return QCPAxisTicker::createTickVector(tickStep, range);
        const double decades = std::log10(range.upper / range.lower);
        const int stride = qCeil(decades / most_);
        const QVector<double> factors = 3 * decades <= most_ + 1 ? QVector<double>{1, 2, 5}
                                        : 2 * decades <= most_   ? QVector<double>{1, 3}
                                                                 : QVector<double>{1};
        QVector<double> ticks;
        for (int power = qFloor(std::log10(range.lower) / stride) * stride; power <= std::log10(range.upper);
             power += stride) {
            for (const double factor : factors) ticks << factor * std::pow(10.0, power);
        }
        return ticks;
    }

private:
    TickFormat format_;
    int most_;
    bool logarithmic_;
    double smallestStep_;
};

void setAxis(QCPAxis& axis, const QString& label, const QCPRange& range, QCPAxis::ScaleType scale,
             TickFormat format, double smallestStep = 0) {
    axis.setLabel(label);
    axis.setScaleType(scale);
    axis.setRange(range);
    axis.setTicker(QSharedPointer<RoundTicker>::create(format, roomForTicks(axis),
                                                       scale == QCPAxis::stLogarithmic, smallestStep));
}

}  // namespace

void styleAxes(QCustomPlot& plot, const Theme& theme, const QFont& font) {
    plot.setBackground(theme.background);
    plot.axisRect()->setMinimumMargins({8, 10, 16, 8});
    for (QCPAxis* axis : {plot.xAxis, plot.yAxis}) {
        const QPen line(blend(theme.background, theme.text, 0.4), 1);
        axis->setBasePen(axis == plot.xAxis ? line : QPen(Qt::NoPen));
        axis->setTickPen(line);
        axis->setTickLength(0, axis == plot.xAxis ? 3 : 0);
        axis->setSubTicks(false);
        axis->setTickLabelFont(font);
        axis->setTickLabelColor(theme.mutedText);
        axis->setTickLabelPadding(axis == plot.xAxis ? 2 : 6);
        axis->setLabelFont(font);
        axis->setLabelColor(theme.text);
        axis->setLabelPadding(axis == plot.xAxis ? 1 : 4);
        axis->setPadding(axis == plot.xAxis ? 3 : 5);
        axis->grid()->setPen(QPen(theme.grid, 1));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
}

void setLinearAxis(QCPAxis& axis, const QString& label, double low, double high, TickFormat format) {
    setAxis(axis, label, {low, high > low ? high : low + 1}, QCPAxis::stLinear, format);
}

void setLogAxis(QCPAxis& axis, const QString& label, double low, double high) {
    setAxis(axis, label, {low, high}, QCPAxis::stLogarithmic, formatCompact);
}

QString benefitTitle(const UnitNames& units) {
    return units.benefit.isEmpty() ? titleWithUnit(Axes::tr("Benefit"), units.measured) : units.measured;
}

void setSitesAxis(QCPAxis& axis, int smallest, int largest, int mostForLinear) {
    const TickFormat whole = [](double count) { return formatCount(std::llround(count)); };
    if (largest > mostForLinear && largest > 10 * smallest) {
        setAxis(axis, Axes::tr("Sites (log scale)"), {0.85 * std::max(smallest, 1), 1.15 * largest},
                QCPAxis::stLogarithmic, whole);
    } else {
        const double span = std::max(largest - smallest, 1);
        setAxis(axis, Axes::tr("Sites"), {1.0 * smallest, smallest + 1.04 * span}, QCPAxis::stLinear, whole,
                1);
    }
}

}  // namespace waypost::ui
