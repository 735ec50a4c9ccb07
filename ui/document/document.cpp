#include "ui/document/document.h"

#include "ui/document/edit.h"

#include <algorithm>
#include <string_view>
#include <unordered_set>
#include <utility>

namespace waypost::ui {

Document::Document(QObject* parent) : QObject(parent), study_(std::make_shared<Study>()) {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::updateModified);
    connect(&undoStack_, &QUndoStack::indexChanged, this, &Document::updateModified);
}

Document::~Document() {
    // The stack signals as it empties itself, when the members after it have gone.
    undoStack_.disconnect(this);
}

std::shared_ptr<const Study> Document::snapshot() const {
    studyIsShared_ = true;
    return study_;
}

Study& Document::writableStudy() {
    if (std::exchange(studyIsShared_, false)) study_ = std::make_shared<Study>(*study_);
    return *study_;
}

void Document::reset(Study study, const QString& filePath, bool modified) {
    study_ = std::make_shared<Study>(std::move(study));
    studyIsShared_ = false;
    ++revision_;
    selected_.clear();
    current_.reset();
    questionMoved_ = false;
    undoStack_.clear();
    if (modified) undoStack_.resetClean();
    setFilePath(filePath);
    updateModified();

    emit changed(~Changes());
    emit questionChanged();
    emit selectionChanged();
}

void Document::setQuestion(const Question& question) {
    const std::optional<Question> before = this->question();
    if (before == question) return;
    writableStudy().scenario().question = question;
    if (before && !filePath_.isEmpty()) questionMoved_ = true;
    updateModified();
    emit questionChanged();
}

void Document::apply(Changes changes, const std::function<void(Study&)>& edit) {
    const std::optional<Question> oldQuestion = question();
    const bool movesSelection = changes.testFlag(SiteList) && !selected_.empty();
    const std::shared_ptr<const Study> before = movesSelection ? snapshot() : nullptr;

    edit(writableStudy());
    if (changes.testAnyFlag(ProblemInputs)) ++revision_;
    if (movesSelection) followSelection(before->sites);
    const bool hasOtherQuestion = question() != oldQuestion;

    if (changes) emit changed(changes);
    if (hasOtherQuestion) emit questionChanged();
    if (movesSelection) emit selectionChanged();
}

void Document::followSelection(const std::vector<Site>& oldSites) {
    std::unordered_set<std::string_view> ids;
    for (const int site : selected_) ids.insert(oldSites[site].id);
    selected_.clear();
    for (int site = 0; site < std::ssize(study_->sites); ++site) {
        if (ids.contains(study_->sites[site].id)) selected_.push_back(site);
    }
    if (current_) current_ = study_->findSite(oldSites[*current_].id);
    if (!current_ && !selected_.empty()) current_ = selected_.front();
}

void Document::markSaved(const QString& filePath, const std::shared_ptr<const Study>& saved) {
    if (saved == study_) {
        questionMoved_ = false;
        undoStack_.setClean();
    } else {
        undoStack_.resetClean();
    }
    setFilePath(filePath);
    updateModified();
}

void Document::setFilePath(const QString& filePath) {
    if (filePath == filePath_) return;
    filePath_ = filePath;
    emit filePathChanged(filePath_);
}

/// Trying questions and scenarios on a sample is no work to be lost, so it does not make closing ask.
bool Document::hasUnsavedSteps() const {
    const int clean = undoStack_.cleanIndex();
    if (!filePath_.isEmpty() || clean < 0) return !undoStack_.isClean();
    for (int step = std::min(clean, undoStack_.index()); step < std::max(clean, undoStack_.index()); ++step) {
        const auto* edit = dynamic_cast<const Edit*>(undoStack_.command(step));
        if (!edit || !edit->onlyAsks()) return true;
    }
    return false;
}

void Document::updateModified() {
    const bool modified = questionMoved_ || hasUnsavedSteps();
    if (std::exchange(modified_, modified) != modified) emit modifiedChanged(modified);
}

void Document::selectSites(std::vector<int> sites, std::optional<int> current) {
    std::erase_if(sites, [this](int site) { return site < 0 || site >= std::ssize(study_->sites); });
    if (!current || std::ranges::find(sites, *current) == sites.end()) {
        current = sites.empty() ? std::nullopt : std::optional(sites.front());
    }
    std::ranges::sort(sites);
    sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
    if (sites == selected_ && current == current_) return;
    selected_ = std::move(sites);
    current_ = current;
    emit selectionChanged();
}

void Document::selectSite(std::optional<int> site) {
    selectSites(site ? std::vector{*site} : std::vector<int>());
}

}  // namespace waypost::ui
