#pragma once

#include "ui/editors/attributes.h"

#include <QDialog>

#include <memory>

class QButtonGroup;
class QComboBox;
class QLineEdit;
class QPushButton;

namespace waypost::ui {

class AttributeChooser;
class Document;
class Notice;

/// Asks which sites can be equipped, and makes towns of the rest in the current scenario, as one undo step.
class TownsDialog : public QDialog {
    Q_OBJECT

public:
    /// `filter` is where the choice by attribute starts.
    TownsDialog(Document& document, const AttributeChoice& filter, QWidget* parent);

    void accept() override;

private:
    enum Way { BySize, ByAttribute, BySelection, Everyone };

    [[nodiscard]] QWidget* makeSizeRow();
    void addWay(Way way, const QString& text, QWidget* details, bool possible);
    void suggestLeastSize();
    void showOutcome();

    /// Empty while the least size is no number.
    [[nodiscard]] std::optional<std::vector<int>> chosenSites() const;

    Document& document_;
    std::shared_ptr<const Study> study_;
    std::vector<SiteNumbers> sizes_;  ///< For each item of `sizeKind_`.
    QButtonGroup* ways_;
    QComboBox* sizeKind_;
    QLineEdit* leastSize_;
    AttributeChooser* chooser_;
    Notice* outcome_;
    QPushButton* ok_ = nullptr;
};

}  // namespace waypost::ui
