#pragma once

#include "ui/document/document.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace waypost::ui {

/// What the title bar, prompts and exported files call the study: its file's name, or else its title.
[[nodiscard]] inline QString studyName(const Document& document) {
    if (!document.filePath().isEmpty()) return QFileInfo(document.filePath()).completeBaseName();
    const QString title = QString::fromStdString(document.study().title).simplified();
    return title.isEmpty() ? QCoreApplication::translate("StudyName", "Untitled study") : title;
}

}  // namespace waypost::ui
