#include "ui/plan/slider_access.h"

#include "ui/plan/question_slider.h"

#include <QAccessibleWidget>

namespace waypost::ui {
namespace {

class SliderAccess : public QAccessibleWidget, public QAccessibleValueInterface {
public:
    explicit SliderAccess(QuestionSlider* slider) : QAccessibleWidget(slider, QAccessible::Slider) {}

    void* interface_cast(QAccessible::InterfaceType type) override {
        return type == QAccessible::ValueInterface ? static_cast<QAccessibleValueInterface*>(this)
                                                   : QAccessibleWidget::interface_cast(type);
    }

    [[nodiscard]] QString text(QAccessible::Text which) const override {
        return which == QAccessible::Value ? slider().valueText() : QAccessibleWidget::text(which);
    }

    [[nodiscard]] QVariant currentValue() const override { return slider().shownValue(); }
    [[nodiscard]] QVariant minimumValue() const override { return valueAtEnd(0); }
    [[nodiscard]] QVariant maximumValue() const override { return valueAtEnd(1); }
    [[nodiscard]] QVariant minimumStepSize() const override {
        return slider().scale().kind() == Question::Kind::Size ? 1 : 0;
    }

    void setCurrentValue(const QVariant& asked) override {
        const double value =
            std::clamp(asked.toDouble(), minimumValue().toDouble(), maximumValue().toDouble());
        slider().pick(slider().scale().kind() == Question::Kind::Size ? std::round(value) : value);
    }

private:
    [[nodiscard]] QuestionSlider& slider() const { return *static_cast<QuestionSlider*>(object()); }

    [[nodiscard]] double valueAtEnd(double position) const {
        return slider().scale().isEmpty() ? slider().shownValue() : slider().scale().valueAt(position);
    }
};

QAccessibleInterface* makeSliderAccess(const QString& /*className*/, QObject* object) {
    auto* slider = qobject_cast<QuestionSlider*>(object);
    return slider ? new SliderAccess(slider) : nullptr;
}

}  // namespace

void installSliderAccess() {
    QAccessible::installFactory(makeSliderAccess);  // Qt ignores a factory that it has already.
}

}  // namespace waypost::ui
