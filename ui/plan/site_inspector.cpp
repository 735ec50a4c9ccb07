#include "ui/plan/site_inspector.h"

#include "planning/plan_parts.h"
#include "planning/unit_names.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/plan/site_story.h"
#include "ui/plan/status_actions.h"
#include "ui/planner/planner.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QScrollBar>
#include <QTextBrowser>
#include <QToolButton>

namespace waypost::ui {
namespace {

QString paragraph(const QString& html) {
    return QStringLiteral("<p style='margin: 0 0 6px 0'>%1</p>").arg(html);
}

QString inColour(const QString& text, const QColor& colour) {
    return QStringLiteral("<span style='color: %1'>%2</span>").arg(colour.name(), text.toHtmlEscaped());
}

QString partnerTable(const Results& results, const std::vector<Partner>& partners, const Theme& theme) {
    if (partners.empty()) return paragraph(SiteInspector::tr("It exchanges no mail with other sites."));
    QString rows =
        QStringLiteral("<tr><td colspan='2'>%1</td><td align='right'>%2</td></tr>")
            .arg(inColour(SiteInspector::tr("Main partners"), theme.mutedText),
                 inColour(titleWithUnit(SiteInspector::tr("Link"), UnitNames(*results.study).measured),
                          theme.mutedText));
    const bool byReach = results.problem->hasReach();
    const QString in = byReach ? SiteInspector::tr("reached") : SiteInspector::tr("in");
    const QString out = byReach ? SiteInspector::tr("left out") : SiteInspector::tr("out");
    for (const Partner& partner : partners) {
        rows += QStringLiteral(
                    "<tr><td><a href='%1' style='color: %2; text-decoration: none'>%3</a></td><td>%4</td>"
                    "<td align='right'>%5</td></tr>")
                    .arg(QString::number(partner.site), theme.equipped.name(),
                         siteLabel(results.study->sites[partner.site]).toHtmlEscaped(),
                         inColour(partner.equipped ? in : out, theme.mutedText),
                         formatCompact(results.problem->benefitValue(partner.benefit)));
    }
    return QStringLiteral("<table width='100%' cellspacing='0' style='margin-top: 6px'>") + rows +
           QStringLiteral("</table>");
}

}  // namespace

SiteInspector::SiteInspector(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      name_(makePlainLabel({}, this)),
      buttons_(new QWidget(this)),
      story_(new QTextBrowser(this)),
      demand_(planner, JobPriority::Normal) {
    QFont bold = font();
    bold.setBold(true);
    name_->setFont(bold);
    name_->setObjectName("inspectedSite");
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* buttonRow = new QHBoxLayout(buttons_);
    buttonRow->setContentsMargins(0, 0, 0, 0);
    for (QAction* action : (new StatusActions(planner.document(), this))->all()) {
        auto* button = new QToolButton(buttons_);
        button->setDefaultAction(action);
        buttonRow->addWidget(button);
    }

    story_->setObjectName("siteStory");
    story_->setAccessibleName(tr("Why the site is in or out"));
    story_->setFrameShape(QFrame::NoFrame);
    story_->setOpenLinks(false);
    story_->viewport()->setAutoFillBackground(false);
    story_->document()->setDocumentMargin(0);

    auto* heading = new QHBoxLayout;
    heading->addWidget(name_, 1);
    heading->addWidget(buttons_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 4);
    layout->addLayout(heading);
    layout->addWidget(story_, 1);

    connect(story_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        const int site = planner_.documentSite(link.toString().toInt());
        if (site >= 0) planner_.document().selectSite(site);
    });
    connect(&planner, &Planner::stateChanged, this, [this] { story_->setEnabled(!planner_.isStale()); });
    for (const auto signal : {&Planner::answerChanged, &Planner::regimesChanged, &Planner::partsChanged}) {
        connect(&planner, signal, this, &SiteInspector::followPlanner);
    }
    connect(&planner.document(), &Document::selectionChanged, this, &SiteInspector::followPlanner);
    showSubject();
}

void SiteInspector::showEvent(QShowEvent* event) {
    followPlanner();
    QWidget::showEvent(event);
}

void SiteInspector::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && isVisible()) showSubject();
    QWidget::changeEvent(event);
}

void SiteInspector::followPlanner() {
    const Results& results = planner_.results();
    Subject subject;
    const int site = planner_.resultsSite(planner_.document().currentSite().value_or(-1));
    if (isVisible() && results.answer && site >= 0) {
        const PartOf<std::optional<Forcing>> forcing = forcingPart(site);
        const Failure* failure = forcing.failureIn(results);
        subject = {site,
                   results.answer->network.sites,
                   results.question.kind,
                   results.problem,
                   results.regimesBy(results.axis()),
                   forcing.in(results),
                   failure ? failure->message : QString()};
    }
    demand_.set(subject.site < 0 ? Parts() : Parts{forcingPart(site)});
    if (std::exchange(subject_, subject) != subject) showSubject();
}

void SiteInspector::showSubject() {
    const Theme theme = Theme::of(palette());
    buttons_->setVisible(subject_.site >= 0);
    const QColor hintShown = std::exchange(hintColour_, subject_.site < 0 ? theme.mutedText : QColor());
    if (subject_.site < 0) {
        if (hintShown == hintColour_)
            return;  // Laying it out again would take a tenth of each frame of a drag.
        name_->setText(tr("Why in or out?"));
        name_->setToolTip({});
        story_->setHtml(
            inColour(tr("Select a site on the map or in a list to see what it adds, who its main partners "
                        "are, and what requiring or excluding it would do."),
                     theme.mutedText));
        return;
    }

    const Results& results = planner_.results();
    const Site& site = results.study->sites[subject_.site];
    name_->setText(siteLabel(site));
    name_->setToolTip(plainToolTip(siteLabel(site), tr("Id: %1").arg(QString::fromStdString(site.id))));

    const SiteStory story(results, subject_.site);
    const int scrolled = story_->verticalScrollBar()->value();
    const QString forcing = subject_.forcing ? story.forcing(*subject_.forcing) : subject_.failure;
    story_->setHtml(paragraph(QStringLiteral("<b>%1</b> %2")
                                  .arg(story.verdict().toHtmlEscaped(), story.reasons().toHtmlEscaped())) +
                    paragraph(forcing.isEmpty() ? inColour(tr("Working out what overruling this would cost…"),
                                                           theme.mutedText)
                                                : forcing.toHtmlEscaped()) +
                    partnerTable(results, story.partners(), theme));
    story_->verticalScrollBar()->setValue(scrolled);
}

}  // namespace waypost::ui
