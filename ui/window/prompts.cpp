#include "ui/window/prompts.h"

#include <QFileDialog>
#include <QRegularExpression>
#include <QSettings>

namespace waypost::ui {
namespace {

constexpr char lastFolderKey[] = "files/lastFolder";

QFileDialog* makeFileDialog(QWidget* parent, const QString& title, const QString& filter,
                            const std::function<void(const QString&)>& chosen) {
    auto* dialog = new QFileDialog(parent, title,
                                   QSettings().value(lastFolderKey, QDir::currentPath()).toString(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, chosen] {
        const QString path = dialog->selectedFiles().value(0);
        QSettings().setValue(lastFolderKey, QFileInfo(path).absolutePath());
        chosen(path);
    });
    return dialog;
}

}  // namespace

QMessageBox* openMessage(QWidget* parent, QMessageBox::Icon icon, const QString& headline,
                         const QString& detail) {
    auto* box =
        new QMessageBox(icon, QGuiApplication::applicationDisplayName(), {}, QMessageBox::NoButton, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::RichText);
    box->setText(QStringLiteral("<p><b>%1</b></p><p style='white-space: pre-wrap'>%2</p>")
                     .arg(headline.toHtmlEscaped(), detail.toHtmlEscaped()));
    box->setTextInteractionFlags(Qt::TextSelectableByMouse);
    box->setWindowModality(Qt::WindowModal);
    QMetaObject::invokeMethod(box, &QWidget::show, Qt::QueuedConnection);
    return box;
}

void showFailure(QWidget* parent, const QString& headline, const QString& cause) {
    openMessage(parent, QMessageBox::Warning, headline, cause)->addButton(QMessageBox::Ok);
}

void chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                      const std::function<void(const QString&)>& chosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, filter, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void chooseFileToWrite(QWidget* parent, const QString& title, const QString& filter,
                       const QString& suggestion, const std::function<void(const QString&)>& chosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, filter, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->selectFile(suggestion);
    dialog->open();
}

QString asFileName(const QString& text) {
    static const QRegularExpression forbidden(QStringLiteral(R"([\\/:*?"<>|\x00-\x1f])"));
    constexpr int longest = 60;
    return QString(text).replace(forbidden, QStringLiteral(" ")).simplified().left(longest);
}

}  // namespace waypost::ui
