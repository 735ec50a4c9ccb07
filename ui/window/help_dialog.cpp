#include "ui/window/help_dialog.h"

#include "ui/common/samples.h"
#include "ui/window/glossary.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QMenuBar>
#include <QTabWidget>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace waypost::ui {
namespace {

class HelpPages {
    Q_DECLARE_TR_FUNCTIONS(waypost::ui::HelpDialog)

public:
    using Entries = std::vector<GlossaryEntry>;

    static QString table(const QString& heading, const Entries& entries) {
        QString html = heading.isEmpty() ? QString() : "<h3>" + heading.toHtmlEscaped() + "</h3>";
        html += "<table width='100%' cellspacing='0' cellpadding='4'>";
        for (const GlossaryEntry& entry : entries) {
            html += QStringLiteral("<tr><td width='30%'><b>%1</b></td><td>%2</td></tr>")
                        .arg(entry.term.toHtmlEscaped(), entry.meaning.toHtmlEscaped());
        }
        return html + "</table>";
    }

    static QString shortcuts(const QMenuBar& menus) {
        QString html = table(tr("On the slider"), {{tr("Left, Right"), tr("One step: a regime, or a site")},
                                                   {tr("Page Up, Page Down"), tr("Five steps")},
                                                   {tr("Home, End"), tr("Either end")}});
        html += table(tr("On a map"),
                      {{tr("Arrows"), tr("Select the nearest site that way")},
                       {tr("Shift+Arrows"), tr("Pan")},
                       {tr("+, −, Home"), tr("Zoom in, zoom out, fit")},
                       {tr("/"), tr("Search by name")},
                       {tr("Menu key"), tr("Require or exclude the site; copy or save the picture")}});
        html += table(tr("In the Benefits and Sites tables"),
                      {{tr("F2, or just type"), tr("Edit the cell")},
                       {tr("Enter, Tab"), tr("Finish the cell, and move down or right")},
                       {tr("Delete"), tr("Clear the selected cells")},
                       {tr("Ctrl+D, Ctrl+R"), tr("Fill down, fill right")},
                       {tr("Insert, Ctrl+Delete"), tr("In Sites: add a site, remove the selected sites")},
                       {tr("Escape, then Tab"), tr("Leave the table")}});
        for (const QAction* title : menus.actions()) {
            Entries entries;
            collectShortcuts(*title->menu(), entries);
            if (!entries.empty()) html += table(title->iconText(), entries);
        }
        return html;
    }

    static QString about() {
        const QString html = QStringLiteral("<h2>%1</h2><p>%2</p><p>%3</p><p>%4</p>")
                                 .arg(tr("Waypost %1").arg(QApplication::applicationVersion()),
                                      tr("Plans which postal sites to equip, and in what order."),
                                      tr("Its model and methods start from Christoph Witzgall's paper for "
                                         "the US Postal Service, NBSIR 75-737 "
                                         "(National Bureau of Standards, 1975)."),
                                      tr("Waypost is free software under the GNU General Public License, "
                                         "version 3 or later. It comes with no warranty."));
        Entries data{
            {tr("Base map"), tr("Natural Earth and the US Census Bureau, both in the public domain.")}};
        for (const Sample& sample : samples()) data.push_back({sample.title, sample.credit});
        return html + table(tr("Data"), data) +
               table(tr("Libraries"),
                     {{tr("Window"), tr("Qt %1 and QCustomPlot").arg(qVersion())},
                      {tr("Solver"), tr("LEMON, GLPK and Eigen")},
                      {tr("Files"), tr("HDF5, libxlsxwriter, libzip, zlib, uchardet and fast_float")}});
    }

private:
    static void collectShortcuts(const QMenu& menu, Entries& entries) {
        for (const QAction* action : menu.actions()) {
            if (action->menu()) collectShortcuts(*action->menu(), entries);
            if (action->shortcut().isEmpty()) continue;
            entries.push_back(
                {action->shortcut().toString(QKeySequence::NativeText), action->iconText().remove(u'…')});
        }
    }
};

}  // namespace

HelpDialog::HelpDialog(const QMenuBar& menus, QWidget* parent) : QDialog(parent), pages_(new QTabWidget) {
    setWindowTitle(tr("Help"));
    addPage(tr("&Glossary"), HelpPages::table({}, glossary()));
    addPage(tr("&Shortcuts"), HelpPages::shortcuts(menus));
    addPage(tr("&About"), HelpPages::about());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(pages_);
    layout->addWidget(buttons);
    resize(720, 580);
}

void HelpDialog::addPage(const QString& title, const QString& html) {
    auto* page = new QTextBrowser;
    page->setAccessibleName(QString(title).remove(u'&'));
    page->setFrameShape(QFrame::NoFrame);
    page->document()->setDocumentMargin(12);
    page->setHtml(html);
    pages_->addTab(page, title);
}

void HelpDialog::showPage(Page page) {
    pages_->setCurrentIndex(static_cast<int>(page));
    pages_->currentWidget()->setFocus();
    show();
    raise();
    activateWindow();
}

}  // namespace waypost::ui
