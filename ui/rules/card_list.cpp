#include "ui/rules/card_list.h"

#include "ui/common/plain_text.h"

#include <QEvent>
#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>

namespace waypost::ui {

CardList::CardList(MakeCard make, QWidget* parent)
    : QScrollArea(parent), make_(std::move(make)), column_(new QVBoxLayout), cardColumn_(new QVBoxLayout) {
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    cardColumn_->setSpacing(4);
    column_->setContentsMargins(8, 0, 8, 4);
    column_->addLayout(cardColumn_);
    column_->addStretch();
    auto* page = new QWidget;
    page->setLayout(column_);
    setWidget(page);
}

void CardList::addAbove(QWidget* widget) {
    column_->insertWidget(column_->indexOf(cardColumn_), widget);
}

void CardList::addBelow(QWidget* widget) {
    column_->insertWidget(column_->count() - 1, widget);
}

void CardList::setCount(int count) {
    while (std::ssize(cards_) < count) {
        cardColumn_->addWidget(cards_.emplace_back(make_(static_cast<int>(cards_.size()))));
    }
    for (int index = 0; index < std::ssize(cards_); ++index) cards_[index]->setVisible(index < count);
}

QSize CardList::sizeHint() const {
    const int wrapped = widget()->heightForWidth(viewport()->width());
    return {QScrollArea::sizeHint().width(), wrapped < 0 ? widget()->sizeHint().height() : wrapped};
}

bool CardList::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize) updateGeometry();
    return QScrollArea::eventFilter(watched, event);
}

QLabel* makeWrappedLabel(const QString& text, bool muted) {
    QLabel* label = makePlainLabel(text);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    if (muted) label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QToolButton* makeCardButton(const QString& text, const QIcon& sign) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setIcon(sign);
    button->setAutoRaise(!sign.isNull());
    if (!sign.isNull()) button->setToolTip(text);
    return button;
}

}  // namespace waypost::ui
