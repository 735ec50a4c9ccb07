#pragma once

#include <QRadioButton>

namespace waypost::ui {

/// A radio button drawn as one segment of a strip. Lay the strip out without spacing.
class SegmentButton : public QRadioButton {
public:
    enum class Place { First, Middle, Last };

    SegmentButton(const QString& text, Place place, QWidget* parent = nullptr);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    [[nodiscard]] bool hitButton(const QPoint& point) const override { return rect().contains(point); }
    void paintEvent(QPaintEvent* event) override;

private:
    Place place_;
};

}  // namespace waypost::ui
