#include "io/tables/templates.h"
#include "ui/common/plain_text.h"
#include "ui/import/import_dialog.h"

#include <QFileDialog>
#include <QMessageBox>

#include <waypost/error.h>

namespace waypost::ui {

void saveBlankTemplates(QWidget* parent) {
    auto* dialog = new QFileDialog(parent, ImportDialog::tr("Choose a Folder for the Templates"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    QObject::connect(dialog, &QFileDialog::fileSelected, dialog, [parent](const QString& folder) {
        auto* box = new QMessageBox(QMessageBox::Information, ImportDialog::tr("Blank Templates"), {},
                                    QMessageBox::Ok, parent);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setTextFormat(Qt::PlainText);
        try {
            QStringList names;
            for (const QString& path : io::saveTemplates(folder)) names << QFileInfo(path).fileName();
            box->setText(
                ImportDialog::tr(
                    "Saved %1 in %2.\n\nFill in the list of flows or the matrix with a spreadsheet, and the "
                    "sites if you have their positions or costs. Then import them.")
                    .arg(listInWords(names), QDir::toNativeSeparators(folder)));
        } catch (const InputError& error) {
            box->setIcon(QMessageBox::Warning);
            box->setText(ImportDialog::tr("%1 Choose another folder.").arg(QString::fromUtf8(error.what())));
        }
        box->open();
    });
    dialog->open();
}

}  // namespace waypost::ui
