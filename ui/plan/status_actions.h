#pragma once

#include <QAction>

#include <waypost/study.h>

namespace waypost::ui {

class Document;

/// "Require" and "Exclude" for the selected sites. Each is ticked while all of them have that status, and
/// choosing it again frees them.
class StatusActions : public QObject {
    Q_OBJECT

public:
    StatusActions(Document& document, QObject* parent);

    [[nodiscard]] QAction* require() const { return require_; }
    [[nodiscard]] QAction* exclude() const { return exclude_; }
    [[nodiscard]] QList<QAction*> all() const { return {require_, exclude_}; }

private:
    [[nodiscard]] QAction* makeAction(Status status);
    void refresh();

    Document& document_;
    QAction* require_;
    QAction* exclude_;
};

}  // namespace waypost::ui
