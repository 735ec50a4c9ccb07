#include "ui/import/table_options.h"

#include "geo/coordinate_system.h"
#include "ui/common/plain_text.h"
#include "ui/import/coordinate_system_box.h"

#include <QComboBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QMenu>
#include <QPushButton>

#include <set>

namespace waypost::ui {
namespace {

template <class Value>
std::optional<Value> chosen(const QVariant& value) {
    return value.isValid() ? std::optional(static_cast<Value>(value.toInt())) : std::nullopt;
}

std::set<std::string> firstTextsOf(const io::TablePreview& preview, int column) {
    constexpr std::size_t most = 25;
    std::set<std::string> texts;
    for (const io::Row& row : *preview.rows) {
        if (row.line >= preview.layout.firstLine && !row.text(column).empty() && texts.size() < most) {
            texts.emplace(row.text(column));
        }
    }
    return texts;
}

QString shortMenuText(const std::string& text) {
    return plainMenuText(QString::fromStdString(text).simplified().left(60));
}

QString titleOfSystem(const std::string& crs) {
    try {
        return crs.empty() ? QString() : QString::fromStdString(geo::coordinateSystemOf(crs).title());
    } catch (const InputError&) {
        return QString::fromStdString(crs);  // The import says what is wrong with it.
    }
}

}  // namespace

void resetLayout(io::TableRequest& request) {
    request.headerRow.reset();
    request.shape.reset();
    request.rowsAreDestinations.reset();
    request.columns.clear();
    request.filters.clear();
}

TableOptions::TableOptions(io::TableKind kind, QWidget* parent)
    : QWidget(parent), kind_(kind), form_(new QFormLayout(this)) {
    form_->setContentsMargins({});
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    sheet_ = addBox(tr("Sh&eet"), [](io::TableRequest& request, const QVariant& value) {
        resetLayout(request);
        request.sheet = value.toString().toStdString();
    });
    shape_ = addBox(tr("Sh&ape"), [](io::TableRequest& request, const QVariant& value) {
        request.columns.clear();
        request.filters.clear();
        request.shape = chosen<io::Shape>(value);
    });
    rows_ = addBox(tr("Ro&ws are"), [](io::TableRequest& request, const QVariant& value) {
        request.rowsAreDestinations = chosen<bool>(value);
    });
    header_ = addBox(tr("&Header"), [](io::TableRequest& request, const QVariant& value) {
        request.columns.clear();
        request.filters.clear();
        request.headerRow = chosen<int>(value);
    });
    encoding_ = addBox(tr("E&ncoding"), [](io::TableRequest& request, const QVariant& value) {
        resetLayout(request);
        request.encoding = value.toString().toStdString();
    });
    delimiter_ = addBox(tr("&Delimiter"), [](io::TableRequest& request, const QVariant& value) {
        resetLayout(request);
        request.delimiter = chosen<char>(value);
    });
    decimalMark_ = addBox(tr("Decimal &mark"), [](io::TableRequest& request, const QVariant& value) {
        request.decimalMark = chosen<char>(value);
    });

    system_ = new CoordinateSystemBox(this);
    connect(system_, &CoordinateSystemBox::chosen, this,
            [this](const QString& code) { chooseCoordinateSystem(code.toStdString()); });
    form_->addRow(tr("Coordinates"), system_);
    declaredSystem_ = new QPushButton(tr("&Use the File's System"), this);
    declaredSystem_->setAutoDefault(false);
    connect(declaredSystem_, &QPushButton::clicked, this,
            [this] { chooseCoordinateSystem(preview_.dialect.crs); });
    form_->addRow(QString(), declaredSystem_);

    filter_ = new QPushButton(this);
    filter_->setAccessibleName(tr("Rows to keep"));
    filter_->setAutoDefault(false);
    filter_->setMenu(new QMenu(filter_));
    connect(filter_->menu(), &QMenu::aboutToShow, this, &TableOptions::fillFilterMenu);
    form_->addRow(tr("&Keep"), filter_);
}

QComboBox* TableOptions::addBox(const QString& label,
                                const std::function<void(io::TableRequest&, const QVariant&)>& apply) {
    auto* box = new QComboBox(this);
    box->setAccessibleName(QString(label).remove('&'));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(19);
    box->setMaxVisibleItems(20);
    form_->addRow(label, box);
    connect(box, &QComboBox::activated, this, [this, box, apply] {
        emit edited(
            [apply, value = box->currentData()](io::TableRequest& request) { apply(request, value); });
    });
    return box;
}

void TableOptions::fill(QComboBox* box, bool applies, const Options& options, const QVariant& used,
                        bool given) {
    form_->setRowVisible(box, applies);
    box->clear();
    box->addItem(tr("Automatic"));
    for (const auto& [text, value] : options) box->addItem(text, value);
    const int index = used.isValid() ? box->findData(used) : -1;
    if (index > 0 && given) box->setCurrentIndex(index);
    if (index > 0 && !given) box->setItemText(0, tr("%1 (guessed)").arg(box->itemText(index)));
    box->setToolTip(plainToolTip(box->currentText()));
}

void TableOptions::showTable(const io::TableRequest& request, const io::TablePreview& preview) {
    preview_ = preview;
    filters_ = request.filters;
    showSheetAndShape(request);
    showTextFormat(request);
    showCoordinateSystem(request);
    form_->setRowVisible(
        filter_, preview.rows && preview.layout.shape == io::Shape::List && preview.layout.width() > 0);
    QStringList conditions;
    for (const io::RowFilter& filter : filters_) {
        conditions << tr("%1 = %2").arg(shortMenuText(filter.column), shortMenuText(filter.text));
    }
    const QString text = conditions.isEmpty() ? tr("All rows") : conditions.join(", ");
    filter_->setText(fontMetrics().elidedText(text, Qt::ElideRight, 20 * fontMetrics().averageCharWidth()));
    filter_->setToolTip(conditions.isEmpty() ? tr("Keep only some rows, such as those of one year")
                                             : plainToolTip(text));
}

void TableOptions::showSheetAndShape(const io::TableRequest& request) {
    const io::Layout& layout = preview_.layout;
    const bool isKnown = layout.width() > 0;
    Options sheets;
    for (const std::string& sheet : preview_.sheets) {
        sheets.append({QString::fromStdString(sheet), QString::fromStdString(sheet)});
    }
    fill(sheet_, sheets.size() > 1, sheets, QString::fromStdString(preview_.place.sheet),
         !request.sheet.empty());
    fill(shape_, kind_ != io::TableKind::Sites && preview_.rows,
         {{tr("List"), static_cast<int>(io::Shape::List)},
          {tr("Matrix"), static_cast<int>(io::Shape::Matrix)}},
         isKnown || request.shape ? static_cast<int>(request.shape.value_or(layout.shape)) : QVariant(),
         request.shape.has_value());
    fill(rows_, layout.shape == io::Shape::Matrix, {{tr("Origins"), 0}, {tr("Destinations"), 1}},
         layout.rowsAreDestinations ? 1 : 0, request.rowsAreDestinations.has_value());

    constexpr int mostHeaderRows = 100;
    Options headers{{tr("None"), 0}};
    for (int row = 0; preview_.rows && row < std::min(preview_.rows->size(), mostHeaderRows); ++row) {
        const int line = (*preview_.rows)[row].line;
        headers.append({tr("Row %1").arg(line), line});
    }
    fill(header_, preview_.rows && preview_.place.unit != io::Unit::Feature, headers,
         isKnown || request.headerRow ? request.headerRow.value_or(layout.headerLine) : QVariant(),
         request.headerRow.has_value());
}

void TableOptions::showTextFormat(const io::TableRequest& request) {
    const QString encoding =
        QString::fromStdString(request.encoding.empty() ? preview_.dialect.encoding : request.encoding);
    Options encodings{{"UTF-8", "UTF-8"},
                      {"UTF-16LE", "UTF-16LE"},
                      {"UTF-16BE", "UTF-16BE"},
                      {tr("Western"), "windows-1252"},
                      {tr("Central European"), "windows-1250"},
                      {tr("Cyrillic"), "windows-1251"},
                      {tr("Greek"), "windows-1253"},
                      {tr("Turkish"), "windows-1254"},
                      {tr("Baltic"), "windows-1257"},
                      {tr("Hebrew"), "windows-1255"},
                      {tr("Arabic"), "windows-1256"},
                      {tr("Japanese"), "Shift_JIS"},
                      {tr("Chinese"), "GB18030"},
                      {tr("Korean"), "EUC-KR"},
                      {"ISO-8859-2", "ISO-8859-2"},
                      {tr("Old Macintosh"), "macintosh"},
                      {tr("MS-DOS"), "IBM850"}};
    const bool listed =
        std::ranges::any_of(encodings, [&](const auto& option) { return option.second == encoding; });
    if (!listed && !encoding.isEmpty()) encodings.append({encoding, encoding});
    // A text file that could not be read at all may need just these settings.
    const bool isText = preview_.dialect.delimiter != 0 || (!preview_.rows && preview_.sheets.empty());
    const bool isShapefile = preview_.place.unit == io::Unit::Feature && !encoding.isEmpty();
    fill(encoding_, isText || isShapefile, encodings, encoding, !request.encoding.empty());
    fill(delimiter_, isText,
         {{tr("Comma"), int{','}},
          {tr("Semicolon"), int{';'}},
          {tr("Tab"), int{'\t'}},
          {tr("Bar"), int{'|'}},
          {tr("Spaces"), int{' '}}},
         int{request.delimiter.value_or(preview_.dialect.delimiter)}, request.delimiter.has_value());
    const char mark = request.decimalMark.value_or(isText ? preview_.decimalMark : '\0');
    fill(decimalMark_, preview_.rows != nullptr, {{tr("Point"), int{'.'}}, {tr("Comma"), int{','}}},
         int{mark}, request.decimalMark.has_value());
}

void TableOptions::showCoordinateSystem(const io::TableRequest& request) {
    using enum io::Role;
    const io::Layout& layout = preview_.layout;
    const io::Dialect& dialect = preview_.dialect;
    const bool inDegrees = layout.has(Latitude) || layout.has(OriginLatitude);
    const bool planar = layout.has(X) || layout.has(OriginX);
    form_->setRowVisible(system_,
                         kind_ != io::TableKind::Distances && (planar || inDegrees || !request.crs.empty()));
    form_->setRowVisible(declaredSystem_,
                         planar && dialect.crsIsOnlyOffered && !dialect.crs.empty() && request.crs.empty());
    const QString declared = titleOfSystem(dialect.crs);
    declaredSystem_->setToolTip(plainToolTip(declared));
    const bool goesByFile = !declared.isEmpty() && !dialect.crsIsOnlyOffered;
    system_->showSystem(titleOfSystem(request.crs), goesByFile  ? declared
                                                    : inDegrees ? tr("Degrees")
                                                                : tr("Planar. Search for a grid…"));
}

void TableOptions::chooseCoordinateSystem(const std::string& crs) {
    emit edited([crs](io::TableRequest& request) { request.crs = crs; });
}

void TableOptions::fillFilterMenu() {
    constexpr int mostColumns = 40;
    QMenu* const menu = filter_->menu();
    qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu->clear();
    menu->addAction(tr("All rows"), this,
                    [this] { emit edited([](io::TableRequest& request) { request.filters.clear(); }); });
    menu->addSeparator();
    for (int column = 0; column < std::min(preview_.layout.width(), mostColumns); ++column) {
        const std::string name = preview_.layout.nameOf(column);
        QMenu* const texts = menu->addMenu(
            tr("Where %1 is", "a column, whose texts are in the submenu").arg(shortMenuText(name)));
        for (const std::string& text : firstTextsOf(preview_, column)) {
            QAction* const action = texts->addAction(shortMenuText(text));
            action->setCheckable(true);
            action->setChecked(std::ranges::count(filters_, io::RowFilter{name, text}) > 0);
            connect(action, &QAction::triggered, this, [this, name, text](bool on) {
                setFilter(name, on ? std::optional(text) : std::nullopt);
            });
        }
        texts->addAction(tr("Something else…"), this, [this, name] {
            const QString text = QInputDialog::getText(
                this, tr("Keep Rows"), tr("Keep the rows that have this text in the column:"));
            if (!text.isEmpty()) setFilter(name, text.toStdString());
        });
    }
}

void TableOptions::setFilter(const std::string& column, const std::optional<std::string>& text) {
    emit edited([column, text](io::TableRequest& request) {
        std::erase_if(request.filters, [&](const io::RowFilter& filter) { return filter.column == column; });
        if (text) request.filters.push_back({column, *text});
    });
}

}  // namespace waypost::ui
