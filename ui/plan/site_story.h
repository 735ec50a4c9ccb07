#pragma once

#include "solve/analysis/explain.h"
#include "ui/planner/results.h"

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

    /// What it costs to force the site the other way.
    [[nodiscard]] QString forcing(const std::optional<Forcing>& found) const;

    [[nodiscard]] const std::vector<Partner>& partners() const { return explanation_.partners; }

private:
    [[nodiscard]] QString limit() const;

    const Results& results_;
    const Problem::SiteTerms& terms_;
    int site_;
    bool byMargin_;
    SiteExplanation explanation_;
};

}  // namespace waypost::ui
