#include "tests/ui/translation/shown_text.h"

#include "ui/common/figure.h"
#include "ui/common/theme.h"

#include <QtWidgets>

namespace waypost::test {
namespace {

/// Keeps the text that is painted on it, and nothing else.
class TextRecorder : public QPaintDevice, private QPaintEngine {
public:
    explicit TextRecorder(QSet<QString>& texts) : QPaintEngine(AllFeatures), texts_(texts) {}

    [[nodiscard]] QPaintEngine* paintEngine() const override { return engine_; }

private:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override {
        if (metric == PdmDevicePixelRatio) return 1;
        if (metric == PdmDevicePixelRatioScaled) return static_cast<int>(devicePixelRatioFScale());
        return metric == PdmWidth || metric == PdmHeight ? 2000 : 96;
    }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    [[nodiscard]] Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPolygon(const QPoint* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPixmap(const QRectF& /*target*/, const QPixmap& /*pixmap*/, const QRectF& /*part*/) override {}
    void drawTextItem(const QPointF& /*at*/, const QTextItem& item) override { texts_ << item.text(); }

    QSet<QString>& texts_;
    QPaintEngine* engine_ = this;
};

void addPropertiesOf(const QObject& object, QSet<QString>& texts) {
    for (const char* name :
         {"text", "iconText", "title", "windowTitle", "plainText", "placeholderText", "prefix", "suffix",
          "specialValueText", "toolTip", "statusTip", "accessibleName", "accessibleDescription"}) {
        texts << object.property(name).toString();
    }
}

void addCellsOf(const QAbstractItemModel& model, int columns, QSet<QString>& texts) {
    for (const int role : {Qt::DisplayRole, Qt::ToolTipRole, Qt::AccessibleTextRole}) {
        for (int column = 0; column < columns; ++column) {
            texts << model.headerData(column, Qt::Horizontal, role).toString();
            for (int row = 0; row < std::min(model.rowCount(), 30); ++row) {
                texts << model.index(row, column).data(role).toString();
            }
        }
    }
}

}  // namespace

QSet<QString> textsOf(QWidget& root) {
    QSet<QString> texts;
    TextRecorder recorder(texts);
    root.render(&recorder);
    for (QWidget* widget : root.findChildren<QWidget*>() + QWidgetList{&root}) {
        addPropertiesOf(*widget, texts);
        for (const QAction* action : widget->actions()) addPropertiesOf(*action, texts);
        if (const auto* box = qobject_cast<QComboBox*>(widget)) addCellsOf(*box->model(), 1, texts);
        if (const auto* view = qobject_cast<QAbstractItemView*>(widget); view && view->model()) {
            addCellsOf(*view->model(), view->model()->columnCount(), texts);
        }
        if (const auto* tabs = qobject_cast<QTabBar*>(widget)) {
            for (int tab = 0; tab < tabs->count(); ++tab)
                texts << tabs->tabText(tab) << tabs->tabToolTip(tab);
        }
        // On screen these paint into pixmaps of their own.
        if (auto* figure = dynamic_cast<ui::Figure*>(widget); figure && widget->isVisible()) {
            QPainter painter(&recorder);
            figure->paintFigure(painter, figure->figureSize(), ui::Theme::print());
            texts << figure->figureTitle();
        }
    }
    return texts;
}

}  // namespace waypost::test
