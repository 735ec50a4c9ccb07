#include "ui/import/source_row.h"

#include "ui/common/editing_finished.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace waypost::ui {

namespace {

struct SourceWords {
    int row = 0;
    QString title;
    QString source;
    QString chooseButton;
    QString choose;
    QString paste;
    QString remove;
};

SourceWords sourceWordsOf(io::TableKind kind) {
    switch (kind) {
        case io::TableKind::Flows:
            return {0,
                    SourceRow::tr("Flows"),
                    SourceRow::tr("Source of the flows"),
                    SourceRow::tr("Choose &Flows…"),
                    SourceRow::tr("Choose a file of flows"),
                    SourceRow::tr("Paste the flows from the clipboard"),
                    SourceRow::tr("Remove the flows")};
        case io::TableKind::Sites:
            return {1,
                    SourceRow::tr("Sites"),
                    SourceRow::tr("Source of the sites"),
                    SourceRow::tr("Choose &Sites…"),
                    SourceRow::tr("Choose a file of sites"),
                    SourceRow::tr("Paste the sites from the clipboard"),
                    SourceRow::tr("Remove the sites")};
        case io::TableKind::Distances:
            return {2,
                    SourceRow::tr("Distances"),
                    SourceRow::tr("Source of the distances"),
                    SourceRow::tr("&Choose Distances…"),
                    SourceRow::tr("Choose a file of distances"),
                    SourceRow::tr("Paste the distances from the clipboard"),
                    SourceRow::tr("Remove the distances")};
    }
    return {};
}

}  // namespace

QString SourceRow::titleOf(io::TableKind kind) {
    return sourceWordsOf(kind).title;
}

SourceRow::SourceRow(io::TableKind kind, QGridLayout* grid, QWidget* dialog)
    : QObject(dialog), kind_(kind), name_(new QLineEdit(dialog)) {
    const SourceWords words = sourceWordsOf(kind);
    const int row = words.row;
    const auto addButton = [&](int column, const QString& text, const QString& accessibleName) {
        auto* button = new QPushButton(text, dialog);
        button->setAccessibleName(accessibleName);
        button->setToolTip(accessibleName);
        button->setAutoDefault(false);
        grid->addWidget(button, row, column);
        return button;
    };
    name_->setAcceptDrops(false);  // The dialog takes dropped files.
    name_->setAccessibleName(words.source);
    grid->addWidget(new QLabel(words.title, dialog), row, 0);
    grid->addWidget(name_, row, 1);
    QPushButton* const choose = addButton(2, words.chooseButton, words.choose);
    QPushButton* const paste = addButton(3, tr("Paste"), words.paste);
    remove_ = addButton(4, tr("Remove"), words.remove);
    remove_->setEnabled(false);
    onEditingFinished(name_, this, [this] { takeTypedPath(); });
    connect(choose, &QPushButton::clicked, this, &SourceRow::askForFiles);
    connect(paste, &QPushButton::clicked, this, &SourceRow::pasteAsked);
    connect(remove_, &QPushButton::clicked, this, &SourceRow::removeAsked);
}

void SourceRow::showSource(const std::optional<io::TableRequest>& table) {
    name_->setText(!table                  ? QString()
                   : table->path.isEmpty() ? tr("Pasted from the clipboard")
                                           : QDir::toNativeSeparators(table->path));
    remove_->setEnabled(table.has_value());
}

void SourceRow::setPlaceholder(const QString& text) {
    name_->setPlaceholderText(text);
}

void SourceRow::takeTypedPath() {
    if (!name_->isModified()) return;
    name_->setModified(false);

    // A file manager's "Copy as path" adds quotes.
    QString path = name_->text().trimmed();
    if (path.size() > 1 && path.startsWith(u'"') && path.endsWith(u'"'))
        path = path.sliced(1, path.size() - 2);
    if (path.isEmpty()) {
        emit removeAsked();
    } else {
        emit filesChosen({QDir::fromNativeSeparators(path)});
    }
}

void SourceRow::askForFiles() {
    static constexpr auto folderKey = "import/folder";
    auto* dialog =
        new QFileDialog(name_->window(), sourceWordsOf(kind_).choose, QSettings().value(folderKey).toString(),
                        tr("Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods *.geojson *.json *.shp "
                           "*.gpkg *.kml *.kmz *.omx *.mtx *.fma *.tntp *.gz *.zip);;All "
                           "files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, [this](const QStringList& paths) {
        if (paths.isEmpty()) return;
        QSettings().setValue(folderKey, QFileInfo(paths.front()).absolutePath());
        emit filesChosen(paths);
    });
    dialog->open();
}

}  // namespace waypost::ui
