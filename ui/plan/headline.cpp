#include "ui/plan/headline.h"

#include "planning/verdict.h"
#include "ui/common/icons.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"
#include "ui/plan/headline_figures.h"
#include "ui/planner/planner.h"
#include "ui/planner/table_text.h"

#include <QHBoxLayout>
#include <QPainter>

namespace waypost::ui {

/// A figure over its caption. Its size ignores the text, so that nothing shifts or is laid out during a drag.
class Headline::Tile : public QWidget {
public:
    using QWidget::QWidget;

    void showFigure(CaptionedFigure figure) {
        if (figure == figure_) return;
        figure_ = std::move(figure);
        setAccessibleName((withUnit(figure_.value, figure_.unit) + u' ' + figure_.caption).trimmed());
        setAccessibleDescription(figure_.warning);
        setToolTip(plainToolTip(figure_.warning.isEmpty() ? accessibleName() : figure_.warning));
        update();
    }

    [[nodiscard]] QSize minimumSizeHint() const override {
        return {40, QFontMetrics(valueFont()).height() + fontMetrics().height()};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme theme = Theme::of(palette());
        const double strength = isEnabled() ? 1 : 0.4;
        QPainter painter(this);
        const bool warns = !figure_.warning.isEmpty();
        const auto write = [&](const QString& text, QPoint start, const QColor& colour) {
            const QString shown = painter.fontMetrics().elidedText(text, Qt::ElideRight, width() - start.x());
            painter.setPen(withOpacity(warns ? theme.warning : colour, strength));
            painter.drawText(start, shown);
            return painter.fontMetrics().horizontalAdvance(shown);
        };
        const int baseline = QFontMetrics(valueFont()).ascent();
        painter.setFont(valueFont());
        const int valueWidth = write(figure_.value, {0, baseline}, theme.text);
        painter.setFont(font());
        write(figure_.unit, {valueWidth + fontMetrics().averageCharWidth() * 2 / 3, baseline}, theme.text);

        const int signSize = warns ? fontMetrics().ascent() : 0;
        const int bottom = height() - fontMetrics().descent() - 1;
        if (warns) icon(Icon::Warning).paint(&painter, 0, bottom + 2 - signSize, signSize, signSize);
        write(figure_.caption, {warns ? signSize + 3 : 0, bottom}, theme.mutedText);
    }

private:
    [[nodiscard]] QFont valueFont() const {
        QFont large = font();
        large.setPointSizeF(large.pointSizeF() * 1.35);
        large.setWeight(QFont::DemiBold);
        return large;
    }

    CaptionedFigure figure_;
};

/// An icon and a few words on a tinted pill, at the trailing edge of a place as wide as `widestText` needs.
class Headline::Badge : public QWidget {
public:
    Badge(const QString& widestText, QWidget* parent) : QWidget(parent), widestText_(widestText) {
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    }

    void showText(const QString& text, std::optional<Icon> sign, QColor Theme::*colour,
                  const QString& explanation) {
        if (text == accessibleName() && explanation == accessibleDescription()) return;
        setAccessibleName(text);
        setAccessibleDescription(explanation);
        setToolTip(plainToolTip(explanation));
        sign_ = sign ? icon(*sign) : QIcon();
        colour_ = colour;
        update();
    }

    [[nodiscard]] QSize sizeHint() const override {
        return {pillWidth(widestText_), fontMetrics().height() + 12};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (accessibleName().isEmpty()) return;
        const QColor colour = Theme::of(palette()).*colour_;
        const QRect pill = rect().adjusted(std::max(0, width() - pillWidth(accessibleName())), 0, 0, 0);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(withOpacity(colour, 0.45));
        painter.setBrush(withOpacity(colour, 0.1));
        painter.drawRoundedRect(QRectF(pill).adjusted(0.5, 0.5, -0.5, -0.5), height() / 2.0, height() / 2.0);

        const QRect signBox(pill.left() + padding, (height() - signSize) / 2, signSize, signSize);
        sign_.paint(&painter, signBox);
        painter.setPen(colour);
        painter.drawText(pill.adjusted(sign_.isNull() ? 0 : signSize, 0, 0, 0), Qt::AlignCenter,
                         accessibleName());
    }

private:
    static constexpr int padding = 9;
    static constexpr int signSize = 16;

    [[nodiscard]] int pillWidth(const QString& text) const {
        return fontMetrics().horizontalAdvance(text) + signSize + 3 * padding;
    }

    QString widestText_;
    QIcon sign_;
    QColor Theme::*colour_ = &Theme::mutedText;
};

Headline::Headline(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      proof_(new Badge(proofText(false, 0.00088), this)),
      estimate_(new Badge(tr("Estimated flows"), this)),
      demand_(planner) {
    constexpr std::array names{"sizeFigure", "shareFigure",   "benefitFigure",
                               "costFigure", "outcomeFigure", "rangeFigure"};
    constexpr std::array widths{10, 10, 18, 20, 21, 20};
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    for (std::size_t index = 0; index < tiles_.size(); ++index) {
        tiles_[index] = new Tile(this);
        tiles_[index]->setObjectName(names[index]);
        tiles_[index]->setMaximumWidth(widths[index] * fontMetrics().averageCharWidth() * 2);
        row->addWidget(tiles_[index], widths[index]);
    }
    row->addStretch();
    proof_->setObjectName("proofBadge");
    estimate_->setObjectName("estimateBadge");
    row->addWidget(estimate_);
    row->addWidget(proof_);

    connect(&planner, &Planner::answerChanged, this, &Headline::showFigures);
    connect(&planner, &Planner::regimesChanged, this, &Headline::showFigures);
    connect(&planner, &Planner::frontierChanged, this, &Headline::showFigures);
    connect(&planner, &Planner::partsChanged, this, &Headline::showFigures);
    connect(&planner, &Planner::stateChanged, this, &Headline::showProof);
    demand_.set({budgetRiskPart()});
    showFigures();
}

void Headline::showFigures() {
    const Results& results = planner_.results();
    std::array<CaptionedFigure, 6> shown;
    if (results.answer) {
        const HeadlineFigures figures(results);
        shown = {figures.size(),    figures.share(),
                 figures.benefit(), figures.cost(),
                 figures.outcome(), results.problem->hasReach() ? figures.reached() : figures.range()};
    }
    for (std::size_t index = 0; index < tiles_.size(); ++index) {
        tiles_[index]->showFigure(shown[index]);
        tiles_[index]->setVisible(!results.answer || !shown[index].caption.isEmpty());
    }

    const Estimate estimate = results.study ? results.study->scenario().assumptions.estimate : Estimate::None;
    estimate_->setVisible(estimate != Estimate::None);
    estimate_->showText(tr("Estimated flows"), Icon::Warning, &Theme::warning,
                        tr("The flows are not measured, but estimated from the sites' total volumes: %1.")
                            .arg(estimateName(estimate)));
    showProof();
}

void Headline::showProof() {
    const std::optional<Answer>& answer = planner_.results().answer;
    for (Tile* tile : tiles_) tile->setEnabled(!planner_.isStale());
    if (planner_.isStale()) {
        proof_->showText(planner_.isSearching() ? tr("Solving…") : tr("Out of date"), {}, &Theme::mutedText,
                         tr("What is shown belongs to the data before the last change."));
    } else if (!answer && (planner_.results().isEmpty() || planner_.results().refusal())) {
        proof_->showText({}, {}, &Theme::mutedText, {});
    } else if (!answer) {
        proof_->showText(planner_.isSearching() ? tr("Searching…") : tr("None found yet"), Icon::Unproven,
                         &Theme::warning,
                         tr("No allowed network has been found so far, though there may be one."));
    } else if (answer->limitedByRounding) {
        proof_->showText(proofText(*answer), Icon::Unproven, &Theme::warning, roundingCaution());
    } else if (answer->proven) {
        proof_->showText(proofText(true, 0), Icon::Proven, &Theme::good,
                         tr("No other network answers this question better."));
    } else {
        proof_->showText(proofText(*answer), Icon::Unproven, &Theme::warning,
                         planner_.isSearching()
                             ? tr("A better network may exist, but by no more than this. The search goes on.")
                             : tr("A better network may exist, but by no more than this. Choose Plan ▸ "
                                  "Continue to search on."));
    }
}

}  // namespace waypost::ui
