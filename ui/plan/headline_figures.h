#pragma once

#include "planning/results.h"

#include <QCoreApplication>
#include <QString>

namespace waypost::ui {

struct HeadlineFigure {
    QString value;
    QString caption;
};

/// What the headline says about results that have an answer. A figure without a caption does not apply.
class HeadlineFigures {
    Q_DECLARE_TR_FUNCTIONS(waypost::ui::HeadlineFigures)

public:
    explicit HeadlineFigures(const Results& results);

    [[nodiscard]] HeadlineFigure size() const;
    [[nodiscard]] HeadlineFigure share() const;
    [[nodiscard]] HeadlineFigure benefit() const;
    [[nodiscard]] HeadlineFigure cost() const;

    /// What matters most to the kind of question: the net benefit, the last site's gain, the unspent budget.
    [[nodiscard]] HeadlineFigure outcome() const;

    /// The penalties or margins at which the network is best.
    [[nodiscard]] HeadlineFigure range() const;

    /// The shares of the towns and of the mail that are within reach.
    [[nodiscard]] HeadlineFigure reached() const;

private:
    const Results& results_;
    const Problem& problem_;
    const Network& network_;
};

}  // namespace waypost::ui
