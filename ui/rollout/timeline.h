#pragma once

#include <QAbstractSlider>
#include <QTimer>

namespace waypost::ui {

/// A stop for each period, to click, drag along, step through or play. Its value is the period.
class Timeline : public QAbstractSlider {
    Q_OBJECT

public:
    explicit Timeline(QWidget* parent = nullptr);

    /// Keeps the period, and from the last one stays at the last.
    void setLabels(const QStringList& labels);

    /// Ticked while it plays. From the last period it plays from the first.
    [[nodiscard]] QAction* playAction() const { return play_; }

    [[nodiscard]] QPointF positionOf(int period) const;
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] double pitch() const;
    void setPlaying(bool playing);

    QStringList labels_;
    QAction* play_;
    QTimer beat_;
};

}  // namespace waypost::ui
