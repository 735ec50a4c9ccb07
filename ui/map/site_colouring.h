#pragma once

#include <QStringList>

#include <waypost/study.h>

#include <span>
#include <vector>

namespace waypost::ui {

/// Sorts sites into classes, each of which the map draws in a colour and a shape of its own: filled for a
/// site in the network, and hollow for one outside it.
struct SiteColouring {
    enum class Scheme {
        Texts,     ///< Hues without an order.
        Openings,  ///< From dark to light, in cool hues.
        Closings,  ///< The same in warm ones.
    };

    Scheme scheme = Scheme::Texts;
    QString title{};             ///< Heads the legend: "State", "Opens in".
    QStringList classes{};       ///< In the legend's order.
    std::vector<int> classOf{};  ///< For each site, its index in `classes`, or −1.
    QString restName{};          ///< What the legend calls equipped sites of no class.

    /// −1 for a site of no class, and for one that is not listed.
    [[nodiscard]] int classAt(int site) const;

    bool operator==(const SiteColouring&) const = default;
};

/// One class for each text in a column of Site::attributes, in the order of the user's language.
[[nodiscard]] SiteColouring colourByAttribute(const Study& study, const std::string& column);

/// By the period in which a site opens or, if the networks shrink, closes. One label for each network.
[[nodiscard]] SiteColouring colourByPeriod(int siteCount, const QStringList& labels,
                                           std::span<const std::vector<int>> networks);

}  // namespace waypost::ui
