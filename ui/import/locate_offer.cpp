#include "ui/import/locate_offer.h"

#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/locate/locate_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace waypost::ui {

LocateOffer::LocateOffer(QWidget* parent)
    : QWidget(parent),
      take_(new QCheckBox(tr("&Locate the sites by name or code"), this)),
      rest_(makePlainLabel({}, this)) {
    rest_->setObjectName("locateCounts");
    auto* button = new QPushButton(tr("&Review Places…"), this);
    button->setAutoDefault(false);
    button->setToolTip(tr("See the places on a map, settle the doubtful ones, or give a table of postcodes"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(take_);
    layout->addWidget(button);
    layout->addWidget(rest_, 1);
    connect(button, &QPushButton::clicked, this, &LocateOffer::review);
    connect(take_, &QCheckBox::clicked, this, &LocateOffer::waitToBeAsked);
    connect(take_, &QCheckBox::toggled, this, &LocateOffer::changed);
    hide();
}

void LocateOffer::offer(std::shared_ptr<const Study> study, const std::vector<geo::SiteLocation>& locations) {
    delete std::exchange(dialog_, nullptr);
    study_ = std::move(study);
    placements_.clear();
    for (int site = 0; site < std::ssize(locations); ++site) {
        if (locations[site].verdict == geo::Verdict::Found)
            placements_.push_back({site, locations[site].matches.front().position});
    }
    setVisible(!locations.empty());
    if (locations.empty()) return;
    showCounts();
    if (decides_) {
        take_->setChecked(study_->coordinates == Coordinates::None &&
                          5 * placements_.size() >= 4 * study_->sites.size());
    }
    if (take_->isChecked()) emit changed();
}

std::shared_ptr<const Study> LocateOffer::study() const {
    if (!study_ || !take_->isChecked() || placements_.empty()) return study_;
    auto placed = std::make_shared<Study>(*study_);
    applyPlacements(*placed, placements_);
    return placed;
}

void LocateOffer::review() {
    if (dialog_ == nullptr) {
        dialog_ = new LocateDialog(study_, this);
        connect(dialog_, &QDialog::accepted, this, [this] {
            placements_ = dialog_->placements();
            showCounts();
            waitToBeAsked();
            take_->setChecked(true);
            emit changed();
        });
    }
    dialog_->open();
}

void LocateOffer::showCounts() {
    const auto lacking =
        std::ranges::count_if(study_->sites, [](const Site& site) { return !site.position; });
    const auto found = std::ranges::count_if(
        placements_, [&](const SitePlacement& placement) { return !study_->sites[placement.site].position; });
    take_->setEnabled(!placements_.empty());
    rest_->setText(found == 0 ? tr("No place was found for certain.")
                              : tr("Places found: %1 of %2.").arg(formatCount(found), formatCount(lacking)));
}

}  // namespace waypost::ui
