#include "ui/compare/own_sites_dialog.h"

#include "ui/common/plain_text.h"
#include "ui/compare/comparer.h"
#include "ui/document/edits.h"
#include "ui/planner/planner.h"
#include "ui/sheet/notice.h"

#include <QCompleter>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

#include <waypost/error.h>

namespace waypost::ui {

OwnSitesDialog::OwnSitesDialog(Comparer& comparer, SideChoice::Kind kind, QWidget* parent)
    : QDialog(parent),
      comparer_(comparer),
      kind_(kind),
      study_(comparer.planner().results().study),
      finder_(*study_),
      list_(new QPlainTextEdit),
      notice_(new Notice) {
    const bool isOrder = kind == SideChoice::Kind::OwnOrder;
    setWindowTitle(choiceName({kind}));
    list_->setAccessibleName(tr("Sites"));
    list_->setTabChangesFocus(true);
    showSites(comparer.ownSites(kind));

    auto* startFrom =
        new QPushButton(isOrder ? tr("Start from the &Build Order") : tr("Start from the &Plan"));
    startFrom->setAutoDefault(false);
    connect(startFrom, &QPushButton::clicked, this, [this, isOrder] {
        const Results& results = comparer_.planner().results();
        if (!results.answer || results.study->sites != study_->sites) return;
        const Shared<Sequence> steps = isOrder ? planOrderPart(results).in(results) : nullptr;
        showSites(steps && steps->order ? steps->order->sites : results.answer->network.sites);
    });
    auto* extras = new QHBoxLayout;
    extras->addWidget(startFrom);
    if (!isOrder) {
        auto* keep = new QPushButton(tr("&Keep as Scenario"));
        keep->setAutoDefault(false);
        keep->setToolTip(tr("Add a scenario that requires these sites"));
        connect(keep, &QPushButton::clicked, this, &OwnSitesDialog::keepAsScenario);
        extras->addWidget(keep);
    }
    extras->addStretch();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &OwnSitesDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &OwnSitesDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makePlainLabel(isOrder ? tr("Names or ids, one a line, the first to be built first:")
                                             : tr("Names or ids, one a line:")));
    layout->addWidget(list_, 1);
    layout->addWidget(makeSearchBox());
    layout->addLayout(extras);
    layout->addWidget(notice_);
    layout->addWidget(buttons);
    resize(420, 440);
    list_->setFocus();
}

QWidget* OwnSitesDialog::makeSearchBox() {
    QStringList names;
    for (int site = 0; site < std::ssize(study_->sites); ++site) names << finder_.nameOf(site);
    auto* box = new QLineEdit;
    box->setPlaceholderText(tr("Find a site to add"));
    box->setAccessibleName(box->placeholderText());
    auto* completer = new QCompleter(names, box);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    completer->setFilterMode(Qt::MatchContains);
    completer->setWidget(box);
    connect(box, &QLineEdit::textEdited, completer, [completer](const QString& text) {
        completer->setCompletionPrefix(text);
        completer->complete();
    });
    connect(completer, qOverload<const QString&>(&QCompleter::activated), this,
            [this, box](const QString& name) {
                list_->appendPlainText(name);
                box->clear();
            });
    return box;
}

void OwnSitesDialog::showSites(const std::vector<int>& sites) {
    QStringList names;
    for (const int site : sites) names << finder_.nameOf(site);
    list_->setPlainText(names.join(u'\n'));
    list_->moveCursor(QTextCursor::End);
}

bool OwnSitesDialog::takeSites() {
    const Shared<Study> study = comparer_.planner().results().study;
    if (!study) return false;
    try {
        // Newer results may have come in while the dialog was open.
        comparer_.setOwnSites(kind_,
                              (study == study_ ? finder_ : SiteFinder(*study)).read(list_->toPlainText()));
        return true;
    } catch (const InputError& error) {
        notice_->say(QString::fromUtf8(error.what()), Notice::Tone::Error);
        return false;
    }
}

void OwnSitesDialog::accept() {
    if (takeSites()) QDialog::accept();
}

void OwnSitesDialog::keepAsScenario() {
    if (!takeSites()) return;
    Planner& planner = comparer_.planner();
    std::vector<int> sites;
    for (const int site : comparer_.ownSites(kind_)) sites.push_back(planner.documentSite(site));
    std::erase(sites, -1);
    if (sites.empty()) return notice_->say(tr("Name at least one site first."), Notice::Tone::Error);

    Document& document = planner.document();
    const int current = document.study().currentScenario;
    const UndoStep step(document, tr("Keep network as scenario"));
    duplicateScenario(document, current, tr("Own network"));
    std::vector<int> required;
    for (int site = 0; site < std::ssize(document.study().sites); ++site) {
        if (document.assumptions().statusOf(document.study().sites[site]) == Status::Required) {
            required.push_back(site);
        }
    }
    setStatus(document, required, Status::Candidate);
    setStatus(document, sites, Status::Required);
    document.setQuestion({Question::Kind::Size, static_cast<double>(sites.size())});
    switchScenario(document, current);
    QDialog::accept();
}

}  // namespace waypost::ui
