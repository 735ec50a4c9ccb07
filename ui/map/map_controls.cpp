#include "ui/map/map_controls.h"

#include "ui/map/scene_data.h"
#include "ui/map/site_search.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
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

    addButtons();
}

QToolButton* MapControls::addButton(Icon picture, const QString& name, const QString& key) {
    auto* button = new QToolButton(this);
    button->setIcon(icon(picture));
    button->setAutoRaise(true);
    button->setAccessibleName(name);
    button->setToolTip(tr("%1 (%2)").arg(name, key));
    // The map itself has a key for each, which keeps the way through the window by Tab short.
    button->setFocusPolicy(Qt::NoFocus);
    layout()->addWidget(button);
    return button;
}

void MapControls::addButtons() {
    const auto add = [this](Icon picture, const QString& name, const QString& key, auto action) {
        QToolButton* button = addButton(picture, name, key);
        connect(button, &QToolButton::clicked, this, action);
        return button;
    };
    add(Icon::Search, tr("Find a site"), QStringLiteral("/"),
        [this] { search_->isVisible() ? closeSearch() : openSearch(); });
    box_ = add(Icon::Box, tr("Select sites with a box"), tr("Shift+drag"),
               [this](bool on) { emit toolChosen(on ? MapTool::Box : MapTool::Pan); });
    lasso_ = add(Icon::Lasso, tr("Select sites with a lasso"), tr("L"),
                 [this](bool on) { emit toolChosen(on ? MapTool::Lasso : MapTool::Pan); });
    add(Icon::Remove, tr("Zoom out"), QStringLiteral("−"), &MapControls::zoomOutRequested);
    add(Icon::Add, tr("Zoom in"), QStringLiteral("+"), &MapControls::zoomInRequested);
    add(Icon::Fit, tr("Fit the map"), tr("Home"), &MapControls::fitRequested);
    add(Icon::FrameNetwork, tr("Frame the network"), tr("N"), &MapControls::frameRequested);

    QToolButton* shown = addButton(Icon::Layers, tr("Colours, links and layers"), tr("Menu key"));
    auto* menu = new QMenu(shown);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        menu->clear();
        emit menuOpening(menu);
    });
    connect(shown, &QToolButton::clicked, menu,
            [shown, menu] { menu->popup(shown->mapToGlobal(shown->rect().bottomLeft())); });

    whole_ = add(Icon::WholeWindow, tr("Give the map the whole window"), tr("F11"),
                 &MapControls::wholeWindowRequested);
    for (QToolButton* button : {box_, lasso_, whole_}) button->setCheckable(true);
    offerSelectionTools(false);
}

void MapControls::offerSelectionTools(bool offered) {
    box_->setVisible(offered);
    lasso_->setVisible(offered);
}

void MapControls::showTool(MapTool tool) {
    box_->setChecked(tool == MapTool::Box);
    lasso_->setChecked(tool == MapTool::Lasso);
}

void MapControls::showWholeWindow(bool whole) {
    whole_->setChecked(whole);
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
