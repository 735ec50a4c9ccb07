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

/// Overwrites these distinct sites. One whose id changes keeps its status in every scenario. Throws for an
/// empty or repeated id.
void setSites(Document& document, std::vector<SiteEdit> edits, const QString& text);

/// Appends sites without flows, and gives those without an id a free number. Throws for a repeated id.
void addSites(Document& document, std::vector<Site> sites);

/// Their flows and their statuses in the scenarios go with them.
void removeSites(Document& document, std::vector<int> sites);

void setCoordinates(Document& document, Coordinates coordinates);

/// Takes the sites, flows, sources and warnings of `imported`, and keeps title and scenarios. A warning names
/// the required or excluded sites that the new tables lack.
void replaceTables(Document& document, Study imported);

void setTitle(Document& document, const QString& title);

/// Requires, excludes or frees these sites in the current scenario.
void setStatus(Document& document, std::span<const int> sites, Status status);
void setStatus(Document& document, int site, Status status);

/// Consecutive calls with the same `mergeKey`, such as the name of a spin box, are one step.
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

}  // namespace waypost::ui
