#include "ui/window/scenario_controls.h"

#include "ui/common/icons.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"
#include "ui/sheet/value_prompt.h"

#include <QComboBox>
#include <QMenu>

#include <waypost/error.h>

namespace waypost::ui {

ScenarioControls::ScenarioControls(Document& document, QWidget* window)
    : QObject(window),
      document_(document),
      window_(window),
      box_(new QComboBox(window)),
      menu_(new QMenu(tr("&Scenario"), window)) {
    box_->setObjectName("scenarioBox");
    box_->setAccessibleName(tr("Scenario"));
    box_->setToolTip(tr("A scenario is a set of assumptions and a question, over the same tables"));
    box_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box_->setMinimumContentsLength(18);
    connect(box_, &QComboBox::activated, this, [this](int index) { switchScenario(document_, index); });

    menu_->addAction(icon(Icon::Add), tr("&Add Scenario"), this, [this] { addScenario(document_); });
    menu_->addAction(icon(Icon::Copy), tr("&Duplicate Scenario"), QKeySequence(tr("Ctrl+Shift+D")), this,
                     [this] { duplicateScenario(document_, document_.study().currentScenario); });
    menu_->addAction(icon(Icon::Edit), tr("Re&name Scenario…"), this, &ScenarioControls::rename);
    remove_ = menu_->addAction(icon(Icon::Remove), tr("&Remove Scenario"), this,
                               [this] { removeScenario(document_, document_.study().currentScenario); });
    menu_->addSeparator();
    next_ = menu_->addAction(tr("&Switch to Next Scenario"), QKeySequence(Qt::Key_F6), this, [this] {
        switchScenario(document_, (box_->currentIndex() + 1) % box_->count());
    });

    connect(&document, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.testFlag(Document::ScenarioList)) showScenarios();
    });
    showScenarios();
}

void ScenarioControls::showScenarios() {
    const Study& study = document_.study();
    box_->clear();
    for (const Scenario& scenario : study.scenarios) box_->addItem(QString::fromStdString(scenario.name));
    box_->setCurrentIndex(study.currentScenario);
    remove_->setEnabled(box_->count() > 1);
    next_->setEnabled(box_->count() > 1);
}

void ScenarioControls::rename() {
    const auto take = [this](const QString& name) {
        try {
            renameScenario(document_, document_.study().currentScenario, name);
        } catch (const InputError& error) {
            return QString::fromUtf8(error.what());
        }
        return QString();
    };
    promptForValue(window_, tr("Rename Scenario"), tr("Name:"), take, box_->currentText());
}

}  // namespace waypost::ui
