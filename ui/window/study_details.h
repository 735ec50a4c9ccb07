#pragma once

#include <QDialog>

namespace waypost::ui {

class Document;

/// The study's title, to edit, with where its tables came from and the warnings from importing them.
class StudyDetails : public QDialog {
    Q_OBJECT

public:
    StudyDetails(Document& document, QWidget* parent);
};

}  // namespace waypost::ui
