#include "ui/rules/rule_dialog.h"

#include "model/attributes.h"
#include "model/nearness.h"
#include "model/site_rules.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/planner/rule_text.h"
#include "ui/rules/card_list.h"
#include "ui/sheet/notice.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

#include <algorithm>
#include <set>

namespace waypost::ui {
namespace {

/// The least value stands for no limit.
QSpinBox* makeLimitBox(int none, const QString& noneText, std::optional<int> value) {
    auto* box = new QSpinBox;
    box->setRange(none, 1'000'000);
    box->setSpecialValueText(noneText);
    box->setValue(value.value_or(none));
    return box;
}

std::optional<int> limitIn(const QSpinBox& box) {
    return box.value() == box.minimum() ? std::nullopt : std::optional(box.value());
}

QComboBox* makeTextBox() {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return box;
}

/// A text that the study has lost is offered too, so that it is not replaced unseen.
void pickText(QComboBox& box, const std::string& text) {
    const QString wanted = QString::fromStdString(text);
    if (box.findData(wanted) < 0) box.addItem(RuleDialog::tr("%1 (gone)").arg(wanted), wanted);
    box.setCurrentIndex(box.findData(wanted));
}

}  // namespace

RuleDialog::RuleDialog(std::shared_ptr<const Study> study, const Rule& start, QWidget* parent)
    : QDialog(parent),
      study_(std::move(study)),
      rule_(start),
      fields_(new QGridLayout),
      sentence_(makeWrappedLabel()),
      notice_(new Notice) {
    fields_->setColumnStretch(1, 1);
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    sentence_->setFont(bold);
    sentence_->setObjectName("ruleSentence");
    notice_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    if (const auto* quota = std::get_if<Quota>(&start.condition)) {
        setWindowTitle(tr("Quota"));
        addQuotaFields(*quota);
    } else if (const auto* spacing = std::get_if<Spacing>(&start.condition)) {
        setWindowTitle(tr("Spacing"));
        addSpacingFields(*spacing);
    } else if (const auto* rivals = std::get_if<AtMostOne>(&start.condition)) {
        setWindowTitle(tr("At Most One"));
        addSiteFields(rivals->sites);
    } else {
        setWindowTitle(tr("All or None"));
        addSiteFields(std::get<Together>(start.condition).sites);
    }

    auto* column = new QVBoxLayout(this);
    column->addLayout(fields_, 1);
    column->addSpacing(8);
    column->addWidget(sentence_);
    column->addWidget(notice_);
    column->addWidget(buttons);
    setMinimumWidth(56 * fontMetrics().horizontalAdvance(u'0'));
    refresh();
}

void RuleDialog::addField(const QString& text, QWidget* field) {
    auto* label = new QLabel(text);
    label->setBuddy(field);
    field->setAccessibleName(QString(text).remove(u'&').remove(u':'));
    const int row = fields_->rowCount();
    fields_->addWidget(label, row, 0);
    fields_->addWidget(field, row, 1);
}

void RuleDialog::addQuotaFields(const Quota& start) {
    QComboBox* columns = makeTextBox();
    for (const std::string& heading : study_->attributeColumns) {
        columns->addItem(QString::fromStdString(heading), QString::fromStdString(heading));
    }
    pickText(*columns, start.column);
    QComboBox* texts = makeTextBox();
    const auto listTexts = [this, columns, texts] {
        texts->clear();
        texts->addItem(tr("Each %1").arg(columns->currentData().toString()));
        for (const auto& group : sitesByText(*study_, columns->currentData().toString().toStdString())) {
            const QString text = QString::fromStdString(group.first);
            texts->addItem(tr("%1 only (%2)").arg(text, sitesText(std::ssize(group.second))), text);
        }
    };
    listTexts();
    if (start.text) pickText(*texts, *start.text);
    QSpinBox* least = makeLimitBox(0, tr("No minimum"), start.least);
    QSpinBox* most = makeLimitBox(-1, tr("No maximum"), start.most);
    addField(tr("&Column:"), columns);
    addField(tr("&Sites in:"), texts);
    addField(tr("At &least:"), least);
    addField(tr("At &most:"), most);

    const auto read = [this, columns, texts, least, most] {
        Quota quota{columns->currentData().toString().toStdString(), {}, limitIn(*least), limitIn(*most)};
        if (texts->currentIndex() > 0) quota.text = texts->currentData().toString().toStdString();
        rule_.condition = std::move(quota);
        refresh();
    };
    connect(columns, &QComboBox::currentIndexChanged, this, listTexts);
    connect(texts, &QComboBox::currentIndexChanged, this, read);
    for (const QSpinBox* box : {least, most}) connect(box, &QSpinBox::valueChanged, this, read);
}

void RuleDialog::addSpacingFields(const Spacing& start) {
    auto* box = new QLineEdit(formatExact(start.distance));
    box->setAlignment(Qt::AlignRight);
    box->selectAll();
    addField(tr("&Least distance:"), box);
    fields_->addWidget(makePlainLabel(QString::fromStdString(distanceUnit(*study_))), fields_->rowCount() - 1,
                       2);
    connect(box, &QLineEdit::textChanged, this, [this](const QString& text) {
        rule_.condition = Spacing{parseNumber(text).value_or(-1)};
        refresh();
    });
}

void RuleDialog::addSiteFields(const std::vector<std::string>& start) {
    auto* list = new QListWidget;
    list->setAccessibleName(tr("Sites of the rule"));
    list->setUniformItemSizes(true);
    const auto addSite = [list](const QString& label, const std::string& id, Qt::CheckState state) {
        auto* item = new QListWidgetItem(label, list);
        item->setData(Qt::UserRole, QString::fromStdString(id));
        item->setToolTip(plainToolTip(tr("Id: %1").arg(QString::fromStdString(id))));
        item->setCheckState(state);
    };
    for (const std::string& id : start) {
        const std::optional<int> site = study_->findSite(id);
        addSite(site ? siteLabel(study_->sites[*site]) : tr("%1 (gone)").arg(QString::fromStdString(id)), id,
                Qt::Checked);
    }
    const std::set chosen(start.begin(), start.end());
    for (const Site& site : study_->sites) {
        if (!chosen.contains(site.id)) addSite(siteLabel(site), site.id, Qt::Unchecked);
    }
    auto* filter = new QLineEdit;
    filter->setClearButtonEnabled(true);
    addField(tr("&Find:"), filter);
    fields_->addWidget(list, fields_->rowCount(), 0, 1, 2);

    connect(filter, &QLineEdit::textChanged, this, [list](const QString& text) {
        for (int row = 0; row < list->count(); ++row) {
            list->setRowHidden(row, !list->item(row)->text().contains(text.trimmed(), Qt::CaseInsensitive));
        }
    });
    connect(list, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        auto* rivals = std::get_if<AtMostOne>(&rule_.condition);
        std::vector<std::string>& ids = rivals ? rivals->sites : std::get<Together>(rule_.condition).sites;
        const std::string id = item->data(Qt::UserRole).toString().toStdString();
        std::erase(ids, id);
        if (item->checkState() == Qt::Checked) ids.push_back(id);
        refresh();
    });
}

QString RuleDialog::hint() const {
    if (std::holds_alternative<Spacing>(rule_.condition)) {
        return study_->distances
                   ? tr("By the study's table of distances. A pair that it lacks counts as far apart.")
                   : tr("In a straight line. For road distances or travel times, choose File ▸ Add or "
                        "Replace Tables.");
    }
    const auto* quota = std::get_if<Quota>(&rule_.condition);
    if (!quota) return tr("You can also select sites on the map, and right-click.");
    if (quota->text) return {};
    qint64 groups = 0;
    for (const auto& group : sitesByText(*study_, quota->column)) {
        groups += std::ranges::any_of(group.second, [this](int site) {
            return study_->scenario().assumptions.statusOf(study_->sites[site]) != Status::Excluded;
        });
    }
    QString counted = tr("Groups with a site that can be equipped: %1.").arg(formatCount(groups));
    if (!quota->least) return counted;
    return counted + u' ' +
           tr("A network then needs at least %Ln site(s).", nullptr,
              static_cast<int>(std::min<qint64>(groups * *quota->least, INT_MAX)));
}

void RuleDialog::refresh() {
    const std::optional<std::string> fault = faultOf(rule_, *study_, study_->scenario().assumptions);
    accept_->setEnabled(!fault);
    sentence_->setText(fault ? QString() : ruleText(rule_, *study_));
    notice_->say(fault ? QString::fromStdString(*fault) : hint(),
                 fault ? Notice::Tone::Warning : Notice::Tone::Plain);
}

}  // namespace waypost::ui
