#include "ui/import/source_row.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace waypost::ui {

SourceRow::SourceRow(io::TableKind kind, QGridLayout* grid, QWidget* dialog)
    : QObject(dialog), kind_(kind), name_(new QLineEdit(dialog)) {
    const bool sites = kind == io::TableKind::Sites;
    const int row = sites ? 1 : 0;
    const auto addButton = [&](int column, const QString& text, const QString& accessibleName) {
        auto* button = new QPushButton(text, dialog);
        button->setAccessibleName(accessibleName);
        button->setToolTip(accessibleName);
        button->setAutoDefault(false);
        grid->addWidget(button, row, column);
        return button;
    };
    name_->setAcceptDrops(false);  // The dialog takes dropped files.
    name_->setAccessibleName(sites ? tr("Source of the sites") : tr("Source of the flows"));
    grid->addWidget(new QLabel(sites ? tr("Sites") : tr("Flows"), dialog), row, 0);
    grid->addWidget(name_, row, 1);
    QPushButton* const choose =
        addButton(2, sites ? tr("Choose &Sites…") : tr("Choose &Flows…"),
                  sites ? tr("Choose a file of sites") : tr("Choose a file of flows"));
    QPushButton* const paste = addButton(
        3, tr("Paste"),
        sites ? tr("Paste the sites from the clipboard") : tr("Paste the flows from the clipboard"));
    remove_ = addButton(4, tr("Remove"), sites ? tr("Remove the sites") : tr("Remove the flows"));
    remove_->setEnabled(false);
    connect(name_, &QLineEdit::editingFinished, this, &SourceRow::takeTypedPath);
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
    auto* dialog = new QFileDialog(
        name_->window(), kind_ == io::TableKind::Sites ? tr("Choose the Sites") : tr("Choose the Flows"),
        QSettings().value(folderKey).toString(),
        tr("Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods *.geojson *.json *.tntp *.gz *.zip);;All "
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
