#include "ui/compare/side_panel.h"

#include "ui/common/icons.h"
#include "ui/common/plain_text.h"
#include "ui/compare/own_sites_dialog.h"
#include "ui/map/map_view.h"
#include "ui/plan/scene_feed.h"
#include "ui/plan/status_actions.h"
#include "ui/planner/planner.h"
#include "ui/sheet/controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

#include <algorithm>

namespace waypost::ui {

SidePanel::SidePanel(Comparer& comparer, MapSide side, QWidget* parent)
    : QWidget(parent),
      comparer_(comparer),
      side_(side),
      chooser_(new QComboBox),
      ownQuestion_(new QCheckBox(tr("Own question"))),
      caption_(makePlainLabel()),
      map_(new MapView),
      sceneJob_(comparer.planner().runner()) {
    const bool isLeft = side == MapSide::Left;
    setObjectName(isLeft ? "leftSide" : "rightSide");
    chooser_->setAccessibleName(isLeft ? tr("Left side") : tr("Right side"));
    chooser_->setMaxVisibleItems(24);
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(chooser_, &QComboBox::activated, this,
            [this] { comparer_.choose(side_, choices_.at(chooser_->currentData().toInt())); });
    ownQuestion_->setToolTip(
        tr("Answer the question saved in that scenario, in place of meeting the plan on equal terms"));
    connect(ownQuestion_, &QCheckBox::clicked, this,
            [this](bool own) { comparer_.setAsksOwnQuestion(side_, own); });
    auto* type = new QAction(icon(Icon::Edit), tr("Type sites"), this);
    connect(type, &QAction::triggered, this, &SidePanel::typeOwnSites);
    typeSites_ = makeActionButton(type);
    typeSites_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    caption_->setObjectName("caption");
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(chooser_, 1);
    row->addWidget(ownQuestion_);
    row->addWidget(typeSites_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
    layout->addLayout(row);
    layout->addWidget(caption_);
    layout->addWidget(map_, 1);

    Planner& planner = comparer.planner();
    connect(map_, &MapView::siteSelected, this, [&planner](int site) {
        planner.document().selectSite(SceneFeed::of(planner).documentSite(site));
    });
    connect(map_, &MapView::siteActivated, this, &SidePanel::toggleOwnSite);
    connect(map_, &MapView::contextMenuOpening, this, &SidePanel::fillMenu);
}

void SidePanel::showChoices() {
    using Kind = SideChoice::Kind;
    std::vector<SideChoice> choices{{Kind::Optimum}, {Kind::PlanOrder}};
    choices.insert(choices.end(), allMethods().begin(), allMethods().end());
    choices.push_back({Kind::OwnNetwork});
    const Study& study = comparer_.planner().document().study();
    for (const Scenario& scenario : study.scenarios) {
        choices.push_back({.kind = Kind::Scenario, .scenario = QString::fromStdString(scenario.name)});
    }
    if (choice().kind == Kind::Given) choices.push_back(choice());
    if (choices != choices_) {
        choices_ = std::move(choices);
        chooser_->clear();
        for (int index = 0; index < std::ssize(choices_); ++index) {
            const SideChoice& offered = choices_[index];
            const bool beginsGroup = index == 2 || offered.kind == Kind::OwnOrder ||
                                     (index > 0 && choices_[index - 1].kind == Kind::OwnNetwork);
            if (beginsGroup) chooser_->insertSeparator(chooser_->count());
            chooser_->addItem(choiceName(offered), index);
            chooser_->setItemData(chooser_->count() - 1, plainToolTip(choiceDescription(offered)),
                                  Qt::ToolTipRole);
        }
    }
    chooser_->setCurrentIndex(
        chooser_->findData(static_cast<int>(std::ranges::find(choices_, choice()) - choices_.begin())));
    chooser_->setToolTip(plainToolTip(choiceDescription(choice())));
    typeSites_->setVisible(choice().isOwn());
    ownQuestion_->setVisible(choice().kind == Kind::Scenario &&
                             choice().scenario.toStdString() != study.scenario().name);
    ownQuestion_->setChecked(comparer_.asksOwnQuestion(side_));
}

void SidePanel::showOutcome(const SideOutcome& outcome, const SideOutcome& other) {
    Planner& planner = comparer_.planner();
    const SceneFeed& scenes = SceneFeed::of(planner);
    if (choice().kind == SideChoice::Kind::Optimum && outcome.side) {
        chooser_->setItemText(0, choiceName(choice(), outcome.side->proven));
    } else {
        chooser_->setItemText(0, tr("Best network"));
    }
    captionText_ = outcome.caption;
    showCaption();

    const MapScene& scene = sceneOf(outcome.problem);
    if (scene != map_->scene()) map_->setScene(scene);
    map_->setStale(planner.isStale() || !scenes.isCurrent());
    map_->setEmptyText(!scenes.error().isEmpty() ? scenes.error()
                       : planner.isSearching() || !scenes.isCurrent()
                           ? tr("Solving…")
                           : tr("There is no network to compare yet."));
    if (!scenes.isCurrent()) return;

    MapContent content;
    if (outcome.side) content.network = outcome.side->network.sites;
    if (outcome.side && other.side) content.comparison = {side_, other.side->network.sites};
    if (content != map_->content()) map_->setContent(std::move(content));
    map_->setSelectedSite(planner.resultsSite(planner.document().currentSite().value_or(-1)));
}

const MapScene& SidePanel::sceneOf(const Shared<Problem>& problem) {
    const SceneFeed& scenes = SceneFeed::of(comparer_.planner());
    const Scenario* scenario = comparer_.otherScenario(side_);
    if (!problem || !scenario || !scenes.isCurrent()) return scenes.scene();
    if (std::exchange(sceneProblem_, problem) != problem) {
        scene_.reset();
        sceneJob_.start<MapScene>({
            .work =
                [study = comparer_.planner().results().study, assumed = scenario->assumptions, problem,
                 earlier = scenes.scene()](const auto& job) {
                    return makeMapScene(*study, assumed, *problem, earlier, job.stop());
                },
            .done =
                [this](const MapScene& scene) {
                    scene_ = scene;
                    emit comparer_.moved();
                },
        });
    }
    return scene_ ? *scene_ : scenes.scene();
}

void SidePanel::showCaption() {
    caption_->setText(fontMetrics().elidedText(captionText_, Qt::ElideRight, width()));
    caption_->setToolTip(plainToolTip(captionText_));
    caption_->setAccessibleName(captionText_);
}

void SidePanel::resizeEvent(QResizeEvent*) {
    showCaption();
}

void SidePanel::typeOwnSites() {
    if (comparer_.planner().results().isEmpty()) return;
    auto* dialog = new OwnSitesDialog(comparer_, choice().kind, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void SidePanel::toggleOwnSite(int site) {
    Planner& planner = comparer_.planner();
    if (!choice().isOwn() || site < 0 || !SceneFeed::of(planner).isCurrent()) return;
    std::vector<int> sites = comparer_.ownSites(choice().kind);
    if (std::erase(sites, site) == 0) sites.push_back(site);
    comparer_.setOwnSites(choice().kind, sites);

    // An order shows only its first sites, so the view makes room for the new one.
    const int k = static_cast<int>(sites.size());
    if (choice().isOrder() && k > comparer_.terms().value_or(ComparisonTerms{}).size) comparer_.lookAt(k);
}

void SidePanel::fillMenu(QMenu* menu, int site) {
    Planner& planner = comparer_.planner();
    const std::optional<int> documentSite = SceneFeed::of(planner).documentSite(site);
    if (!documentSite) return;
    planner.document().selectSite(documentSite);
    if (choice().isOwn()) {
        const bool isOwn = std::ranges::count(comparer_.ownSites(choice().kind), site) > 0;
        menu->addAction(isOwn ? tr("Take Out of &Your Sites") : tr("Add to &Your Sites"), this,
                        [this, site] { toggleOwnSite(site); });
    }
    menu->addActions((new StatusActions(planner.document(), menu))->all());
}

}  // namespace waypost::ui
