#pragma once

#include <QWidget>

class QLabel;

namespace waypost::ui {

/// A line of plain text that explains or warns, with an icon so that colour is not needed.
class Notice : public QWidget {
    Q_OBJECT

public:
    enum class Tone { Plain, Warning, Error };

    explicit Notice(QWidget* parent = nullptr);

    void say(const QString& text, Tone tone = Tone::Plain);
    [[nodiscard]] QString text() const;
    [[nodiscard]] Tone tone() const { return tone_; }

protected:
    void changeEvent(QEvent* event) override;

private:
    void showTone();

    QLabel* icon_;
    QLabel* label_;
    Tone tone_ = Tone::Plain;
};

}  // namespace waypost::ui
