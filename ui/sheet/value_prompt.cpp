#include "ui/sheet/value_prompt.h"

#include "ui/common/plain_text.h"
#include "ui/sheet/notice.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QVBoxLayout>

namespace waypost::ui {

void promptForValue(QWidget* parent, const QString& title, const QString& label,
                    std::function<QString(const QString&)> take, const QString& text) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);

    auto* line = new QLineEdit(text);
    line->selectAll();
    line->setAccessibleName(label);
    auto* notice = new Notice;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(makePlainLabel(label));
    layout->addWidget(line);
    layout->addWidget(notice);
    layout->addWidget(buttons);

    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog,
                     [dialog, line, notice, take = std::move(take)] {
                         const QString reason = take(line->text());
                         if (reason.isEmpty()) return dialog->accept();
                         notice->say(reason, Notice::Tone::Error);
                         line->selectAll();
                         dialog->adjustSize();
                     });
    dialog->open();
}

}  // namespace waypost::ui
