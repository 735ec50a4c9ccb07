#pragma once

#include "io/tables/request.h"

#include <QDialog>
#include <QStringList>

#include <waypost/study.h>

#include <memory>

namespace waypost::ui {

struct ImportResult;

/// Turns tables into a study: previews what was guessed, and lets the planner change any of it.
/// Reading runs on a worker thread. After `accepted`, `study()` is the result.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    explicit ImportDialog(QWidget* parent = nullptr);
    ~ImportDialog() override;

    /// Works out which of the files holds the sites and which the flows.
    void addFiles(const QStringList& files);

    /// The same for a range from the clipboard.
    void addPastedText(const QString& text);

    /// Makes the tables replace those of this study, whose title and scenarios stay.
    void setStudyToUpdate(std::shared_ptr<const Study> study);

    /// Null until the tables have been read without error.
    [[nodiscard]] std::shared_ptr<const Study> study() const;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Parts;

    void buildLayout();
    void connectTable(io::TableKind kind);
    void setTable(io::TableKind kind, std::optional<io::TableRequest> table);
    void read();
    void showTables(const ImportResult& result);
    void showResult(const ImportResult& result);

    std::unique_ptr<Parts> parts_;
};

/// Asks for a folder, saves the blank templates there, and says how it went.
void saveBlankTemplates(QWidget* parent);

}  // namespace waypost::ui
