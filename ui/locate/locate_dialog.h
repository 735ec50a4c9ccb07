#pragma once

#include "ui/locate/placements.h"

#include <QDialog>

namespace waypost::ui {

class Document;

/// Finds a study's sites by name or code, on a worker thread. It shows what was found, what is doubtful and
/// what is missing, and lets the planner pick a match or put a site on the map. It changes nothing itself.
class LocateDialog : public QDialog {
    Q_OBJECT

public:
    explicit LocateDialog(std::shared_ptr<const Study> study, QWidget* parent = nullptr);
    ~LocateDialog() override;

    /// Postcodes, or other codes or names, with their positions. Empty for none.
    void setReferenceTable(const QString& path);

    [[nodiscard]] std::vector<SitePlacement> placements() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Parts;

    [[nodiscard]] QLayout* makeOptions();
    [[nodiscard]] QWidget* makeTable();
    void connectParts();
    void askForReferenceTable();
    void locate();
    void showLocations(std::vector<geo::SiteLocation> locations);
    void showCounts();
    void showCurrentSite();
    void drawMap(bool keepsView);
    void selectSite(int site);
    void selectNextOpenSite();
    [[nodiscard]] int currentSite() const;

    std::unique_ptr<Parts> parts_;
};

/// Opens the dialog on the document's study. Accepting it is one step to undo.
void locateSitesOf(Document& document, QWidget* parent);

}  // namespace waypost::ui
