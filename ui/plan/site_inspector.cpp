#include "ui/plan/site_inspector.h"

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

constexpr double secondsForForcing = 3;

QString paragraph(const QString& html) {
    return QStringLiteral("<p style='margin: 0 0 6px 0'>%1</p>").arg(html);
}

QString inColour(const QString& text, const QColor& colour) {
    return QStringLiteral("<span style='color: %1'>%2</span>").arg(colour.name(), text.toHtmlEscaped());
}

QString partnerTable(const Results& results, const std::vector<Partner>& partners, const Theme& theme) {
    if (partners.empty()) return paragraph(SiteInspector::tr("It exchanges no mail with other sites."));
    QString rows = QStringLiteral("<tr><td colspan='2'>%1</td><td align='right'>%2</td></tr>")
                       .arg(inColour(SiteInspector::tr("Main partners"), theme.mutedText),
                            inColour(SiteInspector::tr("Link benefit"), theme.mutedText));
    for (const Partner& partner : partners) {
        rows += QStringLiteral(
                    "<tr><td><a href='%1' style='color: %2; text-decoration: none'>%3</a></td><td>%4</td>"
                    "<td align='right'>%5</td></tr>")
                    .arg(QString::number(partner.site), theme.equipped.name(),
                         siteLabel(results.study->sites[partner.site]).toHtmlEscaped(),
                         inColour(partner.equipped ? SiteInspector::tr("in") : SiteInspector::tr("out"),
                                  theme.mutedText),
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
      forcingJob_(planner.runner()) {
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

    restTimer_.setSingleShot(true);
    restTimer_.setInterval(200);
    connect(&restTimer_, &QTimer::timeout, this, &SiteInspector::solveForcing);
    connect(story_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        const int site = planner_.documentSite(link.toString().toInt());
        if (site >= 0) planner_.document().selectSite(site);
    });
    connect(&planner, &Planner::stateChanged, this, [this] { story_->setEnabled(!planner_.isStale()); });
    connect(&planner, &Planner::answerChanged, this, &SiteInspector::followPlanner);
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
        subject = {results.problem, site, results.answer->network.sites, {}};
        if (needsCosts(results.question.kind)) subject.priceQuestion = results.question;
    }
    if (subject == subject_) return;

    subject_ = std::move(subject);
    forcingText_.clear();
    forcingJob_.cancel();
    restTimer_.start();
    showSubject();
}

void SiteInspector::solveForcing() {
    if (subject_.site < 0) return;
    const auto show = [this](const QString& text) {
        forcingText_ = text;
        showSubject();
    };
    forcingJob_.start<QString>({
        .work =
            [results = planner_.results(), site = subject_.site](const auto& job) {
                return SiteStory(results, site)
                    .forcing(forceSite(*results.problem, results.question, results.answer->network, site,
                                       job.control.limitedTo(secondsForForcing)));
            },
        .done = show,
        .failed = show,
    });
}

void SiteInspector::showSubject() {
    const Theme theme = Theme::of(palette());
    buttons_->setVisible(subject_.site >= 0);
    if (subject_.site < 0) {
        name_->setText(tr("Why in or out?"));
        name_->setToolTip({});
        story_->setHtml(
            inColour(tr("Select a site on the map or in a list to see what it adds, who its main partners "
                        "are, and what forcing it in or out would cost."),
                     theme.mutedText));
        return;
    }

    const Results& results = planner_.results();
    const Site& site = results.study->sites[subject_.site];
    name_->setText(siteLabel(site));
    name_->setToolTip(plainToolTip(siteLabel(site), tr("Id: %1").arg(QString::fromStdString(site.id))));

    const SiteStory story(results, subject_.site);
    const int scrolled = story_->verticalScrollBar()->value();
    story_->setHtml(
        paragraph(QStringLiteral("<b>%1</b> %2")
                      .arg(story.verdict().toHtmlEscaped(), story.reasons().toHtmlEscaped())) +
        paragraph(forcingText_.isEmpty()
                      ? inColour(tr("Working out what overruling this would cost…"), theme.mutedText)
                      : forcingText_.toHtmlEscaped()) +
        partnerTable(results, story.partners(), theme));
    story_->verticalScrollBar()->setValue(scrolled);
}

}  // namespace waypost::ui
