#pragma once

#include <QScrollArea>

#include <waypost/study.h>

#include <functional>
#include <vector>

class QComboBox;
class QGridLayout;
class QLabel;

namespace waypost::ui {

class Document;
class Planner;

/// A box that shows and chooses the current scenario's measure.
[[nodiscard]] QComboBox* makeMeasureBox(Document& document, QWidget* parent = nullptr);

/// The current scenario's assumptions: the reach, the measure and its rates, where the flows come from, what
/// counts, and which sites are overruled. Each change is an undo step, and takes effect at once.
class AssumptionsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit AssumptionsPanel(Planner& planner, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    using Condition = std::function<bool(const Assumptions&)>;

    struct NumberField {
        QString label;
        QString explanation;
        std::function<double&(Assumptions&)> value;
        Condition applies;
        double shownFactor = 1;
        double most = 1e15;
        bool isMoney = false;
    };

    void addReachRows(Planner& planner);
    void addMeasureRows();
    void addUnitRows();
    void addFlowRows();
    void addStatusRows();
    void addRow(QWidget* wide);
    QLabel* addRow(const QString& text, QWidget* field);
    void addHeading(const QString& text);
    void addNote(const std::function<QString()>& text);
    void addNumber(const char* name, const NumberField& field);
    void addSwitch(const QString& label, const QString& explanation, bool Assumptions::*value);
    void change(const QString& what, const std::function<void(Assumptions&)>& edit);
    void refresh();

    Document& document_;
    QGridLayout*
        grid_;  ///< A QFormLayout of Qt 6.4 corrupts memory when it has wrapped text and hidden rows.
    std::vector<std::function<void()>> refreshers_;
};

}  // namespace waypost::ui
