#include "ui/rules/rule_card.h"

#include "ui/common/icons.h"
#include "ui/common/plain_text.h"
#include "ui/rules/card_list.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace waypost::ui {

RuleCard::RuleCard(QWidget* parent)
    : QFrame(parent),
      switch_(new QCheckBox),
      sentence_(makeWrappedLabel()),
      remark_(new Notice),
      compare_(makeCardButton(tr("Compare"))) {
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    sentence_->setFont(bold);
    switch_->setToolTip(tr("A rule that is switched off is kept, and binds nothing"));
    QToolButton* edit = makeCardButton(tr("Change Rule"), icon(Icon::Edit));
    QToolButton* remove = makeCardButton(tr("Remove Rule"), icon(Icon::Remove));

    // Its place is kept, so that the card holds still during a drag.
    QSizePolicy keepsPlace = compare_->sizePolicy();
    keepsPlace.setRetainSizeWhenHidden(true);
    compare_->setSizePolicy(keepsPlace);
    remark_->setMinimumHeight(2 * fontMetrics().lineSpacing());

    auto* top = new QHBoxLayout;
    top->setSpacing(0);
    top->addWidget(sentence_, 1);
    top->addWidget(edit, 0, Qt::AlignTop);
    top->addWidget(remove, 0, Qt::AlignTop);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 3, 3, 4);
    grid->setVerticalSpacing(0);
    grid->setHorizontalSpacing(4);
    grid->setColumnStretch(1, 1);
    grid->addWidget(switch_, 0, 0);
    grid->addLayout(top, 0, 1, 1, 2);
    grid->addWidget(remark_, 1, 1);
    grid->addWidget(compare_, 1, 2);

    connect(switch_, &QCheckBox::clicked, this, &RuleCard::switched);
    connect(edit, &QToolButton::clicked, this, &RuleCard::editAsked);
    connect(remove, &QToolButton::clicked, this, &RuleCard::removeAsked);
    connect(compare_, &QToolButton::clicked, this, &RuleCard::compareAsked);
}

void RuleCard::showRule(const QString& sentence, bool on) {
    switch_->setChecked(on);
    switch_->setAccessibleName(sentence);
    sentence_->setText(sentence);
    sentence_->setEnabled(on);
}

void RuleCard::showRemark(const QString& remark, Notice::Tone tone, const QString& swaps) {
    remark_->say(remark, tone);
    compare_->setVisible(!swaps.isEmpty());
    compare_->setToolTip(plainToolTip(tr("The best network without this rule"), swaps));
}

void RuleCard::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    emit editAsked();
}

}  // namespace waypost::ui
