#include "cli/arguments/study_arguments.h"

#include "cli/arguments/locate_arguments.h"
#include "cli/arguments/site_names.h"
#include "cli/arguments/table_arguments.h"
#include "io/study_file/study_file.h"
#include "model/districts.h"

#include <QFileInfo>

namespace waypost::cli {
namespace {

struct RateOption {
    const char* name;
    double ProfitRates::*rate;
    const char* description;
};

constexpr std::array rateOptions{
    RateOption{"demand", &ProfitRates::demand, "Profit: the share of the volume that uses the service (1)."},
    RateOption{"rate", &ProfitRates::rate, "Profit: the price of one unit of volume (1)."},
    RateOption{"rate-per-km", &ProfitRates::ratePerKm,
               "Profit: the part of the price that grows with distance (0)."},
    RateOption{"unit-cost", &ProfitRates::unitCost, "Profit: the cost of carrying one unit (0)."},
    RateOption{"unit-cost-per-km", &ProfitRates::unitCostPerKm,
               "Profit: the part of that cost that grows with distance (0)."},
};

struct StatusOption {
    const char* name;
    Status status;
    const char* description;
};

constexpr std::array statusOptions{
    StatusOption{"require", Status::Required,
                 "Put this site in every network. Repeatable, or a list with commas."},
    StatusOption{"exclude", Status::Excluded, "Keep this site out of every network."},
    StatusOption{"candidate", Status::Candidate, "Free a site that the study requires or excludes."},
};

OptionGroup assumptionOptions() {
    OptionGroup group{
        "Assumptions",
        {{"scenario", "Use this scenario of the study, in place of its current one.", "NAME"},
         {"new-scenario", "Work on a copy of that scenario, under this name.", "NAME"},
         {"measure", "What a network is worth: " + listOfWords(wordsOf<Measure>()) + '.', "NAME"}}};
    for (const RateOption& option : rateOptions) {
        group.options.emplace_back(option.name, option.description, "NUMBER");
    }
    group.options.append(
        {{"estimate", "Estimate the flows from the sites' volumes: " + listOfWords(wordsOf<Estimate>()) + '.',
          "NAME"},
         {"distance-decay", "The power of distance in the gravity estimate (1).", "NUMBER"},
         {"local-volume", "Mail within one site: ignore (the default) or count.", "NAME"},
         {"loss-making-links", "serve them (the default), or leave them unserved.", "NAME"},
         {"reach", "An equipped site also serves every site within this distance; or none.", "D"},
         {"min-distance", "Mail that travels less far than this earns nothing (0).", "D"},
         {"merge-into",
          "Move each site's mail to the site that this column names; with nearest, each excluded site's to "
          "the "
          "nearest that is not. The merged sites leave the table.",
          "COLUMN"}});
    for (const StatusOption& option : statusOptions) {
        group.options.emplace_back(option.name, option.description, "ID");
    }
    return group;
}

std::optional<Question> readQuestion(const QCommandLineParser& parser) {
    std::optional<Question> question;
    for (const io::Keyed<Question::Kind>& kind : io::choices<Question::Kind>) {
        const QString name = QString::fromUtf8(kind.key);
        if (!parser.isSet(name)) continue;
        if (question || parser.values(name).size() > 1) {
            refuse("Ask one question: give just one of --k, --penalty, --margin and --budget.");
        }
        question = {kind.value, kind.value == Question::Kind::Size ? *wholeOption(parser, name)
                                                                   : *nonNegativeOption(parser, name)};
    }
    return question;
}

std::optional<bool> eitherOption(const QCommandLineParser& parser, const QString& name, const QString& yes,
                                 const QString& no) {
    const std::optional<int> word = wordOption(parser, name, {yes, no});
    return word ? std::optional(*word == 0) : std::nullopt;
}

void addScenario(Study& study, const std::string& name) {
    if (name.empty() || std::ranges::count(study.scenarios, name, &Scenario::name) > 0) {
        refuse(
            "--new-scenario needs a name that no scenario has yet. To change one that exists, use "
            "--scenario.");
    }
    study.scenarios.push_back(
        {name, study.scenario().assumptions, study.scenario().question, study.scenario().schedule});
    study.currentScenario = static_cast<int>(study.scenarios.size()) - 1;
}

}  // namespace

std::vector<OptionGroup> studyOptions() {
    std::vector<OptionGroup> groups = tableOptions();
    const OptionGroup question{
        "Question (a study's own is used when none is given)",
        {{"k", "The best network of exactly K sites.", "K"},
         {"penalty", "The best network when each site costs C, in the unit of the benefits.", "C"},
         {"margin", "The network with the greatest T × benefit − cost.", "T"},
         {"budget", "The best network that costs at most B.", "B"}}};
    groups.insert(groups.begin() + 1,
                  {question, assumptionOptions(), unitOptions(), ruleOptions(), scheduleOptions()});
    groups.push_back(locateOptions());
    return groups;
}

StudyArguments::StudyArguments(const QCommandLineParser& parser)
    : studyFile_(parser.positionalArguments().value(0)),
      tables_(readTableOptions(parser)),
      locate_(readLocateOptions(parser)),
      scenario_(textOption(parser, "scenario")),
      newScenario_(textOption(parser, "new-scenario")),
      question_(readQuestion(parser)),
      schedule_(parser),
      measure_(choiceOption<Measure>(parser, "measure")),
      estimate_(choiceOption<Estimate>(parser, "estimate")),
      distanceDecay_(nonNegativeOption(parser, "distance-decay")),
      reach_(parser.value("reach") == "none" ? std::nullopt : nonNegativeOption(parser, "reach")),
      dropsReach_(parser.value("reach") == "none"),
      minDistance_(nonNegativeOption(parser, "min-distance")),
      mergeInto_(textOption(parser, "merge-into")),
      countLocalVolume_(eitherOption(parser, "local-volume", "count", "ignore")),
      serveLossMakingLinks_(eitherOption(parser, "loss-making-links", "serve", "unserved")),
      rules_(parser),
      units_(parser) {
    if (parser.positionalArguments().size() > 1) {
        refuse(QString("Unexpected argument \"%1\". Give one study, or tables with --flows and --sites.")
                   .arg(parser.positionalArguments().at(1)));
    }
    for (const RateOption& option : rateOptions) {
        const bool isDemand = option.rate == &ProfitRates::demand;
        const auto rate =
            isDemand ? nonNegativeOption(parser, option.name) : numberOption(parser, option.name);
        if (rate) rates_[option.name] = *rate;
    }
    for (const StatusOption& option : statusOptions) sites_[option.name] = parser.values(option.name);
}

Study StudyArguments::read(std::stop_token stop, const io::ReadProgress& progress) const {
    Study study = readInput(stop, progress);
    if (locate_) io::applyLocations(study, io::findSites(study, *locate_, stop));
    return study;
}

Study StudyArguments::readInput(std::stop_token stop, const io::ReadProgress& progress) const {
    if (!hasInput()) refuse("Give a study file, or tables with --flows FILE and --sites FILE.");
    if (studyFile_.isEmpty()) return io::importTables(tables_, stop, progress);
    if (const QString suffix = QFileInfo(studyFile_).suffix().toLower(); QStringList{
            "csv", "tsv", "txt", "xlsx", "xls", "ods", "gz", "geojson", "tntp", "shp", "gpkg", "kml", "kmz"}
                                                                             .contains(suffix)) {
        refuse(
            QString("%1 looks like a table, not a study. Put --flows or --sites before it.").arg(studyFile_));
    }
    if (!hasTables()) return io::openStudy(studyFile_, stop, progress);
    return io::updateStudy(io::openStudy(studyFile_, stop), tables_, stop, progress);
}

void StudyArguments::applyTo(Study& study) const {
    units_.applyTo(study);
    if (scenario_) study.currentScenario = scenarioNamed(study, *scenario_);
    if (newScenario_) addScenario(study, newScenario_->toStdString());
    if (question_) study.scenario().question = question_;
    schedule_.applyTo(study);

    Assumptions& assumptions = study.scenario().assumptions;
    assumptions.measure = measure_.value_or(assumptions.measure);
    assumptions.estimate = estimate_.value_or(assumptions.estimate);
    assumptions.distanceDecay = distanceDecay_.value_or(assumptions.distanceDecay);
    assumptions.countLocalVolume = countLocalVolume_.value_or(assumptions.countLocalVolume);
    assumptions.serveLossMakingLinks = serveLossMakingLinks_.value_or(assumptions.serveLossMakingLinks);
    if (distanceDecay_ && assumptions.estimate != Estimate::Gravity) {
        refuse("--distance-decay needs --estimate gravity.");
    }
    applyRates(assumptions);
    applyStatuses(study);
    applyCatchments(study);
    rules_.applyTo(study);
}

Study StudyArguments::load(std::stop_token stop, const io::ReadProgress& progress) const {
    Study study = read(std::move(stop), progress);
    applyTo(study);
    return study;
}

void StudyArguments::applyRates(Assumptions& assumptions) const {
    for (const RateOption& option : rateOptions) {
        const auto given = rates_.find(option.name);
        if (given == rates_.end()) continue;
        if (assumptions.measure != Measure::Profit) {
            refuse(QString("--%1 needs --measure profit.").arg(option.name));
        }
        assumptions.profit.*option.rate = given->second;
    }
}

void StudyArguments::applyStatuses(Study& study) const {
    std::map<std::string, Status> given;
    for (const StatusOption& option : statusOptions) {
        if (!sites_.contains(option.name)) continue;
        for (const int site : sitesNamed(study, option.name, sites_.at(option.name))) {
            const std::string& id = study.sites[site].id;
            if (given.emplace(id, option.status).first->second != option.status) {
                refuse(QString("Give site %1 to just one of --require, --exclude and --candidate.")
                           .arg(QString::fromStdString(id)));
            }
            study.scenario().assumptions.statuses[id] = option.status;
        }
    }
}

void StudyArguments::applyCatchments(Study& study) const {
    Assumptions& assumptions = study.scenario().assumptions;
    if (reach_ || dropsReach_) assumptions.reach = reach_;
    assumptions.minDistance = minDistance_.value_or(assumptions.minDistance);
    if (!mergeInto_) return;
    study = mergedIntoDistricts(study, *mergeInto_ == "nearest"
                                           ? districtsByNearest(study)
                                           : districtsByColumn(study, mergeInto_->toStdString()));
}

int scenarioNamed(const Study& study, const QString& name) {
    QStringList names;
    for (const Scenario& scenario : study.scenarios) names << QString::fromStdString(scenario.name);
    if (!names.contains(name)) {
        refuse(QString("The study has no scenario \"%1\". Choose %2.").arg(name, listOfWords(names)));
    }
    return static_cast<int>(names.indexOf(name));
}

}  // namespace waypost::cli
