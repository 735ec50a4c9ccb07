#pragma once

#include "io/tables/attempt.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QMenu;
class QPushButton;

namespace waypost::ui {

class CoordinateSystemBox;

/// A change to how one table is read.
using RequestEdit = std::function<void(io::TableRequest&)>;

/// Shows how a table was read, and offers the alternatives. Settings that do not apply are hidden.
class TableOptions : public QWidget {
    Q_OBJECT

public:
    TableOptions(io::TableKind kind, QWidget* parent);

    void showTable(const io::TableRequest& request, const io::TablePreview& preview);

signals:
    void edited(const waypost::ui::RequestEdit& edit);

private:
    using Options = QList<std::pair<QString, QVariant>>;

    /// `apply` gets an invalid value when the guess is chosen.
    QComboBox* addBox(const QString& label,
                      const std::function<void(io::TableRequest&, const QVariant&)>& apply);
    void fill(QComboBox* box, bool applies, const Options& options, const QVariant& used, bool given);
    void showSheetAndShape(const io::TableRequest& request);
    void showTextFormat(const io::TableRequest& request);
    void showCoordinateSystem(const io::TableRequest& request);
    void chooseCoordinateSystem(const std::string& crs);
    void fillFilterMenu();
    void setFilter(const std::string& column, const std::optional<std::string>& text);

    io::TableKind kind_;
    io::TablePreview preview_;
    std::vector<io::RowFilter> filters_;
    QFormLayout* form_;
    QComboBox* sheet_;
    QComboBox* shape_;
    QComboBox* rows_;
    QComboBox* header_;
    QComboBox* encoding_;
    QComboBox* delimiter_;
    QComboBox* decimalMark_;
    CoordinateSystemBox* system_;
    QPushButton* declaredSystem_;
    QPushButton* filter_;
};

/// Forgets the choices that were about another layout.
void resetLayout(io::TableRequest& request);

}  // namespace waypost::ui
