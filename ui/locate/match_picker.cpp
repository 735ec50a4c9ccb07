#include "ui/locate/match_picker.h"

#include "ui/common/icons.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace waypost::ui {

MatchPicker::MatchPicker(QWidget* parent)
    : QWidget(parent),
      caption_(makePlainLabel({}, this)),
      search_(new QLineEdit(this)),
      list_(new QListWidget(this)),
      use_(new QPushButton(tr("&Use This Place"), this)),
      place_(new QPushButton(tr("Put on the &Map"), this)),
      leave_(new QPushButton(tr("Gi&ve No Position"), this)) {
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    search_->setPlaceholderText(tr("Search for another name or code, such as Springfield, IL"));
    search_->setAccessibleName(tr("Search for a place"));
    search_->setClearButtonEnabled(true);
    list_->setAccessibleName(tr("Places"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setFixedHeight(5 * (fontMetrics().height() + 4));
    place_->setCheckable(true);
    place_->setToolTip(tr("Then click on the map where the site is"));
    leave_->setToolTip(tr("The site stays in the study, but not on the map"));

    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {use_, place_, leave_}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(caption_);
    layout->addWidget(search_);
    layout->addWidget(list_);
    layout->addLayout(buttons);

    connect(search_, &QLineEdit::textEdited, this, &MatchPicker::search);
    connect(list_, &QListWidget::itemDoubleClicked, this, &MatchPicker::useCurrent);
    connect(use_, &QPushButton::clicked, this, &MatchPicker::useCurrent);
    connect(leave_, &QPushButton::clicked, this, [this] { emit chosen(std::nullopt); });
}

void MatchPicker::showNothing(const QString& reason) {
    showSite(reason, {}, {});
    for (QWidget* widget : std::initializer_list<QWidget*>{search_, list_, place_, leave_})
        widget->setEnabled(false);
}

void MatchPicker::showSite(const QString& caption, std::vector<geo::Match> matches,
                           const std::optional<geo::Match>& used) {
    for (QWidget* widget : std::initializer_list<QWidget*>{search_, list_, place_, leave_})
        widget->setEnabled(true);
    caption_->setText(caption);
    search_->clear();
    place_->setChecked(false);
    if (used && std::ranges::count(matches, *used) == 0) matches.insert(matches.begin(), *used);
    own_ = std::move(matches);
    used_ = used;
    list(own_);
}

bool MatchPicker::isPlacing() const {
    return place_->isChecked();
}

void MatchPicker::list(std::vector<geo::Match> matches) {
    listed_ = std::move(matches);
    list_->clear();
    for (const geo::Match& match : listed_) {
        auto* item = new QListWidgetItem(describe(match), list_);
        item->setToolTip(plainToolTip(item->text()));
        if (match == used_) item->setIcon(icon(Icon::Proven));
        if (match == used_ || list_->count() == 1) list_->setCurrentItem(item);
    }
    use_->setEnabled(!listed_.empty());
}

void MatchPicker::search() {
    const QString text = search_->text().trimmed();
    list(text.isEmpty() ? own_ : geo::searchPlaces(text.toStdString()));
}

void MatchPicker::useCurrent() {
    if (list_->currentRow() >= 0) emit chosen(geo::Match(listed_.at(list_->currentRow())));
}

QString MatchPicker::describe(const geo::Match& match) const {
    const QString title = QString::fromStdString(match.title());
    switch (match.kind) {
        case geo::PlaceKind::Town:
            if (match.district.empty())
                return tr("%1 (population %2)").arg(title, formatCompact(match.population));
            return tr("%1 (in %2, population %3)")
                .arg(title, QString::fromStdString(match.district), formatCompact(match.population));
        case geo::PlaceKind::District: return tr("%1 (district)").arg(title);
        case geo::PlaceKind::Province: return tr("%1 (province or state)").arg(title);
        case geo::PlaceKind::Airport: return tr("%1 (airport)").arg(title);
        case geo::PlaceKind::Port: return tr("%1 (port)").arg(title);
        case geo::PlaceKind::Postcode: return tr("%1 (postcode)").arg(title);
        default: return tr("%1 (country)").arg(title);
    }
}

// What the search box and the list leave unused comes here, before Enter could close the dialog.
void MatchPicker::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        useCurrent();
    } else if (event->key() == Qt::Key_Down && search_->hasFocus()) {
        list_->setFocus();
    } else if (event->key() == Qt::Key_Escape && isPlacing()) {
        place_->setChecked(false);
    } else {
        QWidget::keyPressEvent(event);
    }
}

}  // namespace waypost::ui
