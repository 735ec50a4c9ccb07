#include "io/study_file/manifest.h"

#include "io/exports/keys.h"
#include "io/study_file/format.h"
#include "model/message.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <array>
#include <cmath>
#include <functional>
#include <limits>

namespace waypost::io {

namespace {

constexpr char formatName[] = "waypost-study";
constexpr double noTimeLimit = std::numeric_limits<double>::infinity();

// In the order of the enumerators.
constexpr std::array rolloutKindKeys{"sizes", "budgets"};
constexpr std::array layerKindKeys{"shapes", "backdrop", "tile-server"};

/// Qt drops a byte order mark from the start of any text that it decodes, and an id may begin with one.
QString jsonOf(const std::string& text) {
    return QString::fromStdString(' ' + text).sliced(1);
}

double jsonOf(double number) {
    // Qt would write null, which reads back as no number at all.
    if (!std::isfinite(number)) throw FormatFault(Message::tr("one of its settings is not a finite number"));
    return number;
}

/// Null for nothing.
template <class Value>
QJsonValue jsonOf(const std::optional<Value>& value) {
    return value ? QJsonValue(jsonOf(*value)) : QJsonValue();
}

template <class Item>
QJsonArray jsonOf(const std::vector<Item>& items) {
    QJsonArray list;
    for (const Item& item : items) list.append(jsonOf(item));
    return list;
}

QJsonObject conditionJson(const Quota& quota) {
    return {{"kind", "quota"},
            {"column", jsonOf(quota.column)},
            {"text", jsonOf(quota.text)},
            {"least", jsonOf(quota.least)},
            {"most", jsonOf(quota.most)}};
}

QJsonObject conditionJson(const Spacing& spacing) {
    return {{"kind", "spacing"}, {"distance", spacing.distance}};
}

QJsonObject conditionJson(const AtMostOne& rivals) {
    return {{"kind", "at-most-one"}, {"sites", jsonOf(rivals.sites)}};
}

QJsonObject conditionJson(const Together& together) {
    return {{"kind", "together"}, {"sites", jsonOf(together.sites)}};
}

QJsonArray rulesJson(const std::vector<Rule>& rules) {
    QJsonArray list;
    for (const Rule& rule : rules) {
        QJsonObject json =
            std::visit([](const auto& condition) { return conditionJson(condition); }, rule.condition);
        json["enabled"] = rule.enabled;
        list.append(json);
    }
    return list;
}

QJsonObject scheduleJson(const Schedule& schedule) {
    QJsonArray pins;
    for (const auto& [id, timing] : schedule.pins) {
        pins.append(QJsonObject{
            {"site", jsonOf(id)}, {"not_before", jsonOf(timing.notBefore)}, {"by", jsonOf(timing.by)}});
    }
    const RolloutTerms& terms = schedule.terms;
    return {{"kind", rolloutKindKeys.at(static_cast<std::size_t>(terms.kind))},
            {"amounts", jsonOf(terms.amounts)},
            {"discount", terms.discount},
            {"growth", terms.growth},
            {"horizon", jsonOf(terms.horizon)},
            {"labels", jsonOf(schedule.labels)},
            {"pins", pins},
            {"ends_in_plan", schedule.endsInPlan}};
}

QJsonObject robustnessJson(const RobustnessSettings& settings) {
    const bool unlimited = settings.secondsPerDraw == noTimeLimit;
    return {{"draws", settings.draws},
            {"seed", static_cast<qint64>(settings.seed)},
            {"site_spread", settings.siteSpread},
            {"link_spread", settings.linkSpread},
            {"cost_spread", settings.costSpread},
            {"seconds_per_draw", unlimited ? QJsonValue() : jsonOf(settings.secondsPerDraw)}};
}

QJsonObject unitsJson(const Units& units) {
    return {{"volume", jsonOf(units.volume)},
            {"period", jsonOf(keyOf(units.period))},
            {"days_in_year", jsonOf(units.daysInYear)},
            {"currency", jsonOf(units.currency)},
            {"site_costs", jsonOf(keyOf(units.siteCosts))},
            {"write_off_years", jsonOf(units.writeOffYears)}};
}

QJsonArray layersJson(const std::vector<MapLayer>& layers, const QDir& folder) {
    QJsonArray list;
    for (const MapLayer& layer : layers) {
        const QString source = jsonOf(layer.source);
        const bool isFile = layer.kind != MapLayer::Kind::TileServer && QDir::isAbsolutePath(source);
        list.append(QJsonObject{{"kind", layerKindKeys.at(static_cast<std::size_t>(layer.kind))},
                                {"name", jsonOf(layer.name)},
                                {"source", source},
                                {"relative_source", isFile ? folder.relativeFilePath(source) : QString()},
                                {"part", jsonOf(layer.part)},
                                {"attribution", jsonOf(layer.attribution)},
                                {"visible", layer.visible}});
    }
    return list;
}

QJsonObject scenarioJson(const Scenario& scenario, int version) {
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
    QJsonObject json{{"name", jsonOf(scenario.name)},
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
    if (version >= 2) {
        json["rules"] = rulesJson(assumptions.rules);
        json["reach"] = jsonOf(assumptions.reach);
        json["min_distance"] = assumptions.minDistance;
        json["schedule"] = scenario.schedule ? scheduleJson(*scenario.schedule) : QJsonValue();
    }
    return json;
}

/// A JSON value that knows its place, and refuses to be read as another type.
class ManifestValue {
public:
    ManifestValue(QJsonValue value, QString place) : value_(std::move(value)), place_(std::move(place)) {}

    ManifestValue operator[](const QString& key) const {
        expect(value_.isObject(), Message::tr("an object"));
        return {value_[key], place_.isEmpty() ? key : place_ + '.' + key};
    }

    template <class Read>
    void forEachItem(Read read) const {
        expect(value_.isArray(), Message::tr("a list"));
        const QJsonArray items = value_.toArray();
        for (qsizetype at = 0; at < items.size(); ++at) {
            read(ManifestValue(items[at], place_ + QString("[%1]").arg(at)));
        }
    }

    /// Every item, as `read` gives it.
    template <class Read>
    [[nodiscard]] auto list(Read read) const {
        std::vector<std::invoke_result_t<Read, const ManifestValue&>> items;
        forEachItem([&](const ManifestValue& item) { items.push_back(std::invoke(read, item)); });
        return items;
    }

    /// What `read` gives, or nothing for null.
    template <class Read>
    [[nodiscard]] auto orNull(Read read) const {
        return isNull() ? std::nullopt : std::optional(std::invoke(read, *this));
    }

    [[nodiscard]] bool has(const QString& key) const { return !value_[key].isUndefined(); }
    [[nodiscard]] bool isNull() const { return value_.isNull(); }

    [[nodiscard]] std::string text() const {
        expect(value_.isString(), Message::tr("text"));
        return value_.toString().toStdString();
    }

    [[nodiscard]] bool flag() const {
        expect(value_.isBool(), Message::tr("true or false"));
        return value_.toBool();
    }

    [[nodiscard]] double number() const {
        expect(value_.isDouble() && std::isfinite(value_.toDouble()), Message::tr("a number"));
        return value_.toDouble();
    }

    [[nodiscard]] double distance() const {
        expect(number() >= 0, Message::tr("a number from zero up"));
        return number();
    }

    [[nodiscard]] qint64 wholeNumber(qint64 least, qint64 most) const {
        const double whole = number();
        expect(whole >= static_cast<double>(least) && whole <= static_cast<double>(most) &&
                   whole == std::floor(whole),
               Message::tr("a whole number from %1 to %2").arg(std::to_string(least), std::to_string(most)));
        return static_cast<qint64>(whole);
    }

    [[nodiscard]] int countUpTo(std::size_t most) const {
        return static_cast<int>(wholeNumber(0, static_cast<qint64>(most)));
    }

    [[nodiscard]] int count() const { return countUpTo(std::numeric_limits<int>::max()); }

    [[nodiscard]] int integer() const {
        return static_cast<int>(
            wholeNumber(std::numeric_limits<int>::min(), std::numeric_limits<int>::max()));
    }

    template <class Choice>
    [[nodiscard]] Choice choice() const {
        const std::optional<Choice> chosen = fromKey<Choice>(text());
        expect(chosen.has_value(), Message::tr("one of the known words"));
        return *chosen;
    }

    template <class Choice>
    [[nodiscard]] Choice choice(std::span<const char* const> keys) const {
        const auto key = std::find(keys.begin(), keys.end(), text());
        expect(key != keys.end(), Message::tr("one of the known words"));
        return static_cast<Choice>(key - keys.begin());
    }

    void expect(bool holds, const std::string& wanted) const {
        if (!holds)
            throw FormatFault(
                Message::tr("in study.json, %1 should be %2").arg(place_.toStdString(), wanted));
    }

private:
    QJsonValue value_;
    QString place_;
};

ManifestValue parseManifest(const QByteArray& json) {
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(json, &error);
    if (!document.isObject()) throw FormatFault(Message::tr("study.json is not a JSON object"));
    return {document.object(), {}};
}

int versionOf(const ManifestValue& root) {
    root["format"].expect(root["format"].text() == formatName, formatName);
    return static_cast<int>(root["version"].wholeNumber(1, std::numeric_limits<int>::max()));
}

/// Only a rule's form is checked. One that does not fit the study is the planner's to mend.
Rule readRule(const ManifestValue& json) {
    const std::string kind = json["kind"].text();
    const bool enabled = json["enabled"].flag();
    if (kind == "quota") {
        return {Quota{json["column"].text(), json["text"].orNull(&ManifestValue::text),
                      json["least"].orNull(&ManifestValue::integer),
                      json["most"].orNull(&ManifestValue::integer)},
                enabled};
    }
    if (kind == "spacing") return {Spacing{json["distance"].number()}, enabled};
    if (kind == "at-most-one") return {AtMostOne{json["sites"].list(&ManifestValue::text)}, enabled};
    json["kind"].expect(kind == "together", Message::tr("one of the known words"));
    return {Together{json["sites"].list(&ManifestValue::text)}, enabled};
}

Schedule readSchedule(const ManifestValue& json) {
    Schedule schedule{.terms = {json["kind"].choice<RolloutTerms::Kind>(rolloutKindKeys),
                                json["amounts"].list(&ManifestValue::number), json["discount"].number(),
                                json["growth"].number(), json["horizon"].orNull(&ManifestValue::integer)},
                      .labels = json["labels"].list(&ManifestValue::text),
                      .endsInPlan = json["ends_in_plan"].flag()};
    json["amounts"].expect(std::ssize(schedule.terms.amounts) <= RolloutTerms::mostPeriods,
                           Message::tr("a list of at most %n period(s)", nullptr, RolloutTerms::mostPeriods));
    json["labels"].expect(schedule.labels.empty() || schedule.labels.size() == schedule.terms.amounts.size(),
                          Message::tr("empty, or as long as the amounts"));
    json["pins"].forEachItem([&](const ManifestValue& pin) {
        const Timing timing{pin["not_before"].orNull(&ManifestValue::count),
                            pin["by"].orNull(&ManifestValue::count)};
        pin["site"].expect(schedule.pins.emplace(pin["site"].text(), timing).second,
                           Message::tr("pinned only once"));
    });
    return schedule;
}

RobustnessSettings readRobustness(const ManifestValue& json) {
    const auto spread = [&](const char* key) {
        const double value = json[key].number();
        json[key].expect(value >= 0 && value <= RobustnessSettings::largestSpread,
                         Message::tr("a number from 0 to 2"));
        return value;
    };
    const double seconds = json["seconds_per_draw"].orNull(&ManifestValue::number).value_or(noTimeLimit);
    json["seconds_per_draw"].expect(seconds > 0, Message::tr("more than zero"));
    return {
        static_cast<int>(json["draws"].wholeNumber(1, std::numeric_limits<int>::max())),
        static_cast<std::uint32_t>(json["seed"].wholeNumber(0, std::numeric_limits<std::uint32_t>::max())),
        spread("site_spread"),
        spread("link_spread"),
        spread("cost_spread"),
        seconds};
}

Units readUnits(const ManifestValue& json) {
    return {json["volume"].text(),
            json["period"].choice<Units::Period>(),
            json["days_in_year"].number(),
            json["currency"].text(),
            json["site_costs"].choice<Units::SiteCosts>(),
            json["write_off_years"].number()};
}

/// A file that travelled with the study is preferred to the one that stayed behind.
MapLayer readLayer(const ManifestValue& json, const QDir& folder) {
    MapLayer layer{json["kind"].choice<MapLayer::Kind>(layerKindKeys),
                   json["name"].text(),
                   json["source"].text(),
                   json["part"].text(),
                   json["attribution"].text(),
                   json["visible"].flag()};
    const QString relative = QString::fromStdString(json["relative_source"].text());
    if (!relative.isEmpty() && folder.exists(relative)) {
        layer.source = QDir::cleanPath(folder.absoluteFilePath(relative)).toStdString();
    }
    return layer;
}

Scenario readScenario(const ManifestValue& json, int version) {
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
    if (version >= 2) {
        assumptions.rules = json["rules"].list(readRule);
        assumptions.reach = json["reach"].orNull(&ManifestValue::distance);
        assumptions.minDistance = json["min_distance"].distance();
        scenario.schedule = json["schedule"].orNull(readSchedule);
    }
    return scenario;
}

}  // namespace

int formatVersionFor(const Study& study) {
    const auto isNewSite = [](const Site& site) { return site.located || !site.attributes.empty(); };
    const auto isNewScenario = [](const Scenario& scenario) {
        const Assumptions& assumptions = scenario.assumptions;
        return scenario.schedule || !assumptions.rules.empty() || assumptions.reach ||
               assumptions.minDistance != 0;
    };
    const bool needsSecond = !study.attributeColumns.empty() || study.distances || !study.ownOrder.empty() ||
                             !study.ownNetwork.empty() || study.robustness != RobustnessSettings{} ||
                             !study.layers.empty() || study.units != Units{} ||
                             std::ranges::any_of(study.sites, isNewSite) ||
                             std::ranges::any_of(study.scenarios, isNewScenario);
    return needsSecond ? 2 : 1;
}

QByteArray writeManifest(const Study& study, const QDir& folder) {
    const int version = formatVersionFor(study);
    QJsonArray scenarios;
    for (const Scenario& scenario : study.scenarios) scenarios.append(scenarioJson(scenario, version));
    QJsonArray sources;
    for (const Source& source : study.sources) {
        sources.append(QJsonObject{{"name", jsonOf(source.name)}, {"note", jsonOf(source.note)}});
    }
    QJsonObject json{{"format", formatName},
                     {"version", version},
                     {"title", jsonOf(study.title)},
                     {"coordinates", jsonOf(keyOf(study.coordinates))},
                     {"site_count", static_cast<qint64>(study.sites.size())},
                     {"flow_count", static_cast<qint64>(study.flows.count())},
                     {"scenarios", scenarios},
                     {"current_scenario", study.currentScenario},
                     {"sources", sources},
                     {"warnings", jsonOf(study.warnings)}};
    if (version >= 2) {
        json["distances"] = study.distances
                                ? QJsonObject{{"unit", jsonOf(study.distances->unit())},
                                              {"count", static_cast<qint64>(study.distances->count())}}
                                : QJsonValue();
        json["own_order"] = jsonOf(study.ownOrder);
        json["own_network"] = jsonOf(study.ownNetwork);
        json["robustness"] = robustnessJson(study.robustness);
        json["layers"] = layersJson(study.layers, folder);
        if (study.units != Units{}) json["units"] = unitsJson(study.units);
    }
    return QJsonDocument(json).toJson().replace("\uFEFF", "\\uFEFF");
}

int readFormatVersion(const QByteArray& json) {
    return versionOf(parseManifest(json));
}

Manifest readManifest(const QByteArray& json, const QDir& folder) {
    const ManifestValue root = parseManifest(json);
    Manifest manifest{versionOf(root)};
    manifest.siteCount = root["site_count"].countUpTo(mostStoredSites);
    manifest.flowCount = root["flow_count"].countUpTo(mostStoredPairs);

    Study& study = manifest.study;
    study.title = root["title"].text();
    study.coordinates = root["coordinates"].choice<Coordinates>();
    study.scenarios = root["scenarios"].list(
        [&](const ManifestValue& item) { return readScenario(item, manifest.version); });
    root["scenarios"].expect(!study.scenarios.empty(), Message::tr("a list of at least one scenario"));
    study.currentScenario = root["current_scenario"].countUpTo(study.scenarios.size() - 1);
    study.sources = root["sources"].list([](const ManifestValue& item) {
        return Source{item["name"].text(), item["note"].text()};
    });
    study.warnings = root["warnings"].list(&ManifestValue::text);
    if (manifest.version < 2) return manifest;

    if (const ManifestValue distances = root["distances"]; !distances.isNull()) {
        study.distances = Distances(0, {}, distances["unit"].text());
        manifest.legCount = distances["count"].countUpTo(mostStoredPairs);
    }
    study.ownOrder = root["own_order"].list(&ManifestValue::text);
    study.ownNetwork = root["own_network"].list(&ManifestValue::text);
    study.robustness = readRobustness(root["robustness"]);
    study.layers = root["layers"].list([&](const ManifestValue& item) { return readLayer(item, folder); });
    if (root.has("units")) study.units = readUnits(root["units"]);
    return manifest;
}

}  // namespace waypost::io
