#pragma once

#include "geo/places/locate.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace waypost::ui {

/// The places that one site could be, and a search for others.
class MatchPicker : public QWidget {
    Q_OBJECT

public:
    explicit MatchPicker(QWidget* parent);

    /// Disables the picker, and says why.
    void showNothing(const QString& reason);
    void showSite(const QString& caption, std::vector<geo::Match> matches,
                  const std::optional<geo::Match>& used);

    /// Whether the next click on the map is to place the site.
    [[nodiscard]] bool isPlacing() const;

signals:
    /// None leaves the site without a position.
    void chosen(const std::optional<waypost::geo::Match>& match);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void list(std::vector<geo::Match> matches);
    void search();
    void useCurrent();
    [[nodiscard]] QString describe(const geo::Match& match) const;

    QLabel* caption_;
    QLineEdit* search_;
    QListWidget* list_;
    QPushButton* use_;
    QPushButton* place_;
    QPushButton* leave_;
    std::vector<geo::Match> own_;
    std::vector<geo::Match> listed_;
    std::optional<geo::Match> used_;
};

}  // namespace waypost::ui
