#pragma once

#include <QWidget>

class QButtonGroup;
class QLabel;
class QLineEdit;
class QToolButton;

namespace waypost::ui {

class Planner;
class QuestionSlider;

/// Asks the question: its kind, the slider, a box for an exact value, and two buttons that take a step.
class QuestionBar : public QWidget {
    Q_OBJECT

public:
    explicit QuestionBar(Planner& planner, QWidget* parent = nullptr);

    /// Steps to the next larger network, or smaller if `steps` is negative, whichever way the slider runs.
    void growNetwork(int steps);

    /// At once, or as soon as there are results to slide through.
    void focusSlider();
    void focusValue();

private:
    [[nodiscard]] QLayout* makeKindButtons();
    [[nodiscard]] QToolButton* makeStepButton(int steps);
    void showScale();
    void showGaps();
    void showQuestion();
    void takeTypedValue();
    void refuse(const QString& reason);

    Planner& planner_;
    QButtonGroup* kinds_;
    QuestionSlider* slider_;
    QLineEdit* valueBox_;
    QLabel* unit_ = nullptr;
    QAction* refusal_;
    QToolButton* stepLeft_;
    QToolButton* stepRight_;
    bool wantsFocus_ = false;
};

}  // namespace waypost::ui
