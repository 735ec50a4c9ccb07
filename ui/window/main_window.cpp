#include "ui/window/main_window.h"

#include "io/file_names.h"
#include "ui/plan/question_bar.h"
#include "ui/planner/planner.h"
#include "ui/window/autosave.h"
#include "ui/window/exporter.h"
#include "ui/window/menus.h"
#include "ui/window/start_page.h"
#include "ui/window/status_bar.h"
#include "ui/window/study_name.h"
#include "ui/window/study_opener.h"
#include "ui/window/study_saver.h"
#include "ui/window/workspace.h"

#include <QCloseEvent>
#include <QMimeData>
#include <QStackedWidget>

namespace waypost::ui {
namespace {

QStringList droppedFiles(const QDropEvent& event) {
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls()) {
        if (!url.isLocalFile()) continue;
        paths += io::pathFromBytes(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()));
    }
    return paths;
}

}  // namespace

MainWindow::MainWindow(Planner& planner) : parts_(planner, this), pages_(new QStackedWidget) {
    pages_->addWidget(new StartPage(*parts_.opener, *parts_.recentFiles));
    pages_->addWidget(parts_.workspace);
    setCentralWidget(pages_);
    setStatusBar(parts_.statusBar);
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    auto* menus = new Menus(parts_, *this);
    layout_.emplace(*this, *parts_.workspace->sidePanelAction());

    const Document& document = planner.document();
    connect(menus, &Menus::layoutResetAsked, this, [this] { layout_->reset(); });
    connect(parts_.opener, &StudyOpener::studyReplaced, this, &MainWindow::showStudy);
    connect(&document, &Document::changed, this, &MainWindow::showTitle);
    connect(&document, &Document::filePathChanged, this, &MainWindow::showTitle);
    connect(&document, &Document::modifiedChanged, this, &MainWindow::showTitle);
    showTitle();
}

void MainWindow::showStudy() {
    const bool hasStudy = parts_.opener->hasStudy();
    pages_->setCurrentIndex(hasStudy ? 1 : 0);
    showTitle();
    if (!hasStudy) return;
    const bool isEmpty = parts_.planner.document().study().sites.empty();
    parts_.workspace->showView(isEmpty ? Workspace::View::Sites : Workspace::View::Plan);
    if (isEmpty) return parts_.workspace->focusView();
    parts_.workspace->questionBar().focusSlider();
}

void MainWindow::showTitle() {
    const Document& document = parts_.planner.document();
    const QString name = studyName(document).replace("[*]", "[*][*]");  // A pair stands for itself.
    setWindowTitle(parts_.opener->hasStudy() ? name + "[*]" : QString());
    setWindowModified(document.isModified());
}

void MainWindow::changeEvent(QEvent* event) {
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::ActivationChange && isActiveWindow()) parts_.opener->offerReload();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // With nothing to ask or wait for, the sequel runs at once; otherwise it closes the window again later.
    const auto allowClosing = [this] {
        mayClose_ = true;
        close();
    };
    if (!mayClose_) {
        parts_.exporter->whenIdle([this, allowClosing] { parts_.saver->whenSafeToDiscard(allowClosing); });
    }
    if (!std::exchange(mayClose_, false)) return event->ignore();
    layout_->remember();
    parts_.autosave->dropCopy();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (droppedFiles(*event).isEmpty()) return;
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    parts_.opener->openDropped(droppedFiles(*event));
}

}  // namespace waypost::ui
