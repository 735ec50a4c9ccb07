#include "ui/plan/question_bar.h"

#include "planning/rule_parts.h"
#include "ui/common/editing_finished.h"
#include "ui/common/icons.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/plan/question_slider.h"
#include "ui/plan/segment_button.h"
#include "ui/planner/planner.h"

#include <QButtonGroup>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QShortcut>
#include <QToolButton>
#include <QToolTip>

#include <cmath>

namespace waypost::ui {

QuestionBar::QuestionBar(Planner& planner, QWidget* parent)
    : QWidget(parent), planner_(planner), kinds_(new QButtonGroup(this)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(new QLabel(tr("Choose by")));
    row->addLayout(makeKindButtons());

    slider_ = new QuestionSlider(this);
    slider_->setObjectName("questionSlider");
    valueBox_ = new QLineEdit(this);
    valueBox_->setObjectName("questionValue");
    valueBox_->setAlignment(Qt::AlignRight);
    valueBox_->setFixedWidth(fontMetrics().horizontalAdvance(QStringLiteral("0,000,000,000,000")));
    refusal_ = valueBox_->addAction(icon(Icon::Error), QLineEdit::LeadingPosition);
    unit_ = makePlainLabel();
    unit_->setObjectName("questionUnit");
    unit_->setForegroundRole(QPalette::PlaceholderText);
    stepLeft_ = makeStepButton(-1);
    stepRight_ = makeStepButton(1);

    row->addSpacing(10);
    row->addWidget(slider_, 1);
    row->addSpacing(10);
    row->addWidget(valueBox_);
    row->addWidget(unit_);
    row->addWidget(stepLeft_);
    row->addWidget(stepRight_);

    connect(slider_, &QuestionSlider::valuePicked, this, [this](double value) {
        planner_.ask({slider_->scale().kind(), value});
    });
    connect(slider_, &QSlider::sliderPressed, &planner, &Planner::beginDrag);
    connect(slider_, &QSlider::sliderReleased, &planner, &Planner::endDrag);
    onEditingFinished(valueBox_, this, [this] { takeTypedValue(); });
    new QShortcut(
        Qt::Key_Escape, valueBox_,
        [this] {
            valueBox_->setModified(false);
            showQuestion();
        },
        Qt::WidgetShortcut);
    connect(&planner, &Planner::regimesChanged, this, &QuestionBar::showScale);
    connect(&planner, &Planner::frontierChanged, this, &QuestionBar::showGaps);
    connect(&planner, &Planner::answerChanged, this, &QuestionBar::showQuestion);
    showScale();
}

QLayout* QuestionBar::makeKindButtons() {
    using enum Question::Kind;
    auto* strip = new QHBoxLayout;
    strip->setSpacing(0);
    for (const Question::Kind kind : {Penalty, Size, Budget, Margin}) {
        const auto place = kind == Penalty  ? SegmentButton::Place::First
                           : kind == Margin ? SegmentButton::Place::Last
                                            : SegmentButton::Place::Middle;
        auto* button = new SegmentButton(questionName(kind), place, this);
        button->setToolTip(plainToolTip(questionDescription(kind)));
        button->setAccessibleDescription(questionDescription(kind));
        kinds_->addButton(button, static_cast<int>(kind));
        strip->addWidget(button);
    }
    connect(kinds_, &QButtonGroup::idClicked, this,
            [this](int id) { planner_.askBy(static_cast<Question::Kind>(id)); });
    return strip;
}

QToolButton* QuestionBar::makeStepButton(int steps) {
    auto* button = new QToolButton(this);
    button->setObjectName(steps < 0 ? "stepLeft" : "stepRight");
    button->setIcon(icon(steps < 0 ? Icon::Previous : Icon::Next));
    button->setAutoRepeat(true);
    connect(button, &QToolButton::clicked, this, [this, steps] { slider_->step(steps); });
    return button;
}

void QuestionBar::growNetwork(int steps) {
    slider_->step(slider_->scale().kind() == Question::Kind::Penalty ? -steps : steps);
}

void QuestionBar::focusSlider() {
    wantsFocus_ = !slider_->isEnabled();
    slider_->setFocus();
}

void QuestionBar::focusValue() {
    valueBox_->setFocus(Qt::ShortcutFocusReason);
    valueBox_->selectAll();
}

void QuestionBar::showScale() {
    const Results& results = planner_.results();
    const Question::Kind kind = results.question.kind;
    slider_->setScale(QuestionScale(results, kind));
    showGaps();
    const QString unit = results.study ? UnitNames(*results.study).asked(kind) : QString();
    unit_->setText(unit);
    unit_->setVisible(!unit.isEmpty());
    slider_->setUnit(unit);
    slider_->setAccessibleName(questionName(kind));
    valueBox_->setAccessibleName(tr("%1, exact value").arg(questionName(kind)));
    valueBox_->setToolTip(plainToolTip(questionDescription(kind)));

    const bool growsRight = kind != Question::Kind::Penalty;
    for (QToolButton* button : {stepLeft_, stepRight_}) {
        const bool grows = (button == stepRight_) == growsRight;
        button->setText(grows ? tr("Larger network") : tr("Smaller network"));
        button->setToolTip(button->text());
        button->setEnabled(!slider_->scale().isEmpty());
    }
    setEnabled(!results.isEmpty());
    if (!results.isEmpty() && std::exchange(wantsFocus_, false)) slider_->setFocus();
    showQuestion();
}

/// A budget's scale starts at the cheapest allowed network, and every penalty or margin has an answer.
void QuestionBar::showGaps() {
    const Results& results = planner_.results();
    slider_->setGaps(results.question.kind == Question::Kind::Size ? sizesWithoutAnswer(results)
                                                                   : std::vector<std::pair<int, int>>());
}

void QuestionBar::showQuestion() {
    const Results& results = planner_.results();
    const Question& question = results.question;
    if (question.kind != slider_->scale().kind()) return showScale();

    kinds_->button(static_cast<int>(question.kind))->setChecked(true);
    slider_->showValue(question.value);
    slider_->setAccessibleDescription(results.answer ? sitesText(results.answer->network.size()) : QString());

    // A proof that arrives must not overwrite what the planner is typing.
    if (valueBox_->hasFocus() && valueBox_->isModified()) return;
    valueBox_->setText(results.isEmpty() ? QString() : formatExact(question.value));
    refusal_->setVisible(false);
}

void QuestionBar::takeTypedValue() {
    if (!valueBox_->isModified()) return;
    const Question::Kind kind = planner_.results().question.kind;
    const std::optional<double> value = parseNumber(valueBox_->text());
    if (!value) {
        return refuse(
            tr("Enter a number, such as %1.").arg(formatExact(kind == Question::Kind::Size ? 12 : 1250.5)));
    }
    if (*value < 0) return refuse(tr("Enter zero or more."));
    if (kind == Question::Kind::Size && *value != std::floor(*value)) {
        return refuse(tr("Enter a whole number of sites."));
    }

    valueBox_->setModified(false);
    planner_.ask({kind, *value});
    showQuestion();
}

void QuestionBar::refuse(const QString& reason) {
    refusal_->setToolTip(reason);
    refusal_->setVisible(true);
    QToolTip::showText(valueBox_->mapToGlobal(valueBox_->rect().bottomLeft()), reason, valueBox_);
    if (!valueBox_->hasFocus()) showQuestion();
}

}  // namespace waypost::ui
