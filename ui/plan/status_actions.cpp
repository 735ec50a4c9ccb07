#include "ui/plan/status_actions.h"

#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"

#include <algorithm>

namespace waypost::ui {

StatusActions::StatusActions(Document& document, QObject* parent)
    : QObject(parent),
      document_(document),
      require_(makeAction(Status::Required)),
      exclude_(makeAction(Status::Excluded)) {
    require_->setIconText(tr("Require"));
    require_->setToolTip(tr("Put the selected site in every network of this scenario"));
    exclude_->setIconText(tr("Exclude"));
    exclude_->setToolTip(tr("Keep the selected site out of every network of this scenario"));
    connect(&document, &Document::selectionChanged, this, &StatusActions::refresh);
    connect(&document, &Document::changed, this, &StatusActions::refresh);
    refresh();
}

QAction* StatusActions::makeAction(Status status) {
    auto* action = new QAction(this);
    action->setCheckable(true);
    connect(action, &QAction::triggered, this, [this, status](bool ticked) {
        const std::vector<int> sites = document_.selectedSites();
        setStatus(document_, sites, ticked ? status : Status::Candidate);
    });
    return action;
}

void StatusActions::refresh() {
    const Study& study = document_.study();
    const std::vector<int>& sites = document_.selectedSites();
    const QString subject = sites.empty()       ? tr("Site")
                            : sites.size() == 1 ? plainMenuText(siteLabel(study.sites[sites.front()]))
                                                : sitesText(std::ssize(sites));
    const auto show = [&](QAction* action, Status status, const QString& text) {
        action->setText(text.arg(subject));
        action->setEnabled(!sites.empty());
        action->setChecked(!sites.empty() && std::ranges::all_of(sites, [&](int site) {
            return document_.assumptions().statusOf(study.sites[site]) == status;
        }));
    };
    show(require_, Status::Required, tr("&Require %1"));
    show(exclude_, Status::Excluded, tr("E&xclude %1"));
}

}  // namespace waypost::ui
