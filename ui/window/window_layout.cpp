#include "ui/window/window_layout.h"

#include <QAction>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>
#include <QSplitter>

namespace waypost::ui {
namespace {

constexpr char geometryKey[] = "window/geometry";
constexpr char sidePanelKey[] = "window/sidePanel";
constexpr QSize firstSize{1440, 900};
constexpr QSize roomForFrame{20, 60};

QMap<QString, QSplitter*> splittersByKey(const QWidget& window) {
    QMap<QString, QSplitter*> named;
    for (QSplitter* splitter : window.findChildren<QSplitter*>()) {
        if (splitter->window() != &window || splitter->objectName().isEmpty()) continue;
        named["splitters/" + splitter->objectName()] = splitter;
    }
    return named;
}

}  // namespace

WindowLayout::WindowLayout(QMainWindow& window, QAction& sidePanel) : window_(window), sidePanel_(sidePanel) {
    const QSettings settings;
    if (!window.restoreGeometry(settings.value(geometryKey).toByteArray())) {
        const QSize room = window.screen()->availableSize() - roomForFrame;
        window.resize(firstSize.boundedTo(room));
        if (window.size() != firstSize) window.setWindowState(Qt::WindowMaximized);
    }
    sidePanel.setChecked(settings.value(sidePanelKey, true).toBool());
    const QMap<QString, QSplitter*> splitters = splittersByKey(window);
    for (const auto& [key, splitter] : splitters.asKeyValueRange()) {
        original_[key] = splitter->saveState();
        splitter->restoreState(settings.value(key).toByteArray());
    }
}

void WindowLayout::remember() const {
    QSettings settings;
    settings.setValue(geometryKey, window_.saveGeometry());
    settings.setValue(sidePanelKey, sidePanel_.isChecked());
    const QMap<QString, QSplitter*> splitters = splittersByKey(window_);
    for (const auto& [key, splitter] : splitters.asKeyValueRange()) {
        settings.setValue(key, splitter->saveState());
    }
}

void WindowLayout::reset() {
    sidePanel_.setChecked(true);
    const QMap<QString, QSplitter*> splitters = splittersByKey(window_);
    for (const auto& [key, splitter] : splitters.asKeyValueRange()) {
        splitter->restoreState(original_.value(key));
    }
}

}  // namespace waypost::ui
