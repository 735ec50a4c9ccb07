#include "ui/import/outcome_panel.h"

#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>

namespace waypost::ui {

OutcomePanel::OutcomePanel(QWidget* parent)
    : QWidget(parent),
      sign_(new QLabel(this)),
      message_(makePlainLabel({}, this)),
      progress_(new QProgressBar(this)),
      stop_(new QPushButton(icon(Icon::Stop), tr("St&op"), this)),
      buttons_(new QHBoxLayout),
      warnings_(new QListWidget(this)) {
    message_->setObjectName("importMessage");
    message_->setWordWrap(true);
    message_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    message_->setMinimumHeight(stop_->sizeHint().height());
    progress_->setAccessibleName(tr("Progress of reading"));
    progress_->setFixedWidth(30 * fontMetrics().averageCharWidth());
    stop_->setAutoDefault(false);
    warnings_->setAccessibleName(tr("Warnings"));
    warnings_->setWordWrap(true);
    warnings_->setTextElideMode(Qt::ElideNone);
    warnings_->setResizeMode(QListView::Adjust);
    warnings_->setSpacing(2);
    warnings_->setIconSize({fontMetrics().height(), fontMetrics().height()});
    warnings_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    warnings_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* line = new QHBoxLayout;
    line->addWidget(sign_);
    line->addWidget(message_, 1);
    line->addWidget(progress_);
    line->addWidget(stop_);
    buttons_->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(line);
    layout->addLayout(buttons_);
    layout->addWidget(warnings_);

    connect(stop_, &QPushButton::clicked, this, &OutcomePanel::stopAsked);
    connect(warnings_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row < 0) return;
        const io::Finding& finding = findings_.at(row);
        emit lineAsked(finding.table, finding.lines.empty() ? 0 : finding.lines.front());
    });
    showNothing();
}

void OutcomePanel::reset(std::optional<Icon> sign, const QString& text) {
    sign_->setPixmap(sign ? icon(*sign).pixmap(QSize(20, 20), devicePixelRatio()) : QPixmap());
    sign_->setVisible(sign.has_value());
    message_->setText(text);
    message_->setFont({});
    progress_->hide();
    stop_->hide();
    warnings_->clear();
    warnings_->hide();
    // One of them may be in the middle of its click.
    for (QPushButton* button : std::exchange(offered_, {})) {
        button->hide();
        button->deleteLater();
    }
}

void OutcomePanel::addButton(const QString& text, const std::function<void()>& act) {
    auto* button = new QPushButton(
        plainMenuText(fontMetrics().elidedText(text, Qt::ElideMiddle, 26 * fontMetrics().averageCharWidth())),
        this);
    button->setAccessibleName(text);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, act);
    buttons_->insertWidget(buttons_->count() - 1, button);
    setTabOrder(offered_.empty() ? stop_ : offered_.back(), button);
    offered_.push_back(button);
}

void OutcomePanel::showNothing() {
    reset({}, {});
}

void OutcomePanel::showReading() {
    reset({}, tr("Reading…"));
    showProgress(0, 0);
    progress_->show();
    stop_->show();
}

void OutcomePanel::showProgress(int done, int total) {
    progress_->setRange(0, total);
    progress_->setValue(done);
}

void OutcomePanel::showStopped() {
    reset(Icon::Stop, tr("Reading was stopped. Read again, change a setting, or choose another file."));
    addButton(tr("Read Again"), [this] { emit retryAsked(); });
}

void OutcomePanel::showProblem(const QString& text) {
    reset(Icon::Error, text);
}

void OutcomePanel::showResult(const ImportResult& result) {
    const io::ImportAttempt& attempt = result.attempt;
    if (attempt.error) {
        const bool isQuestion = attempt.choice && attempt.choice->subject != io::Choice::Subject::BlankText;
        reset(isQuestion ? Icon::Help : Icon::Error, QString::fromStdString(attempt.error->text));
        if (attempt.choice) offer(attempt.error->table, *attempt.choice);
        if (!isQuestion) addButton(tr("Read Again"), [this] { emit retryAsked(); });
    } else {
        QString summary = summaryText(result);
        if (const std::optional<Distances>& distances = result.study->distances;
            distances && attempt.distances) {
            summary +=
                '\n' + tr("%Ln distance(s) (was|were) read.", nullptr, static_cast<int>(distances->count()));
        }
        reset(Icon::Proven, summary);
        QFont bold = font();
        bold.setBold(true);
        message_->setFont(bold);
    }
    findings_ = attempt.warnings;
    int lines = 0;
    for (const io::Finding& warning : findings_) {
        const QString text = QString::fromStdString(warning.text);
        warnings_->addItem(new QListWidgetItem(icon(Icon::Warning), text));
        lines += 1 + fontMetrics().horizontalAdvance(text) / std::max(200, width() - 80);
    }
    constexpr int mostLines = 5;
    warnings_->setFixedHeight(std::min(lines, mostLines) * (fontMetrics().height() + 6) + 6);
    warnings_->setVisible(lines > 0);
}

void OutcomePanel::offer(io::TableKind table, const io::Choice& choice) {
    using Subject = io::Choice::Subject;
    constexpr std::size_t mostButtons = 5;  // The rest can be chosen in the preview.
    const auto addAnswer = [&](const QString& text, const std::string& option) {
        const RequestEdit edit = [subject = choice.subject, role = choice.role,
                                  option](io::TableRequest& request) {
            if (subject == Subject::Sheet) request.sheet = option;
            if (subject == Subject::Column) request.columns[role] = option;
            if (subject == Subject::BlankText) request.blankTexts.push_back(option);
        };
        addButton(text, [this, table, edit] { emit answered(table, edit); });
    };
    const QString blank =
        table == io::TableKind::Distances ? tr("Read “%1” as No Route") : tr("Read “%1” as No Flow");
    for (std::size_t i = 0; i < std::min(choice.options.size(), mostButtons); ++i) {
        const QString option = QString::fromStdString(choice.options[i]);
        addAnswer(choice.subject == Subject::BlankText ? blank.arg(option) : option, choice.options[i]);
    }
    if (choice.subject == Subject::Column && table == io::TableKind::Flows)
        addAnswer(tr("Count Each Row as One"), {});
}

QString OutcomePanel::summaryText(const ImportResult& result) const {
    const StudySummary& summary = result.summary;
    const auto sites = static_cast<int>(summary.sites);
    const QString volume = formatNumber(summary.volume);
    QStringList sentences;
    if (summary.estimated) {
        sentences << tr("%Ln site(s), with a total volume of %1.", nullptr, sites).arg(volume)
                  << tr("The flows will be estimated from the sites' volumes.");
    } else if (summary.links == 0 && summary.volume == 0) {
        sentences << tr("%Ln site(s), and no flows. Add them here, or type them in afterwards.", nullptr,
                        sites);
    } else {
        sentences << tr("%1 and %Ln link(s), with a total volume of %2.", "%1 is a number of sites",
                        static_cast<int>(summary.links))
                         .arg(sitesText(sites), volume);
        if (summary.localVolume != 0)
            sentences << tr("Of that, %1 is local.").arg(formatNumber(summary.localVolume));
    }
    const std::optional<io::TablePreview>& flows = result.attempt.flows;
    if (flows && flows->layout.shape == io::Shape::List && !flows->layout.has(io::Role::Value)) {
        sentences << tr("Each row counts as one.");
    }
    if (summary.placedSites == 0) {
        sentences << tr("The sites have no positions.");
    } else if (summary.placedSites < summary.sites) {
        sentences << tr("%Ln site(s) (has|have) no position.", nullptr,
                        static_cast<int>(summary.sites - summary.placedSites));
    }
    return sentences.join(u' ');
}

}  // namespace waypost::ui
