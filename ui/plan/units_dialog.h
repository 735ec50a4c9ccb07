#pragma once

#include <QDialog>

#include <waypost/study.h>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace waypost::ui {

class Document;

/// What follows from a study's units under its current measure, in sentences.
[[nodiscard]] QString unitsText(const Study& study);

/// Asks what the study's numbers are counted in, and says what follows. Accepting it is one undo step.
class UnitsDialog : public QDialog {
    Q_OBJECT

public:
    /// Deletes itself when it is closed.
    UnitsDialog(Document& document, QWidget* parent);

private:
    [[nodiscard]] Units units() const;
    void showOutcome();

    Document& document_;
    QLineEdit* volume_;
    QComboBox* period_;
    QDoubleSpinBox* days_;
    QLineEdit* currency_;
    QComboBox* siteCosts_;
    QDoubleSpinBox* years_;
    QLabel* outcome_;
    QPushButton* accept_;
};

}  // namespace waypost::ui
