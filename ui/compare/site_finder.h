#pragma once

#include <QCoreApplication>
#include <QHash>
#include <QMultiHash>

#include <waypost/study.h>

#include <vector>

namespace waypost::ui {

/// Reads and writes a list of sites as a planner types it: by id, or by name in any case.
class SiteFinder {
    Q_DECLARE_TR_FUNCTIONS(waypost::ui::SiteFinder)

public:
    explicit SiteFinder(const Study& study);

    /// One site a line. A line that names no site may hold several, between commas, semicolons or tabs.
    /// Throws InputError for a site that is unknown, ambiguous or repeated.
    [[nodiscard]] std::vector<int> read(const QString& text) const;

    /// The site's name if `read` would find it by that, else with its id in brackets.
    [[nodiscard]] QString nameOf(int site) const;

private:
    [[nodiscard]] QList<int> find(const QString& word) const;

    const Study& study_;
    QHash<QString, int> ids_;
    QMultiHash<QString, int> names_;
};

}  // namespace waypost::ui
