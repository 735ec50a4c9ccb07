#pragma once

#include <QString>

#include <waypost/study.h>

#include <stop_token>
#include <vector>

namespace waypost::ui {

/// A pair of tables that is compiled into the application.
struct Sample {
    QString id;  ///< Its folder in resources/samples.
    QString title;
    QString description;
    QString credit;  ///< Belongs in the study's sources, so that reports carry it.

    /// Gives the study that its tables make its units and its scenarios.
    void (*furnish)(Study&) = nullptr;

    /// Throws Stopped.
    [[nodiscard]] Study load(std::stop_token stop = {}) const;

    /// Resource paths, for QFile.
    [[nodiscard]] QString sitesPath() const { return QStringLiteral(":/samples/%1/sites.csv").arg(id); }
    [[nodiscard]] QString flowsPath() const { return QStringLiteral(":/samples/%1/flows.csv").arg(id); }
};

/// The one to try first comes first.
[[nodiscard]] std::vector<Sample> samples();

}  // namespace waypost::ui
