#include "ui/plan/rule_actions.h"

#include "ui/document/document.h"
#include "ui/document/rule_edits.h"

namespace waypost::ui {

RuleActions::RuleActions(Document& document, QObject* parent)
    : QObject(parent),
      document_(document),
      atMostOne_(new QAction(tr("Equip at Most &One of These Sites"), this)),
      together_(new QAction(tr("Equip All of These Sites or &None"), this)) {
    connect(atMostOne_, &QAction::triggered, this,
            [this] { addRule(document_, {AtMostOne{selectedIds(document_)}}); });
    connect(together_, &QAction::triggered, this,
            [this] { addRule(document_, {Together{selectedIds(document_)}}); });
    connect(&document, &Document::selectionChanged, this, &RuleActions::refresh);
    refresh();
}

void RuleActions::refresh() {
    for (QAction* action : all()) action->setEnabled(document_.selectedSites().size() > 1);
}

std::vector<std::string> selectedIds(const Document& document) {
    std::vector<std::string> ids;
    ids.reserve(document.selectedSites().size());
    for (const int site : document.selectedSites()) ids.push_back(document.study().sites[site].id);
    return ids;
}

}  // namespace waypost::ui
