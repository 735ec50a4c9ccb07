#include "ui/editors/attribute_chooser.h"

#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/editors/site_order.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace waypost::ui {

AttributeChooser::AttributeChooser(std::shared_ptr<const Study> study, const AttributeChoice& initial,
                                   QWidget* parent)
    : QWidget(parent), study_(std::move(study)), columns_(new QComboBox), list_(new QListWidget) {
    columns_->setAccessibleName(tr("Column"));
    columns_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const std::string& column : study_->attributeColumns) {
        columns_->addItem(QString::fromStdString(column));
        if (column == initial.column) {
            columns_->setCurrentIndex(columns_->count() - 1);
            choice_.texts = initial.texts;
        }
    }
    list_->setAccessibleName(tr("Values"));
    list_->setUniformItemSizes(true);
    setFocusProxy(list_);

    auto* row = new QHBoxLayout;
    row->addWidget(columns_, 1);
    for (const bool ticks : {true, false}) {
        auto* button = new QPushButton(ticks ? tr("All") : tr("None"));
        button->setAutoDefault(false);
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, ticks] { tickAll(ticks); });
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(row);
    layout->addWidget(list_);

    listTexts();
    connect(columns_, &QComboBox::currentIndexChanged, this, [this] {
        choice_.texts.clear();
        listTexts();
    });
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        const std::string& text = texts_.at(list_->row(item));
        if (item->checkState() == Qt::Checked) {
            choice_.texts.insert(text);
        } else {
            choice_.texts.erase(text);
        }
        emit choiceChanged();
    });
}

void AttributeChooser::listTexts() {
    if (columns_->currentIndex() < 0) return;
    choice_.column = study_->attributeColumns.at(columns_->currentIndex());
    std::map<std::string_view, int> counts;
    std::vector<int> examples;  // A site for each text.
    QStringList labels;
    for (const Site& site : study_->sites) {
        const std::string& text = attributeText(site, choice_.column);
        if (++counts[text] == 1) examples.push_back(static_cast<int>(labels.size()));
        labels << QString::fromStdString(text).simplified();
    }
    sortByText(examples, labels, Qt::AscendingOrder);

    list_->clear();
    texts_.clear();
    for (const int site : examples) {
        const std::string& text = texts_.emplace_back(attributeText(study_->sites[site], choice_.column));
        auto* item = new QListWidgetItem(
            tr("%1 (%2)").arg(text.empty() ? tr("Blank") : labels[site], sitesText(counts[text])));
        item->setCheckState(choice_.texts.contains(text) ? Qt::Checked : Qt::Unchecked);
        list_->addItem(item);
    }
    emit choiceChanged();
}

void AttributeChooser::tickAll(bool ticked) {
    choice_.texts.clear();
    if (ticked) choice_.texts.insert(texts_.begin(), texts_.end());
    listTexts();
}

void promptForFilter(QWidget* parent, std::shared_ptr<const Study> study, const AttributeChoice& initial,
                     const std::function<void(const AttributeChoice&)>& take) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(AttributeChooser::tr("Filter by Column"));
    auto* chooser = new AttributeChooser(std::move(study), initial);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(makePlainLabel(AttributeChooser::tr("Show only the sites with these values:")));
    layout->addWidget(chooser);
    layout->addWidget(buttons);
    dialog->resize(380, 420);
    chooser->setFocus();

    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, parent, [chooser, take] { take(chooser->choice()); });
    dialog->open();
}

}  // namespace waypost::ui
