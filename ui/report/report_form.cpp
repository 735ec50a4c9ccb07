#include "ui/report/report_form.h"

#include "ui/report/sections/sections.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLineEdit>
#include <QSettings>

namespace waypost::ui {
namespace {

constexpr const char* authorKey = "report/author";
constexpr const char* paperKey = "report/paper";

QString sectionKey(const std::string& section) {
    return "report/section/" + QString::fromStdString(section);
}

}  // namespace

ReportForm::ReportForm(const Study& study, QWidget* parent)
    : QWidget(parent),
      title_(new QLineEdit(this)),
      author_(new QLineEdit(this)),
      paper_(new QComboBox(this)) {
    const QSettings settings;
    title_->setText(QString::fromStdString(study.title));
    title_->setCursorPosition(0);
    title_->setAccessibleName(tr("Title"));
    author_->setText(settings.value(authorKey).toString());
    author_->setAccessibleName(tr("Author"));
    for (const QPageSize::PageSizeId paper : {QPageSize::A4, QPageSize::Letter}) {
        paper_->addItem(paper == QPageSize::A4 ? tr("A4") : tr("Letter"), static_cast<int>(paper));
    }
    paper_->setCurrentIndex(
        std::max(0, paper_->findData(settings.value(paperKey, static_cast<int>(usualPaper())).toInt())));
    paper_->setAccessibleName(tr("Paper"));
    connect(title_, &QLineEdit::textChanged, this, &ReportForm::changed);
    connect(author_, &QLineEdit::textChanged, this, &ReportForm::changed);
    connect(paper_, &QComboBox::currentIndexChanged, this, &ReportForm::changed);

    auto* group = new QGroupBox(tr("After the first page"), this);
    auto* boxes = new QVBoxLayout(group);
    for (const ReportSection& section : reportSections()) {
        auto* box = sections_[section.key] = new QCheckBox(section.name, group);
        const bool applies = section.appliesTo(study);
        box->setEnabled(applies);
        box->setChecked(applies && settings.value(sectionKey(section.key), true).toBool());
        if (!applies) box->setToolTip(section.whyNot(study));
        connect(box, &QCheckBox::toggled, this, &ReportForm::changed);
        boxes->addWidget(box);
    }

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("&Title:"), title_);
    form->addRow(tr("&Author:"), author_);
    form->addRow(tr("Pap&er:"), paper_);
    form->addRow(group);
    setFixedWidth(std::max(sizeHint().width(), 18 * fontMetrics().height()));
}

ReportOptions ReportForm::options() const {
    ReportOptions options{{},
                          title_->text(),
                          author_->text(),
                          static_cast<QPageSize::PageSizeId>(paper_->currentData().toInt())};
    for (const auto& [section, box] : sections_) {
        if (box->isChecked()) options.sections.insert(section);
    }
    return options;
}

void ReportForm::remember() const {
    QSettings settings;
    settings.setValue(authorKey, author_->text());
    settings.setValue(paperKey, paper_->currentData());
    for (const auto& [section, box] : sections_) {
        if (box->isEnabledTo(this)) settings.setValue(sectionKey(section), box->isChecked());
    }
}

}  // namespace waypost::ui
