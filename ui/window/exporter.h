#pragma once

#include "planning/tables/tables.h"
#include "ui/jobs/job.h"

#include <QObject>

#include <functional>
#include <list>

namespace waypost::ui {

class Planner;
class Workspace;

/// Hands what is on screen to the report and to the files for other tools. Files are written on worker
/// threads, where anything that they need and that nobody has asked for yet is solved.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(Planner& planner, Workspace& workspace, QWidget* window);

    void exportReport();
    void exportWorkbook();
    void exportCsv(const TableDefinition& table);
    void exportGeoJson();
    void exportGeoPackage();
    void exportSiteTable();
    void exportFlowTable();

    /// Calls `then` once no file is being written. It is dropped if one fails, so that the message is seen.
    void whenIdle(const std::function<void()>& then);

signals:
    /// For the status bar.
    void reported(const QString& message);

private:
    struct FileKind {
        QString title;
        QString filter;
        QString ending;  ///< What follows the study's name.
    };
    using Work = std::function<void(const Control&)>;
    using ResultWriter =
        std::function<void(const QString& path, const Results& results, const std::stop_token&)>;
    using Needs = std::function<Parts(const Results&)>;

    void exportResults(const FileKind& kind, const Needs& needs, const ResultWriter& writer);
    void chooseFile(const FileKind& kind, const std::function<void(const QString&)>& chosen);
    void write(const QString& path, const Work& work);

    /// Calls `then` once the results belong to the study on screen, or says why there are none.
    void whenSolved(const std::function<void()>& then);

    Planner& planner_;
    Workspace& workspace_;
    QWidget* window_;
    std::list<Job> jobs_;  ///< One a file, since a second export must not stop the first.
    std::function<void()> afterWriting_;
};

}  // namespace waypost::ui
