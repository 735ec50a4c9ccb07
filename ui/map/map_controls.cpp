#include "ui/map/map_controls.h"

#include "ui/common/icons.h"
#include "ui/map/scene_data.h"
#include "ui/map/site_search.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QStringListModel>
#include <QToolButton>

namespace waypost::ui {

MapControls::MapControls(QWidget* parent)
    : QFrame(parent),
      search_(new QLineEdit(this)),
      suggestions_(new QStringListModel(this)),
      completer_(new QCompleter(suggestions_, this)) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setCursor(Qt::ArrowCursor);
    setAttribute(Qt::WA_NoMousePropagation);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->setSizeConstraint(QLayout::SetFixedSize);

    search_->setPlaceholderText(tr("Name or id"));
    search_->setAccessibleName(tr("Site to find"));
    search_->setFixedWidth(11 * fontMetrics().height());
    search_->installEventFilter(this);
    search_->hide();
    row->addWidget(search_);
    completer_->setWidget(search_);
    completer_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_->setMaxVisibleItems(10);
    connect(search_, &QLineEdit::textEdited, this, &MapControls::suggest);
    connect(completer_, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& index) { choose(index.row()); });

    const auto addButton = [&](Icon picture, const QString& name, const QString& key, auto action) {
        auto* button = new QToolButton(this);
        button->setIcon(icon(picture));
        button->setAutoRaise(true);
        button->setAccessibleName(name);
        button->setToolTip(tr("%1 (%2)").arg(name, key));
        // The map itself has a key for each, which keeps the way through the window by Tab short.
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, this, action);
        row->addWidget(button);
    };
    addButton(Icon::Search, tr("Find a site"), QStringLiteral("/"),
              [this] { search_->isVisible() ? closeSearch() : openSearch(); });
    addButton(Icon::Remove, tr("Zoom out"), QStringLiteral("−"), &MapControls::zoomOutRequested);
    addButton(Icon::Add, tr("Zoom in"), QStringLiteral("+"), &MapControls::zoomInRequested);
    addButton(Icon::Fit, tr("Fit the map"), tr("Home"), &MapControls::fitRequested);
}

void MapControls::setScene(const MapScene& scene) {
    scene_ = scene;
    matches_.clear();
    if (search_->hasFocus()) suggest(search_->text());
}

void MapControls::openSearch() {
    search_->clear();
    matches_.clear();
    search_->show();
    search_->setFocus();
}

void MapControls::closeSearch() {
    completer_->popup()->hide();
    if (parentWidget()->window()->focusWidget() == search_) parentWidget()->setFocus();
    search_->hide();
}

void MapControls::suggest(const QString& text) {
    matches_ = searchSites(scene_, text, completer_->maxVisibleItems());
    QStringList names;
    for (const int match : matches_) {
        const MapSite& site = scene_.data().sites[match];
        const auto isNamesake = [&](int other) {
            return other != match && scene_.data().sites[other].label == site.label;
        };
        names << (std::ranges::any_of(matches_, isNamesake) ? tr("%1 (%2)").arg(site.label, site.id)
                                                            : site.label);
    }
    if (text.trimmed().isEmpty()) {
        completer_->popup()->hide();
        return;
    }
    suggestions_->setStringList(names.isEmpty() ? QStringList{tr("No such site on the map")} : names);
    completer_->complete();
    completer_->popup()->setCurrentIndex(completer_->completionModel()->index(0, 0));
}

void MapControls::choose(int row) {
    if (row < 0 || row >= std::ssize(matches_) || search_->isHidden()) return;
    const int site = matches_[row];
    closeSearch();
    emit siteFound(site);
}

bool MapControls::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key == Qt::Key_Escape) closeSearch();
        if (key == Qt::Key_Return || key == Qt::Key_Enter) {
            choose(std::max(0, completer_->popup()->currentIndex().row()));
        }
        if (key == Qt::Key_Escape || key == Qt::Key_Return || key == Qt::Key_Enter) return true;
    }
    return QFrame::eventFilter(watched, event);
}

}  // namespace waypost::ui
