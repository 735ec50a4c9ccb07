#include "io/study_file/manifest.h"

#include "io/exports/keys.h"
#include "io/study_file/format.h"
#include "io/study_file/study_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>
#include <limits>

namespace waypost::io {
namespace {

constexpr char formatName[] = "waypost-study";

/// Qt drops a byte order mark from the start of any text that it decodes, and an id may begin with one.
QString jsonOf(const std::string& text) {
    return QString::fromStdString(' ' + text).sliced(1);
}

QJsonObject jsonOf(const Scenario& scenario) {
    const Assumptions& assumptions = scenario.assumptions;
    const ProfitRates& rates = assumptions.profit;
    QJsonArray statuses;
    for (const auto& [id, status] : assumptions.statuses) {
        statuses.append(QJsonObject{{"site", jsonOf(id)}, {"status", jsonOf(keyOf(status))}});
    }
    QJsonValue question;
    if (scenario.question) {
        question = QJsonObject{{"kind", jsonOf(keyOf(scenario.question->kind))},
                               {"value", scenario.question->value}};
    }
    return {{"name", jsonOf(scenario.name)},
            {"question", question},
            {"measure", jsonOf(keyOf(assumptions.measure))},
            {"profit", QJsonObject{{"demand", rates.demand},
                                   {"rate", rates.rate},
                                   {"rate_per_km", rates.ratePerKm},
                                   {"unit_cost", rates.unitCost},
                                   {"unit_cost_per_km", rates.unitCostPerKm}}},
            {"count_local_volume", assumptions.countLocalVolume},
            {"serve_loss_making_links", assumptions.serveLossMakingLinks},
            {"estimate", jsonOf(keyOf(assumptions.estimate))},
            {"distance_decay", assumptions.distanceDecay},
            {"statuses", statuses}};
}

/// A JSON value that knows its place, and refuses to be read as another type.
class ManifestValue {
public:
    ManifestValue(QJsonValue value, QString place) : value_(std::move(value)), place_(std::move(place)) {}

    ManifestValue operator[](const QString& key) const {
        expect(value_.isObject(), "an object");
        return {value_[key], place_.isEmpty() ? key : place_ + '.' + key};
    }

    template <class Read>
    void forEachItem(Read read) const {
        expect(value_.isArray(), "a list");
        const QJsonArray items = value_.toArray();
        for (qsizetype at = 0; at < items.size(); ++at) {
            read(ManifestValue(items[at], place_ + QString("[%1]").arg(at)));
        }
    }

    [[nodiscard]] bool isNull() const { return value_.isNull(); }

    [[nodiscard]] std::string text() const {
        expect(value_.isString(), "text");
        return value_.toString().toStdString();
    }

    [[nodiscard]] bool flag() const {
        expect(value_.isBool(), "true or false");
        return value_.toBool();
    }

    [[nodiscard]] double number() const {
        expect(value_.isDouble() && std::isfinite(value_.toDouble()), "a number");
        return value_.toDouble();
    }

    [[nodiscard]] int count(std::size_t most) const {
        const double whole = number();
        expect(whole >= 0 && whole <= static_cast<double>(most) && whole == std::floor(whole),
               "a whole number from 0 to " + std::to_string(most));
        return static_cast<int>(whole);
    }

    template <class Choice>
    [[nodiscard]] Choice choice() const {
        const std::optional<Choice> chosen = fromKey<Choice>(text());
        expect(chosen.has_value(), "one of the known words");
        return *chosen;
    }

    void expect(bool holds, const std::string& wanted) const {
        if (!holds) throw FormatFault("in study.json, " + place_.toStdString() + " should be " + wanted);
    }

private:
    QJsonValue value_;
    QString place_;
};

ManifestValue parseManifest(const QByteArray& json) {
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(json, &error);
    if (!document.isObject()) throw FormatFault("study.json is not a JSON object");
    return {document.object(), {}};
}

Scenario readScenario(const ManifestValue& json) {
    Scenario scenario{json["name"].text()};
    if (const ManifestValue question = json["question"]; !question.isNull()) {
        scenario.question = Question{question["kind"].choice<Question::Kind>(), question["value"].number()};
    }
    Assumptions& assumptions = scenario.assumptions;
    assumptions.measure = json["measure"].choice<Measure>();
    const ManifestValue rates = json["profit"];
    assumptions.profit = {rates["demand"].number(), rates["rate"].number(), rates["rate_per_km"].number(),
                          rates["unit_cost"].number(), rates["unit_cost_per_km"].number()};
    assumptions.countLocalVolume = json["count_local_volume"].flag();
    assumptions.serveLossMakingLinks = json["serve_loss_making_links"].flag();
    assumptions.estimate = json["estimate"].choice<Estimate>();
    assumptions.distanceDecay = json["distance_decay"].number();
    json["statuses"].forEachItem([&](const ManifestValue& item) {
        assumptions.statuses[item["site"].text()] = item["status"].choice<Status>();
    });
    return scenario;
}

}  // namespace

QByteArray writeManifest(const Study& study) {
    QJsonArray scenarios;
    for (const Scenario& scenario : study.scenarios) scenarios.append(jsonOf(scenario));
    QJsonArray sources;
    for (const Source& source : study.sources) {
        sources.append(QJsonObject{{"name", jsonOf(source.name)}, {"note", jsonOf(source.note)}});
    }
    QJsonArray warnings;
    for (const std::string& warning : study.warnings) warnings.append(jsonOf(warning));

    return QJsonDocument(QJsonObject{{"format", formatName},
                                     {"version", studyFormatVersion},
                                     {"title", jsonOf(study.title)},
                                     {"coordinates", jsonOf(keyOf(study.coordinates))},
                                     {"site_count", static_cast<qint64>(study.sites.size())},
                                     {"flow_count", static_cast<qint64>(study.flows.count())},
                                     {"scenarios", scenarios},
                                     {"current_scenario", study.currentScenario},
                                     {"sources", sources},
                                     {"warnings", warnings}})
        .toJson()
        .replace("\uFEFF", "\\uFEFF");
}

int readFormatVersion(const QByteArray& json) {
    const ManifestValue root = parseManifest(json);
    root["format"].expect(root["format"].text() == formatName, formatName);
    const int version = root["version"].count(std::numeric_limits<int>::max());
    root["version"].expect(version >= 1, "at least 1");
    return version;
}

Manifest readManifest(const QByteArray& json) {
    const ManifestValue root = parseManifest(json);
    Manifest manifest;
    manifest.siteCount = root["site_count"].count(mostStoredSites);
    manifest.flowCount = root["flow_count"].count(mostStoredFlows);

    Study& study = manifest.study;
    study.title = root["title"].text();
    study.coordinates = root["coordinates"].choice<Coordinates>();
    study.scenarios.clear();
    root["scenarios"].forEachItem(
        [&](const ManifestValue& item) { study.scenarios.push_back(readScenario(item)); });
    root["scenarios"].expect(!study.scenarios.empty(), "a list of at least one scenario");
    study.currentScenario = root["current_scenario"].count(study.scenarios.size() - 1);
    root["sources"].forEachItem([&](const ManifestValue& item) {
        study.sources.push_back({item["name"].text(), item["note"].text()});
    });
    root["warnings"].forEachItem([&](const ManifestValue& item) { study.warnings.push_back(item.text()); });
    return manifest;
}

}  // namespace waypost::io
