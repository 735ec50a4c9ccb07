#pragma once

#include <QDialog>

#include <waypost/study.h>

#include <functional>

class QGridLayout;
class QLabel;

namespace waypost::ui {

class Notice;

/// Sets out one rule by choices and numbers, and reads it back as a sentence. It cannot be accepted with a
/// fault.
class RuleDialog : public QDialog {
    Q_OBJECT

public:
    RuleDialog(std::shared_ptr<const Study> study, const Rule& start, QWidget* parent = nullptr);

    [[nodiscard]] Rule rule() const { return rule_; }

private:
    void addQuotaFields(const Quota& start);
    void addSpacingFields(const Spacing& start);
    void addSiteFields(const std::vector<std::string>& start);
    void addField(const QString& text, QWidget* field);
    void refresh();

    /// What follows from a rule without a fault.
    [[nodiscard]] QString hint() const;

    std::shared_ptr<const Study> study_;
    Rule rule_;
    QGridLayout* fields_;
    QLabel* sentence_;
    Notice* notice_;
    QPushButton* accept_ = nullptr;
};

}  // namespace waypost::ui
