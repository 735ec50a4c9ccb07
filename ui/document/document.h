#pragma once

#include <QObject>
#include <QString>
#include <QUndoStack>

#include <waypost/study.h>

#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace waypost::ui {

/// The open study, with its history, its file and its selected sites.
///
/// Views read it, and change it only through the undoable functions of edits.h.
class Document : public QObject {
    Q_OBJECT

public:
    enum Change {
        FlowCells = 0x01,
        SiteFields = 0x02,          ///< Attribute cells among them; or the kind of coordinates.
        SiteList = 0x04,            ///< Sites came or went, so the indices held before mean nothing now.
        CurrentAssumptions = 0x08,  ///< They were edited, or another scenario became the current one.
        ScenarioList = 0x10,        ///< Scenarios came, went or were renamed, or another became current.
        Description = 0x20,         ///< Title, sources or warnings.
        WholeStudy = 0x40,          ///< Another study was opened. All the other flags are set too.
        AttributeColumns = 0x80,    ///< Columns came, went or were renamed. SiteFields is set too.
        DistanceTable = 0x100,
        CurrentSchedule = 0x200,  ///< It was edited, or another scenario became the current one.
        OwnSites = 0x400,         ///< The planner's own order or network.
        RobustnessSetup = 0x800,
        MapLayers = 0x1000,

        Tables = FlowCells | SiteFields | SiteList | DistanceTable,
        ProblemInputs = Tables | CurrentAssumptions,  ///< What calls for a new solve.
    };
    Q_DECLARE_FLAGS(Changes, Change)
    Q_FLAG(Changes)

    /// Starts with an empty study.
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// Valid until the next change, the question's included.
    [[nodiscard]] const Study& study() const { return *study_; }

    /// The study as it is now, for keeping or for a worker thread: it never changes. The next change then
    /// copies the site table, so do not take one on every frame of a drag.
    [[nodiscard]] std::shared_ptr<const Study> snapshot() const;

    /// Rises with each change of the ProblemInputs, and so tells whether a result belongs to older data.
    [[nodiscard]] int revision() const { return revision_; }

    /// Opens another study, and forgets history and selection. One that would be lost on closing, such as
    /// an imported or recovered one, starts as `modified`.
    void reset(Study study, const QString& filePath = {}, bool modified = false);

    [[nodiscard]] const Assumptions& assumptions() const { return study_->scenario().assumptions; }
    [[nodiscard]] std::optional<Question> question() const { return study_->scenario().question; }

    /// Sets a question that the window has chosen for the planner; hers go through askQuestion. It is no undo
    /// step, and emits questionChanged, never changed.
    /// It counts as a modification only when it replaces a question in a study that has a file.
    void setQuestion(const Question& question);

    [[nodiscard]] QUndoStack* undoStack() { return &undoStack_; }

    /// Empty until the study has been saved.
    [[nodiscard]] const QString& filePath() const { return filePath_; }
    [[nodiscard]] bool isModified() const { return modified_; }

    /// Notes that `saved`, a snapshot, is now in this file. Changes made since then still count as unsaved.
    void markSaved(const QString& filePath, const std::shared_ptr<const Study>& saved);

    /// The selection that map, tables and matrix share, in rising order. It follows sites that move.
    [[nodiscard]] const std::vector<int>& selectedSites() const { return selected_; }

    /// The selected site that the planner is looking at.
    [[nodiscard]] std::optional<int> currentSite() const { return current_; }

    /// `current` defaults to the first of `sites`.
    void selectSites(std::vector<int> sites, std::optional<int> current = {});

    /// Selects this site alone, or nothing.
    void selectSite(std::optional<int> site);

signals:
    void changed(waypost::ui::Document::Changes changes);

    /// Follows `changed` when another scenario or study brought another question.
    void questionChanged();

    void selectionChanged();
    void modifiedChanged(bool modified);
    void filePathChanged(const QString& filePath);

private:
    friend class Edit;

    [[nodiscard]] Study& writableStudy();
    void apply(Changes changes, const std::function<void(Study&)>& edit);
    void followSelection(const std::vector<Site>& oldSites);
    void setFilePath(const QString& filePath);
    [[nodiscard]] bool hasUnsavedSteps() const;
    void updateModified();

    std::shared_ptr<Study> study_;
    mutable bool studyIsShared_ = false;
    int revision_ = 0;
    QUndoStack undoStack_;
    QString filePath_;
    bool questionMoved_ = false;
    bool modified_ = false;
    std::vector<int> selected_;
    std::optional<int> current_;
};

Q_DECLARE_OPERATORS_FOR_FLAGS(Document::Changes)

}  // namespace waypost::ui
