#include "ui/import/role_header.h"

#include <QAbstractItemView>
#include <QComboBox>

namespace waypost::ui {

RoleHeader::RoleHeader(io::TableKind kind, QWidget* parent)
    : QHeaderView(Qt::Horizontal, parent), kind_(kind), boxHeight_(QComboBox().sizeHint().height()) {
    connect(this, &QHeaderView::sectionResized, this, &RoleHeader::placeBoxes);
    connect(this, &QHeaderView::geometriesChanged, this, &RoleHeader::placeBoxes);
}

QString RoleHeader::roleName(io::Role role) const {
    using enum io::Role;
    switch (role) {
        case Id: return tr("Id");
        case Name: return tr("Name");
        case Latitude: return tr("Latitude");
        case Longitude: return tr("Longitude");
        case X: return tr("Planar x");
        case Y: return tr("Planar y");
        case Cost: return tr("Cost");
        case Benefit: return tr("Site benefit");
        case Volume: return tr("Total volume");
        case Status: return tr("Status");
        case Origin: return tr("Origin");
        case Destination: return tr("Destination");
        case Value: return kind_ == io::TableKind::Distances ? tr("Distance or time") : tr("Volume");
        case OriginName: return tr("Origin's name");
        case OriginLatitude: return tr("Origin's latitude");
        case OriginLongitude: return tr("Origin's longitude");
        case OriginX: return tr("Origin's x");
        case OriginY: return tr("Origin's y");
        case DestinationName: return tr("Destination's name");
        case DestinationLatitude: return tr("Destination's latitude");
        case DestinationLongitude: return tr("Destination's longitude");
        case DestinationX: return tr("Destination's x");
        case DestinationY: return tr("Destination's y");
    }
    return {};
}

void RoleHeader::addBox() {
    const int column = static_cast<int>(boxes_.size());
    auto* box = new QComboBox(viewport());
    box->setMaxVisibleItems(20);
    box->setAccessibleName(tr("What column %1 holds").arg(column + 1));
    box->setToolTip(tr("What this column holds"));
    connect(box, &QComboBox::activated, this, [this, box, column] {
        const QVariant role = box->currentData();
        emit roleChosen(column,
                        role.isValid() ? std::optional(static_cast<io::Role>(role.toInt())) : std::nullopt);
    });
    setTabOrder(boxes_.empty() ? parentWidget() : boxes_.back(), box);
    boxes_.push_back(box);
}

void RoleHeader::showLayout(const io::Layout& layout) {
    constexpr int mostBoxes = 80;
    const bool isMatrix = !layout.matrixColumns.empty();
    shownBoxes_ = std::min({isMatrix ? layout.matrixColumns.front() : layout.width(), count(), mostBoxes});
    while (std::ssize(boxes_) < shownBoxes_) addBox();
    for (int column = 0; column < std::ssize(boxes_); ++column) {
        QComboBox* const box = boxes_[column];
        box->setVisible(column < shownBoxes_);
        if (column >= shownBoxes_) continue;
        box->clear();
        box->addItem(kind_ == io::TableKind::Sites ? tr("Kept as text") : tr("Not used"));
        if (isMatrix) {
            box->addItem(layout.rowsAreDestinations ? tr("Destination") : tr("Origin"),
                         static_cast<int>(io::Role::Origin));
            box->addItem(tr("Name"), static_cast<int>(io::Role::OriginName));
        }
        for (const io::RoleInfo& info : io::roles) {
            const bool ofDistances = info.role >= io::Role::Origin && info.role <= io::Role::Value;
            if (!isMatrix && (kind_ == io::TableKind::Distances ? ofDistances : info.table == kind_)) {
                box->addItem(roleName(info.role), static_cast<int>(info.role));
            }
        }
        const std::optional<io::Role> role = layout.roleOf(column);
        if (role) box->setCurrentIndex(box->findData(static_cast<int>(*role)));
        QFont boxFont = font();
        boxFont.setBold(role.has_value());
        box->setFont(boxFont);
        box->view()->setFont(font());
        box->view()->setMinimumWidth(
            fontMetrics().horizontalAdvance(roleName(io::Role::DestinationLongitude)) + 2 * boxHeight_);
    }
    placeBoxes();
}

int RoleHeader::neededWidth(int column) const {
    if (column >= shownBoxes_) return 0;
    return boxes_[column]->fontMetrics().horizontalAdvance(boxes_[column]->currentText()) +
           3 * boxHeight_ / 2;
}

void RoleHeader::placeBoxes() {
    for (int column = 0; column < shownBoxes_; ++column) {
        boxes_[column]->setGeometry(sectionViewportPosition(column), 0, sectionSize(column) - 1, height());
    }
}

QSize RoleHeader::sizeHint() const {
    return {QHeaderView::sizeHint().width(), boxHeight_ + 2};
}

}  // namespace waypost::ui
