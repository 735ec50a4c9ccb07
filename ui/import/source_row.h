#pragma once

#include "io/tables/request.h"

#include <QObject>

class QGridLayout;
class QLineEdit;
class QPushButton;

namespace waypost::ui {

/// The line of the import dialog that says where one table comes from.
class SourceRow : public QObject {
    Q_OBJECT

public:
    /// Adds its widgets as a row of the grid.
    SourceRow(io::TableKind kind, QGridLayout* grid, QWidget* dialog);

    [[nodiscard]] static QString titleOf(io::TableKind kind);

    void showSource(const std::optional<io::TableRequest>& table);
    void setPlaceholder(const QString& text);

signals:
    void filesChosen(const QStringList& paths);
    void pasteAsked();
    void removeAsked();

private:
    void takeTypedPath();
    void askForFiles();

    io::TableKind kind_;
    QLineEdit* name_;
    QPushButton* remove_;
};

}  // namespace waypost::ui
