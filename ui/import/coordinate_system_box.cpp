#include "ui/import/coordinate_system_box.h"

#include "geo/coordinate_system.h"
#include "ui/common/plain_text.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QStandardItemModel>

namespace waypost::ui {

CoordinateSystemBox::CoordinateSystemBox(QWidget* parent)
    : QLineEdit(parent), found_(new QStandardItemModel(this)), completer_(new QCompleter(found_, this)) {
    setAccessibleName(tr("Coordinate system"));
    setClearButtonEnabled(true);
    completer_->setWidget(this);
    completer_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_->setCompletionRole(Qt::UserRole);
    completer_->setMaxVisibleItems(10);
    completer_->popup()->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QLineEdit::textEdited, this, &CoordinateSystemBox::search);
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this,
            &CoordinateSystemBox::choose);
}

void CoordinateSystemBox::showSystem(const QString& given, const QString& otherwise) {
    setPlaceholderText(otherwise);
    setToolTip(plainToolTip(given.isEmpty() ? otherwise : given,
                            tr("Type a code such as EPSG:27700, or search by name or country.")));
    if (hasFocus() && isModified()) return;
    setText(given);
    setCursorPosition(0);
}

void CoordinateSystemBox::search() {
    constexpr std::size_t mostShown = 60;
    if (text().trimmed().isEmpty()) return choose({});
    searching_.start<std::vector<geo::CoordinateSystem>>({
        .work = [words = text().toStdString()](
                    const auto&) { return geo::searchCoordinateSystems(words, mostShown); },
        .done =
            [this](const std::vector<geo::CoordinateSystem>& systems) {
                found_->clear();
                for (const geo::CoordinateSystem& system : systems) {
                    auto* item =
                        new QStandardItem(QString::fromStdString(system.title() + " – " + system.areaName));
                    item->setData(QString::fromStdString(system.code), Qt::UserRole);
                    found_->appendRow(item);
                }
                if (hasFocus())
                    completer_->complete(QRect(0, 0, 90 * fontMetrics().averageCharWidth(), height()));
            },
    });
}

void CoordinateSystemBox::choose(const QString& code) {
    searching_.cancel();
    completer_->popup()->hide();
    setText(code);
    emit chosen(code);
}

void CoordinateSystemBox::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && completer_->popup()->isVisible() && completer_->popup()->currentIndex().isValid()) {
        choose(completer_->popup()->currentIndex().data(Qt::UserRole).toString());
    } else if (isEnter && isModified()) {
        choose(text().trimmed());
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

}  // namespace waypost::ui
