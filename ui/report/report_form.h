#pragma once

#include "ui/report/report_request.h"

#include <QWidget>

#include <map>

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace waypost::ui {

/// The choices for a report. All but the title start as they were last time.
class ReportForm : public QWidget {
    Q_OBJECT

public:
    explicit ReportForm(const Study& study, QWidget* parent = nullptr);

    [[nodiscard]] ReportOptions options() const;
    void remember() const;

signals:
    void changed();

private:
    QLineEdit* title_;
    QLineEdit* author_;
    QComboBox* paper_;
    std::map<std::string, QCheckBox*> sections_;
};

}  // namespace waypost::ui
