#pragma once

#include "ui/sheet/notice.h"

#include <QFrame>

class QCheckBox;
class QLabel;
class QToolButton;

namespace waypost::ui {

/// One rule as a sentence with a switch, over its price or what is wrong with it.
class RuleCard : public QFrame {
    Q_OBJECT

public:
    explicit RuleCard(QWidget* parent = nullptr);

    void showRule(const QString& sentence, bool on);

    /// `swaps` tells how the plan changes without the rule. If it does, the two can be compared.
    void showRemark(const QString& remark, Notice::Tone tone = Notice::Tone::Plain,
                    const QString& swaps = {});

signals:
    void switched(bool on);
    void editAsked();
    void removeAsked();
    void compareAsked();

protected:
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    QCheckBox* switch_;
    QLabel* sentence_;
    Notice* remark_;
    QToolButton* compare_;
};

}  // namespace waypost::ui
