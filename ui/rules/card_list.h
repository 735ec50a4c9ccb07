#pragma once

#include <QScrollArea>

#include <functional>
#include <vector>

class QLabel;
class QToolButton;
class QVBoxLayout;

namespace waypost::ui {

/// A scrolling column of cards, with other widgets above and below. Cards are used again as the list changes,
/// so that the focus stays where it is.
class CardList : public QScrollArea {
    Q_OBJECT

public:
    using MakeCard = std::function<QWidget*(int index)>;

    explicit CardList(MakeCard make, QWidget* parent = nullptr);

    void addAbove(QWidget* widget);
    void addBelow(QWidget* widget);

    void setCount(int count);

    template <class Card>
    [[nodiscard]] Card& card(int index) const {
        return *static_cast<Card*>(cards_.at(index));
    }

    /// As tall as its contents, so that a short list leaves its room to what is under it.
    [[nodiscard]] QSize sizeHint() const override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    MakeCard make_;
    QVBoxLayout* column_;
    QVBoxLayout* cardColumn_;
    std::vector<QWidget*> cards_;
};

/// Plain text that wraps, and never widens the panel.
[[nodiscard]] QLabel* makeWrappedLabel(const QString& text = {}, bool muted = false);

/// A flat button for a card.
[[nodiscard]] QToolButton* makeCardButton(const QString& text, const QIcon& sign = {});

}  // namespace waypost::ui
