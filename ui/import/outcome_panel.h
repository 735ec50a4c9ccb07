#pragma once

#include "ui/common/icons.h"
#include "ui/import/import_work.h"
#include "ui/import/table_options.h"

class QHBoxLayout;
class QLabel;
class QListWidget;
class QProgressBar;

namespace waypost::ui {

/// The foot of the import dialog: progress, then the summary or what is wrong, and the warnings.
class OutcomePanel : public QWidget {
    Q_OBJECT

public:
    explicit OutcomePanel(QWidget* parent);

    void showNothing();
    void showReading();
    void showProgress(int done, int total);
    void showStopped();
    void showProblem(const QString& text);
    void showResult(const ImportResult& result);

signals:
    void stopAsked();
    void retryAsked();
    void answered(waypost::io::TableKind table, const waypost::ui::RequestEdit& edit);
    void lineAsked(waypost::io::TableKind table, int line);

private:
    void reset(std::optional<Icon> sign, const QString& text);
    void addButton(const QString& text, const std::function<void()>& act);
    void offer(io::TableKind table, const io::Choice& choice);
    [[nodiscard]] QString summaryText(const ImportResult& result) const;

    QLabel* sign_;
    QLabel* message_;
    QProgressBar* progress_;
    QPushButton* stop_;
    QHBoxLayout* buttons_;
    QListWidget* warnings_;
    std::vector<QPushButton*> offered_;
    std::vector<io::Finding> findings_;
};

}  // namespace waypost::ui
