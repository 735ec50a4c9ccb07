#pragma once

#include "planning/alternative_parts.h"
#include "ui/planner/demand.h"

#include <QWidget>

class QLabel;
class QSpinBox;

namespace waypost::ui {

class CardList;

/// The next best networks, each with what it gives up and what it swaps. Searches only while it is shown.
class AlternativesPanel : public QWidget {
    Q_OBJECT

public:
    explicit AlternativesPanel(Planner& planner, QWidget* parent = nullptr);

    [[nodiscard]] AlternativeTerms terms() const;

signals:
    /// The sites are numbered as in the planner's results.
    void compareAsked(const QString& name, const std::vector<int>& sites);

    /// For the status bar.
    void kept(const QString& message);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    class Card;

    /// Ranks count from the plan, which is first.
    [[nodiscard]] static QString nameOf(int card);
    [[nodiscard]] QWidget* makeCard(int index);
    void showList();
    void showVerdict();
    void keep(int card);

    Planner& planner_;
    QSpinBox* count_;
    QSpinBox* differ_;
    QLabel* verdict_;
    CardList* cards_;
    Shared<Alternatives> shown_;
    Demand demand_;
};

}  // namespace waypost::ui
