#pragma once

#include <QDialog>
#include <QStringList>

#include <waypost/study.h>

#include <memory>

namespace waypost::ui {

/// Turns tables into a study: previews what was guessed, and lets the planner change any of it.
/// Reading runs on a worker thread. After `accepted`, `study()` is the result.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    explicit ImportDialog(QWidget* parent = nullptr);
    ~ImportDialog() override;

    /// Works out which of the files holds the sites and which the flows.
    void addFiles(const QStringList& paths);

    /// The same for a range from the clipboard.
    void addPastedText(const QString& text);

    /// Makes the tables replace those of this study, whose title and scenarios stay.
    void setStudyToUpdate(std::shared_ptr<const Study> study);

    /// Null until the tables have been read without error.
    [[nodiscard]] std::shared_ptr<const Study> study() const;

private:
    struct Parts;

    std::unique_ptr<Parts> parts_;
};

/// Asks for a folder, saves the blank templates there, and says how it went.
void saveBlankTemplates(QWidget* parent);

}  // namespace waypost::ui
