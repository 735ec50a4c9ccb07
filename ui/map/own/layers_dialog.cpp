#include "ui/map/own/layers_dialog.h"

#include "ui/common/editing_finished.h"
#include "ui/common/icons.h"
#include "ui/common/plain_text.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"
#include "ui/map/own/layer_feed.h"
#include "ui/map/own/open_layers.h"
#include "ui/map/own/tile_server.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace waypost::ui {
namespace {

QLabel* makeParagraph(const QString& text = {}) {
    QLabel* label = makePlainLabel(text);
    label->setWordWrap(true);
    return label;
}

bool awaitsLeave(const MapLayer& layer) {
    const QString address = QString::fromStdString(layer.source);
    return layer.kind == MapLayer::Kind::TileServer && faultOfTileAddress(address).isEmpty() &&
           !isTileServerAllowed(address);
}

}  // namespace

LayersDialog::LayersDialog(Document& document, LayerFeed& feed, JobRunner& runner, QWidget* parent)
    : QDialog(parent),
      document_(document),
      feed_(feed),
      list_(new QListWidget),
      notice_(makeParagraph()),
      source_(makePlainLabel()),
      credit_(new QLineEdit),
      job_(runner) {
    setWindowTitle(tr("Map Layers"));
    list_->setAccessibleName(tr("Layers, the top one first"));
    notice_->setObjectName("layerNotice");
    notice_->setAlignment(Qt::AlignTop);
    notice_->setMinimumHeight(2 * fontMetrics().lineSpacing());

    auto* close = new QDialogButtonBox(QDialogButtonBox::Close);
    close->button(QDialogButtonBox::Close)->setAutoDefault(false);
    auto* grid = new QGridLayout(this);
    grid->addWidget(
        makeParagraph(tr("Draw your own boundaries, roads or backdrop under the network, on screen and in "
                         "the PDF. The study remembers where the files are, and does not hold them.")),
        0, 0, 1, 2);
    grid->addWidget(list_, 1, 0);
    grid->addLayout(makeButtons(), 1, 1);
    grid->addWidget(makeDetails(), 2, 0, 1, 2);
    grid->addWidget(notice_, 3, 0, 1, 2);
    grid->addWidget(close, 4, 0, 1, 2);
    grid->setRowStretch(1, 1);
    resize(fontMetrics().horizontalAdvance(u'0') * 74, fontMetrics().height() * 21);

    connect(close, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(list_, &QListWidget::currentRowChanged, this, &LayersDialog::showDetails);
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        const bool visible = item->checkState() == Qt::Checked;
        const std::string name = item->text().simplified().toStdString();
        change(list_->count() - 1 - list_->row(item), tr("Change a layer"), [&](MapLayer& layer) {
            layer.visible = visible;
            if (!name.empty()) layer.name = name;
        });
        showLayers();
    });
    connect(&document, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.testFlag(Document::WholeStudy)) job_.cancel();
        if (changes.testFlag(Document::MapLayers)) showLayers();
    });
    connect(&feed, &LayerFeed::opened, this, &LayersDialog::showLayers);
    connect(&feed, &LayerFeed::tilesChanged, this, &LayersDialog::showLayers);
    showLayers();
}

QLayout* LayersDialog::makeButtons() {
    auto* column = new QVBoxLayout;
    const auto addButton = [&](const QString& text, auto action) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, action);
        column->addWidget(button);
        return button;
    };
    addButton(tr("Add a &File…"), [this] { chooseFile([this](const QString& path) { addFile(path); }); });
    addButton(tr("Add a &Tile Server…"), &LayersDialog::askForServer);
    column->addSpacing(8);
    raise_ = addButton(tr("Move &Up"), [this] { shift(1); });
    lower_ = addButton(tr("Move &Down"), [this] { shift(-1); });
    remove_ = addButton(tr("&Remove"), &LayersDialog::remove);
    column->addStretch();
    return column;
}

QWidget* LayersDialog::makeDetails() {
    details_ = new QWidget;
    mend_ = new QPushButton;
    mend_->setAutoDefault(false);
    source_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    credit_->setPlaceholderText(tr("Shown in the legend"));
    auto* place = new QHBoxLayout;
    place->addWidget(source_, 1);
    place->addWidget(mend_);
    auto* form = new QFormLayout(details_);
    form->setContentsMargins({});
    form->addRow(tr("From:"), place);
    form->addRow(tr("&Credit:"), credit_);
    connect(mend_, &QPushButton::clicked, this, &LayersDialog::mend);
    onEditingFinished(credit_, this, [this] {
        const std::string credit = credit_->text().trimmed().toStdString();
        change(currentIndex(), tr("Change a layer’s credit"),
               [&](MapLayer& layer) { layer.attribution = credit; });
    });
    return details_;
}

int LayersDialog::currentIndex() const {
    const int row = list_->currentRow();
    return row < 0 ? -1 : static_cast<int>(std::ssize(document_.study().layers)) - 1 - row;
}

void LayersDialog::showLayers() {
    const std::vector<MapLayer>& layers = document_.study().layers;
    const auto count = static_cast<int>(layers.size());
    const QSignalBlocker blocker(list_);
    // Items are kept, since one of them may be reporting the very change that is shown.
    while (list_->count() > count) delete list_->takeItem(list_->count() - 1);
    while (list_->count() < count) list_->addItem(QString());
    for (int row = 0; row < count; ++row) {
        const MapLayer& layer = layers[count - 1 - row];
        QListWidgetItem* item = list_->item(row);
        const bool hasProblem = !feed_.problemOf(layer).isEmpty();
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(QString::fromStdString(layer.name));
        item->setCheckState(layer.visible ? Qt::Checked : Qt::Unchecked);
        if (hasProblem == item->icon().isNull()) item->setIcon(hasProblem ? icon(Icon::Warning) : QIcon());
    }
    if (list_->currentRow() < 0) list_->setCurrentRow(0);
    showDetails();
}

void LayersDialog::showDetails() {
    const int index = currentIndex();
    const std::vector<MapLayer>& layers = document_.study().layers;
    raise_->setEnabled(index >= 0 && index + 1 < std::ssize(layers));
    lower_->setEnabled(index > 0);
    remove_->setEnabled(index >= 0);
    details_->setVisible(index >= 0);
    if (index < 0) {
        return notice_->setText(
            tr("Shapes can come from a shapefile (loose or zipped), GeoPackage, KML or GeoJSON, and "
               "a backdrop from MBTiles or GeoTIFF."));
    }
    const MapLayer& layer = layers[index];
    const QString source = QString::fromStdString(layer.source);
    source_->setText(fontMetrics().elidedText(source, Qt::ElideMiddle, width() * 11 / 20));
    source_->setToolTip(plainToolTip(source));
    if (!credit_->hasFocus()) credit_->setText(QString::fromStdString(layer.attribution));
    const bool isServer = layer.kind == MapLayer::Kind::TileServer;
    mend_->setText(isServer ? tr("&Allow This Server") : tr("C&hange the File…"));
    mend_->setVisible(!isServer || awaitsLeave(layer));
    notice_->setText(
        awaitsLeave(layer)
            ? tr("The study names this server, and Waypost has not contacted it. If you allow it, %1 "
                 "learns your internet address and which places you look at.")
                  .arg(hostOfTileAddress(source))
            : feed_.problemOf(layer));
}

void LayersDialog::chooseFile(const std::function<void(const QString&)>& chosen) {
    auto* dialog = new QFileDialog(this, tr("Choose a Map File"), QFileInfo(document_.filePath()).path());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters(
        {tr("Map files (*.shp *.zip *.gpkg *.kml *.geojson *.json *.mbtiles *.tif *.tiff)"),
         tr("All files (*)")});
    connect(dialog, &QFileDialog::fileSelected, this, chosen);
    dialog->open();
}

void LayersDialog::addFile(const QString& path) {
    job_.start<std::vector<MapLayer>>({
        .title = tr("Reading the map file"),
        .work = [path](const auto&) { return layersInFile(path); },
        .done = [this](const std::vector<MapLayer>& offered) { chooseAmong(offered); },
        .failed =
            [this, name = QFileInfo(path).fileName()](const QString& message) {
                notice_->setText(tr("%1 was not added. %2").arg(name, message));
            },
    });
}

void LayersDialog::chooseAmong(const std::vector<MapLayer>& offered) {
    if (offered.size() == 1) return add(offered.front());
    QStringList names;
    for (const MapLayer& layer : offered) names << QString::fromStdString(layer.name);
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Choose a Layer"));
    dialog->setLabelText(tr("The file has several layers. Which should be drawn?"));
    dialog->setOption(QInputDialog::UseListViewForComboBoxItems);
    dialog->setComboBoxItems(names);
    connect(dialog, &QInputDialog::textValueSelected, this, [this, offered, names](const QString& name) {
        if (names.contains(name)) add(offered[names.indexOf(name)]);
    });
    dialog->open();
}

void LayersDialog::askForServer() {
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Add a Tile Server"));
    auto* address = new QLineEdit;
    address->setObjectName("tileAddress");
    address->setPlaceholderText(QStringLiteral("https://tiles.example.org/{z}/{x}/{y}.png"));
    address->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 56);
    auto* credit = new QLineEdit;
    credit->setObjectName("tileCredit");
    QLabel* fault = makeParagraph();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(dialog);
    form->addRow(makeParagraph(
        tr("Waypost asks the server for the part of the map in view, so the server learns where "
           "you look. Check that its terms allow this. The address is saved in the study, with "
           "any key in it.")));
    form->addRow(tr("&Address:"), address);
    form->addRow(tr("&Credit:"), credit);
    form->addRow(fault);
    form->addRow(buttons);

    const auto check = [=] {
        QString text = faultOfTileAddress(address->text().trimmed());
        if (text.isEmpty() && credit->text().trimmed().isEmpty())
            text = tr("Give the credit that the map’s makers ask for.");
        fault->setText(text);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(text.isEmpty());
    };
    check();
    connect(address, &QLineEdit::textChanged, dialog, check);
    connect(credit, &QLineEdit::textChanged, dialog, check);
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [this, address, credit] {
        const QString given = address->text().trimmed();
        allowTileServer(given);
        add({MapLayer::Kind::TileServer,
             hostOfTileAddress(given).toStdString(),
             given.toStdString(),
             {},
             credit->text().trimmed().toStdString()});
    });
    dialog->open();
}

void LayersDialog::add(const MapLayer& layer) {
    // A picture goes under the shapes, which it would hide.
    std::vector<MapLayer> layers = document_.study().layers;
    const auto place = layer.kind == MapLayer::Kind::Shapes
                           ? layers.end()
                           : std::ranges::find(layers, MapLayer::Kind::Shapes, &MapLayer::kind);
    const auto row = static_cast<int>(layers.end() - place);
    layers.insert(place, layer);
    setLayers(document_, std::move(layers), tr("Add a layer"));
    list_->setCurrentRow(row);
}

void LayersDialog::change(int index, const QString& text, const std::function<void(MapLayer&)>& edit) {
    std::vector<MapLayer> layers = document_.study().layers;
    if (index < 0 || index >= std::ssize(layers)) return;
    edit(layers[index]);
    if (layers != document_.study().layers) setLayers(document_, std::move(layers), text);
}

void LayersDialog::shift(int steps) {
    std::vector<MapLayer> layers = document_.study().layers;
    std::swap(layers.at(currentIndex()), layers.at(currentIndex() + steps));
    setLayers(document_, std::move(layers), tr("Move a layer"));
    list_->setCurrentRow(list_->currentRow() - steps);
}

void LayersDialog::remove() {
    std::vector<MapLayer> layers = document_.study().layers;
    layers.erase(layers.begin() + currentIndex());
    setLayers(document_, std::move(layers), tr("Remove a layer"));
}

void LayersDialog::mend() {
    const int index = currentIndex();
    const MapLayer& current = document_.study().layers.at(index);
    if (current.kind == MapLayer::Kind::TileServer) {
        allowTileServer(QString::fromStdString(current.source));
        return feed_.reopen();
    }
    chooseFile([this, index](const QString& path) {
        change(index, tr("Change a layer’s file"),
               [&](MapLayer& layer) { layer.source = path.toStdString(); });
        feed_.reopen();
    });
}

}  // namespace waypost::ui
