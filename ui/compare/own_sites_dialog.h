#pragma once

#include "ui/compare/side_choice.h"
#include "ui/compare/site_finder.h"

#include <QDialog>

class QPlainTextEdit;

namespace waypost::ui {

class Comparer;
class Notice;

/// Where the planner types or pastes her own network or order. Needs results.
class OwnSitesDialog : public QDialog {
    Q_OBJECT

public:
    OwnSitesDialog(Comparer& comparer, SideChoice::Kind kind, QWidget* parent);

    void accept() override;

private:
    [[nodiscard]] QWidget* makeSearchBox();
    void showSites(const std::vector<int>& sites);

    /// Hands the list to the comparer, or says what is wrong with it.
    bool takeSites();
    void keepAsScenario();

    Comparer& comparer_;
    SideChoice::Kind kind_;
    std::shared_ptr<const Study> study_;
    SiteFinder finder_;
    QPlainTextEdit* list_;
    Notice* notice_;
};

}  // namespace waypost::ui
