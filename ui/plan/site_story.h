#pragma once

#include "planning/results.h"
#include "planning/unit_names.h"
#include "solve/analysis/explain.h"

#include <QCoreApplication>
#include <QString>

namespace waypost::ui {

/// The reasons for one site's place in an answer, as plain sentences.
class SiteStory {
    Q_DECLARE_TR_FUNCTIONS(waypost::ui::SiteStory)

public:
    SiteStory(const Results& results, int site);

    /// "In the network", "Excluded", and so on.
    [[nodiscard]] QString verdict() const;

    /// What it adds, and how long it stays.
    [[nodiscard]] QString reasons() const;

    /// What the button that overrules the plan, Exclude or Require, will do.
    [[nodiscard]] QString forcing(const std::optional<Forcing>& found) const;

    [[nodiscard]] const std::vector<Partner>& partners() const { return explanation_.partners; }

private:
    [[nodiscard]] QString catchment() const;
    [[nodiscard]] QString limit() const;
    [[nodiscard]] QString costOfForcing(double cost) const;

    const Results& results_;
    const Problem::SiteTerms& terms_;
    UnitNames units_;
    int site_;
    bool byMargin_;
    Shared<Regimes> regimes_;
    SiteExplanation explanation_;
};

}  // namespace waypost::ui
