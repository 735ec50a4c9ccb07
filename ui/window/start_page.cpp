#include "ui/window/start_page.h"

#include "ui/common/icons.h"
#include "ui/common/plain_text.h"
#include "ui/common/samples.h"
#include "ui/import/import_dialog.h"
#include "ui/window/card_button.h"
#include "ui/window/recent_files.h"
#include "ui/window/study_opener.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDir>
#include <QLabel>

namespace waypost::ui {
namespace {

constexpr int mostRecentCards = 3;

QLabel* makeTitle(const QString& text, double scale) {
    QLabel* label = makePlainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(QFont::DemiBold);
    label->setFont(font);
    return label;
}

QLabel* makeAside(const QString& text) {
    QLabel* label = makePlainLabel(text);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

template <class Action>
void addCard(QLayout* column, Icon sign, const QString& title, const QString& explanation, int lines,
             Action action) {
    auto* card = new CardButton(icon(sign), title, explanation, lines);
    QObject::connect(card, &QPushButton::clicked, card, action);
    column->addWidget(card);
}

}  // namespace

StartPage::StartPage(StudyOpener& opener, RecentFiles& recentFiles, QWidget* parent)
    : QScrollArea(parent), opener_(opener), recentFiles_(recentFiles) {
    setObjectName("startPage");
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);

    auto* columns = new QHBoxLayout;
    columns->setSpacing(32);
    columns->addLayout(makeOwnDataColumn(), 1);
    columns->addLayout(makeSampleColumn(), 1);

    auto* content = new QWidget;
    content->setMaximumWidth(fontMetrics().averageCharWidth() * 150);
    auto* rows = new QVBoxLayout(content);
    rows->addStretch(2);
    rows->addLayout(makeBanner());
    rows->addSpacing(22);
    rows->addLayout(columns);
    rows->addStretch(3);

    auto* page = new QWidget;
    auto* centred = new QHBoxLayout(page);
    centred->addStretch();
    centred->addWidget(content, 1000);
    centred->addStretch();
    setWidget(page);

    connect(&recentFiles, &RecentFiles::changed, this, &StartPage::showRecentFiles, Qt::QueuedConnection);
    showRecentFiles();
}

QLayout* StartPage::makeBanner() {
    auto* logo = new QLabel;
    logo->setPixmap(QApplication::windowIcon().pixmap(QSize(64, 64), devicePixelRatio()));
    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(makeTitle(tr("Waypost"), 2.2));
    words->addWidget(
        makeAside(tr("How many sites to equip, which ones, in what order, and how sure you can be.")));
    auto* banner = new QHBoxLayout;
    banner->setSpacing(16);
    banner->addWidget(logo);
    banner->addLayout(words, 1);
    return banner;
}

QLayout* StartPage::makeOwnDataColumn() {
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addWidget(makeTitle(tr("Start from your own data"), 1.15));
    addCard(column, Icon::Import, tr("Import tables"),
            tr("Flows and sites from Excel, CSV, OpenDocument or GeoJSON files. Or drop the files on this "
               "window."),
            2, [this] { opener_.importTables(); });
    addCard(column, Icon::Copy, tr("Paste a table"), tr("A range that you have copied in a spreadsheet."), 1,
            [this] { opener_.importClipboard(); });
    addCard(column, Icon::Open, tr("Open a study"), tr("A .waypost file, with its tables and scenarios."), 1,
            [this] { opener_.chooseStudyFile(); });
    addCard(column, Icon::New, tr("Start an empty study"), tr("Type in the sites and their flows."), 1,
            [this] { opener_.startEmptyStudy(); });
    addCard(column, Icon::Export, tr("Save blank templates"), tr("Tables to fill in with your spreadsheet."),
            1, [this] { saveBlankTemplates(window()); });
    column->addStretch();
    return column;
}

QLayout* StartPage::makeSampleColumn() {
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addWidget(makeTitle(tr("Try a sample"), 1.15));
    for (const Sample& sample : samples()) {
        addCard(column, Icon::Play, sample.title, sample.description, 2,
                [this, sample] { opener_.openSample(sample); });
    }
    column->addSpacing(12);
    column->addWidget(makeTitle(tr("Recent studies"), 1.15));
    recentCards_ = new QVBoxLayout;
    column->addLayout(recentCards_);
    column->addStretch();
    return column;
}

void StartPage::showRecentFiles() {
    while (recentCards_->count() > 0) delete recentCards_->itemAt(0)->widget();
    const QStringList paths = recentFiles_.paths().mid(0, mostRecentCards);
    for (const QString& path : paths) {
        const QFileInfo file(path);
        addCard(recentCards_, Icon::Open, file.completeBaseName(), QDir::toNativeSeparators(file.path()), 1,
                [this, path] { opener_.openStudyFile(path); });
    }
    if (paths.isEmpty()) {
        recentCards_->addWidget(makeAside(tr("The studies that you save will appear here.")));
    }
}

}  // namespace waypost::ui
