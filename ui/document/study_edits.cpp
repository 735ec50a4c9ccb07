// The edits of what a study holds besides its tables and scenarios.
#include "model/time_basis.h"
#include "ui/document/edit.h"
#include "ui/document/edits.h"

namespace waypost::ui {

void setTitle(Document& document, const QString& title) {
    Edit::assign(
        document, Edit::tr("Change title"), Document::Description,
        [](auto& study) -> auto& { return study.title; }, title.toStdString(), QStringLiteral("title"));
}

void setUnits(Document& document, const Units& units) {
    if (units == document.study().units) return;
    Study restated{.scenarios = document.study().scenarios, .units = document.study().units};
    restateUnits(restated, units);
    Edit::push(document, Edit::tr("Change units"), Document::CurrentAssumptions | Document::Description,
               [held = std::move(restated)](Study& study) mutable {
                   std::swap(study.units, held.units);
                   std::swap(study.scenarios, held.scenarios);
               });
}

void setOwnOrder(Document& document, std::vector<std::string> order) {
    Edit::assign(
        document, Edit::tr("Change my own order"), Document::OwnSites,
        [](auto& study) -> auto& { return study.ownOrder; }, std::move(order));
}

void setOwnNetwork(Document& document, std::vector<std::string> network) {
    Edit::assign(
        document, Edit::tr("Change my own network"), Document::OwnSites,
        [](auto& study) -> auto& { return study.ownNetwork; }, std::move(network));
}

void setRobustness(Document& document, const RobustnessSettings& settings, const QString& mergeKey) {
    Edit::assign(
        document, Edit::tr("Change robustness settings"), Document::RobustnessSetup,
        [](auto& study) -> auto& { return study.robustness; }, settings,
        Edit::keyWithin("robustness", mergeKey));
}

void setLayers(Document& document, std::vector<MapLayer> layers, const QString& text,
               const QString& mergeKey) {
    Edit::assign(
        document, text, Document::MapLayers, [](auto& study) -> auto& { return study.layers; },
        std::move(layers), Edit::keyWithin("layers", mergeKey));
}

}  // namespace waypost::ui
