#pragma once

#include "ui/plan/question_scale.h"

#include <QPixmap>
#include <QSlider>

namespace waypost::ui {

/// A slider over a QuestionScale, with a tick at each breakpoint and round values beneath.
///
/// A click moves the handle there at once. Arrow keys and the wheel take a step, and the page keys five.
class QuestionSlider : public QSlider {
    Q_OBJECT

public:
    explicit QuestionSlider(QWidget* parent = nullptr);

    void setScale(QuestionScale scale);
    [[nodiscard]] const QuestionScale& scale() const { return scale_; }

    /// Hatches these runs of sizes, each from its first to its last, as having no answer.
    void setGaps(std::vector<std::pair<int, int>> gaps);

    /// Emits nothing, and leaves the handle under the mouse during a drag.
    void showValue(double value);
    [[nodiscard]] double shownValue() const { return shownValue_; }

    /// For screen readers: the value that is shown, with this unit.
    void setUnit(const QString& unit) { unit_ = unit; }
    [[nodiscard]] QString valueText() const;

    /// Where the middle of the handle is for a value.
    [[nodiscard]] QPoint pointOf(double value) const;

    void step(int steps);
    void pick(double value);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void valuePicked(double value);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] QStyleOptionSlider styleOption() const;

    /// What the middle of the handle sweeps.
    [[nodiscard]] QRect track() const;
    [[nodiscard]] double xOf(double value, const QRect& track) const;
    [[nodiscard]] QRectF boxOf(const std::pair<int, int>& gap) const;
    void drawRuler();
    void dragTo(double x);

    QuestionScale scale_;
    std::vector<std::pair<int, int>> gaps_;
    QString unit_;
    double shownValue_ = 0;
    double grabOffset_ = 0;
    int wheelTurn_ = 0;
    QPixmap ruler_;  ///< Ticks and values, drawn once for all the frames of a drag.
};

}  // namespace waypost::ui
