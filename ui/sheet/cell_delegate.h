#pragma once

#include <QStyledItemDelegate>

#include <optional>

namespace waypost::ui {

class SheetModel;

/// Paints a sheet's cells, outlining the network's block, and makes their editors.
class CellDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    CellDelegate(const SheetModel& model, QObject* parent);

    /// What has been entered; empty while the editor shows what it began with.
    [[nodiscard]] static std::optional<QString> enteredText(const QWidget* editor);
    [[nodiscard]] static QString shownText(const QWidget* editor);

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

signals:
    /// Enter, Tab or an arrow key. The view decides whether the editor may close.
    void entryEnded(QWidget* editor, int key, Qt::KeyboardModifiers modifiers);

protected:
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    void outlineBlock(QPainter& painter, const QRect& rect, int row, int column) const;

    const SheetModel& model_;
};

}  // namespace waypost::ui
