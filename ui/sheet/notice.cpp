#include "ui/sheet/notice.h"

#include "ui/common/icons.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"

#include <QAccessible>
#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>

namespace waypost::ui {

Notice::Notice(QWidget* parent) : QWidget(parent), icon_(new QLabel), label_(makePlainLabel()) {
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(icon_);
    layout->addWidget(label_, 1);
    showTone();
}

void Notice::say(const QString& text, Tone tone) {
    if (text == label_->text() && tone == tone_) return;
    label_->setText(text);
    tone_ = tone;
    showTone();
    if (tone == Tone::Error) {
        QAccessibleEvent alert(label_, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

QString Notice::text() const {
    return label_->text();
}

void Notice::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) showTone();
}

void Notice::showTone() {
    const Theme theme = Theme::of(palette());
    QPalette colours;
    colours.setColor(QPalette::WindowText, tone_ == Tone::Error     ? theme.error
                                           : tone_ == Tone::Warning ? theme.text
                                                                    : theme.mutedText);
    label_->setPalette(colours);
    icon_->setVisible(tone_ != Tone::Plain);
    const int side = fontMetrics().height();
    icon_->setPixmap(
        icon(tone_ == Tone::Error ? Icon::Error : Icon::Warning).pixmap({side, side}, devicePixelRatio()));
}

}  // namespace waypost::ui
