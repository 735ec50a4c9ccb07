#pragma once

#include <QString>

#include <waypost/study.h>

#include <span>
#include <vector>

// The ways to change a study. Each call is one undo step, or none when it would change nothing. A call that
// throws InputError has changed nothing. `text` names the step in the Edit menu.
namespace waypost::ui {

class Document;

/// Makes one step of all the edits during its life, of which there should be at least one.
class UndoStep {
public:
    UndoStep(Document& document, const QString& text);
    ~UndoStep();
    UndoStep(const UndoStep&) = delete;
    UndoStep& operator=(const UndoStep&) = delete;

private:
    Document& document_;
};

/// Overwrites these cells; zero clears one.
void setFlows(Document& document, std::vector<Flow> cells, const QString& text);

/// For edits so large that a worker thread made them, on a copy of the study's flows.
void replaceFlows(Document& document, Flows flows, const QString& text);

/// Makes `flows` the study's own table, which the current scenario then uses. `warning` stays with the study,
/// so that the flows are never taken for counted ones.
void adoptEstimatedFlows(Document& document, Flows flows, const QString& warning);

struct SiteEdit {
    int index = 0;
    Site site;
};

/// Overwrites these distinct sites, whose attributes must be in the study's columns. One whose id changes
/// keeps its statuses, rules and pins, and its place in the planner's own order and network. Throws for an
/// empty or repeated id.
void setSites(Document& document, std::vector<SiteEdit> edits, const QString& text);

/// Appends sites without flows, and gives those without an id a free number. Throws for a repeated id.
void addSites(Document& document, std::vector<Site> sites);

/// Their flows, distances, statuses and pins go with them, and they leave the planner's own order and
/// network. Rules that name them stay as they are, to be flagged.
void removeSites(Document& document, std::vector<int> sites);

void setCoordinates(Document& document, Coordinates coordinates);

struct SitePosition {
    int index = 0;
    Position position;
};

/// Gives sites the longitudes and latitudes that were found for them, and marks them as located. Positions
/// that the planner gave are left alone. Throws when those are planar.
void setFoundPositions(Document& document, std::span<const SitePosition> found);

/// Puts a site where the planner says, in the study's coordinates. The position then counts as given.
void moveSite(Document& document, int site, Position position);

struct AttributeCell {
    int site = 0;
    std::string text;  ///< Empty clears the cell.
};

/// Overwrites cells of one column, which is appended if the study lacks it.
void setAttributes(Document& document, const std::string& column, std::span<const AttributeCell> cells,
                   const QString& text);

/// Appends a blank column. Throws for a heading that is empty or taken.
void addAttributeColumn(Document& document, const QString& heading);

/// Every scenario's quotas follow. Throws for a heading that is empty or taken.
void renameAttributeColumn(Document& document, const std::string& column, const QString& heading);

/// Quotas on it stay as they are, to be flagged.
void removeAttributeColumn(Document& document, const std::string& column);

/// The table must have as many sites as the study. Without one, distances come from the positions.
void setDistances(Document& document, std::optional<Distances> distances);

/// Takes the tables, sources and warnings of `imported`, and the estimate of each scenario that it shares.
/// Without distances of its own it keeps the study's, by id. Rules and pins stay, whatever they name;
/// warnings name the sites that the study refers to and the new tables lack.
void replaceTables(Document& document, Study imported);

void setTitle(Document& document, const QString& title);

/// Penalties follow the benefits to their new basis. Throws for units that do not fit together.
void setUnits(Document& document, const Units& units);

/// By site id.
void setOwnOrder(Document& document, std::vector<std::string> order);
void setOwnNetwork(Document& document, std::vector<std::string> network);

/// Here and below, consecutive calls with the same `mergeKey`, such as the name of a spin box, are one step.
void setRobustness(Document& document, const RobustnessSettings& settings, const QString& mergeKey = {});

void setLayers(Document& document, std::vector<MapLayer> layers, const QString& text,
               const QString& mergeKey = {});

/// The current scenario's roll-out. It calls for no new solve of the plan.
void setSchedule(Document& document, std::optional<Schedule> schedule, const QString& text = {},
                 const QString& mergeKey = {});

/// The current scenario's rules.
void setRules(Document& document, std::vector<Rule> rules, const QString& text, const QString& mergeKey = {});

/// Requires, excludes or frees these sites in the current scenario.
void setStatus(Document& document, std::span<const int> sites, Status status);
void setStatus(Document& document, int site, Status status);

/// Gives every site its status in the current scenario, in the order of the site table.
void setStatuses(Document& document, std::span<const Status> statuses, const QString& text);

/// Only these sites can be equipped in the current scenario, and the required among them stay required. The
/// rest are towns: excluded, though their mail still counts when they are within reach.
void equipOnly(Document& document, std::span<const int> sites);

void setAssumptions(Document& document, Assumptions assumptions, const QString& text = {},
                    const QString& mergeKey = {});

/// Appends a scenario with the default assumptions, but for the estimate that the study's flows may depend
/// on, and switches to it. A name that is empty or taken gets a number.
void addScenario(Document& document, const QString& name = {});

/// Appends a copy of a scenario and switches to it.
void duplicateScenario(Document& document, int index, const QString& name = {});

/// Throws for a name that is empty or taken.
void renameScenario(Document& document, int index, const QString& name);

/// Throws for the only scenario.
void removeScenario(Document& document, int index);

void switchScenario(Document& document, int index);

/// Changes the current scenario's question, which emits questionChanged alone. Consecutive calls with the
/// same `mergeKey`, such as those of one drag, are one step.
void askQuestion(Document& document, const Question& question, const QString& mergeKey = {});

}  // namespace waypost::ui
