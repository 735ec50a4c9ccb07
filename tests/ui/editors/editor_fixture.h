#pragma once

#include "tests/ui/workbench.h"
#include "ui/editors/benefits_view.h"
#include "ui/sheet/sheet_model.h"
#include "ui/sheet/sheet_view.h"

#include <QClipboard>
#include <QDialog>
#include <QLineEdit>
#include <QToolButton>

namespace waypost::test {

template <class View>
class EditorTest : public Workbench<View> {
protected:
    /// Keys go to whichever widget has the focus at that moment, as a planner's do.
    static void type(const std::string& keys) {
        for (const char key : keys) {
            if (key == '\n' || key == '\t') {
                press(key == '\n' ? Qt::Key_Return : Qt::Key_Tab);
            } else {
                QTest::keyClick(QApplication::focusWidget(), key);
            }
        }
    }

    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }

    void select(int top, int left, int bottom, int right) {
        this->click(table, top, left);
        this->click(table, bottom, right, Qt::ShiftModifier);
    }

    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
        this->settle();
    }

    std::string copy(Qt::KeyboardModifiers more = {}) {
        press(Qt::Key_C, Qt::ControlModifier | more);
        this->settle();
        return QApplication::clipboard()->text().toStdString();
    }

    /// Clicks Fill or Scale, and answers its prompt. Returns whether the prompt took the answer.
    bool answerPrompt(const QString& button, const QString& text) {
        QTest::mouseClick(&this->template find<QToolButton>(button), Qt::LeftButton);
        QDialog* prompt = table.template findChildren<QDialog*>().back();
        QTest::keyClicks(prompt->findChild<QLineEdit*>(), text);
        QTest::keyClick(prompt->findChild<QLineEdit*>(), Qt::Key_Return);
        const bool taken = !prompt->isVisible();
        prompt->close();
        this->activate();
        this->settle();
        return taken;
    }

    std::string notice() { return this->template find<ui::Notice>("notice").text().toStdString(); }
    [[nodiscard]] int steps() { return this->document.undoStack()->count(); }

    ui::SheetView& table = *this->view.table();
    const ui::SheetModel& model = *static_cast<const ui::SheetModel*>(table.model());
};

class BenefitsViewTest : public EditorTest<ui::BenefitsView> {
protected:
    void openInTableOrder(Study study = fourSiteStudy()) {
        open(std::move(study));
        choose("Sort by", "Table order");
        click(table, 0, 0);
    }

    [[nodiscard]] double volume(int origin, int destination) const {
        return study().flows.volume(origin, destination);
    }
};

}  // namespace waypost::test
