#pragma once

#include <QPushButton>

namespace waypost::ui {

/// A large button with an icon, a title and a line or two of explanation, all plain text.
class CardButton : public QPushButton {
public:
    CardButton(const QIcon& icon, const QString& title, const QString& explanation, int lines,
               QWidget* parent = nullptr);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {200, sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int lines_;
};

}  // namespace waypost::ui
