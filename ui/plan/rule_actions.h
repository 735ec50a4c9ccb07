#pragma once

#include <QAction>

#include <string>
#include <vector>

namespace waypost::ui {

class Document;

/// Makes a rule of the selected sites: at most one of them, or all or none. They need two sites or more.
class RuleActions : public QObject {
    Q_OBJECT

public:
    RuleActions(Document& document, QObject* parent);

    [[nodiscard]] QList<QAction*> all() const { return {atMostOne_, together_}; }

private:
    void refresh();

    Document& document_;
    QAction* atMostOne_;
    QAction* together_;
};

/// Of the selected sites, in the order of the site table.
[[nodiscard]] std::vector<std::string> selectedIds(const Document& document);

}  // namespace waypost::ui
