#pragma once

#include "ui/editors/attributes.h"

#include <QWidget>

#include <functional>
#include <memory>

class QComboBox;
class QListWidget;

namespace waypost::ui {

/// Picks an attribute column, and ticks some of its texts. Each is listed with its number of sites.
class AttributeChooser : public QWidget {
    Q_OBJECT

public:
    /// Starts on the first column if the study lacks the one of `initial`.
    AttributeChooser(std::shared_ptr<const Study> study, const AttributeChoice& initial,
                     QWidget* parent = nullptr);

    [[nodiscard]] const AttributeChoice& choice() const { return choice_; }

signals:
    void choiceChanged();

private:
    void listTexts();
    void tickAll(bool ticked);

    std::shared_ptr<const Study> study_;
    AttributeChoice choice_;
    QComboBox* columns_;
    QListWidget* list_;
    std::vector<std::string> texts_;  ///< By row of the list.
};

/// Opens a dialog that asks which sites to show.
void promptForFilter(QWidget* parent, std::shared_ptr<const Study> study, const AttributeChoice& initial,
                     const std::function<void(const AttributeChoice&)>& take);

}  // namespace waypost::ui
