#include "ui/document/document.h"

#include "tests/support/generators.h"
#include "ui/document/edits.h"

#include <QSignalSpy>

#include <gmock/gmock.h>

namespace waypost::ui {
namespace {

using testing::ElementsAre;

class DocumentTest : public testing::Test {
protected:
    DocumentTest() {
        document.reset(test::denseNationalStudy(6));
        QObject::connect(&document, &Document::changed,
                         [this](Document::Changes changes) { heard.push_back(changes); });
    }

    Document document;
    std::vector<Document::Changes> heard;
};

TEST_F(DocumentTest, ASnapshotNeverChanges) {
    const auto snapshot = document.snapshot();
    document.setQuestion({Question::Kind::Size, 3});
    setFlows(document, {{0, 1, 123}}, "Edit");
    removeSites(document, {2});
    EXPECT_EQ(*snapshot, test::denseNationalStudy(6));
    EXPECT_EQ(document.study().flows.volume(0, 1), 123);
}

TEST_F(DocumentTest, MovingTheQuestionIsNoStepNoSolveAndNoCopy) {
    const auto held = document.snapshot();
    const int revision = document.revision();
    QSignalSpy moves(&document, &Document::questionChanged);
    document.setQuestion({Question::Kind::Penalty, 1});
    const Site* sites = document.study().sites.data();
    for (const double value : {2, 3, 3}) document.setQuestion({Question::Kind::Penalty, value});

    EXPECT_EQ(moves.count(), 3);
    EXPECT_EQ(document.study().sites.data(), sites);
    EXPECT_EQ(document.revision(), revision);
    EXPECT_TRUE(heard.empty());
    EXPECT_FALSE(document.undoStack()->canUndo());
    EXPECT_EQ(document.snapshot()->scenario().question->value, 3);
}

TEST_F(DocumentTest, TheQuestionModifiesOnlyAStudyThatHasAFile) {
    document.setQuestion({Question::Kind::Size, 2});
    document.setQuestion({Question::Kind::Size, 3});
    EXPECT_FALSE(document.isModified());
    document.markSaved("plan.waypost", document.snapshot());
    document.setQuestion({Question::Kind::Size, 4});
    EXPECT_TRUE(document.isModified());
    document.markSaved("plan.waypost", document.snapshot());
    EXPECT_FALSE(document.isModified());
}

TEST_F(DocumentTest, AnEditDuringASaveStaysUnsaved) {
    setTitle(document, "One");
    const auto saving = document.snapshot();
    setFlows(document, {{0, 1, 123}}, "Edit");
    document.markSaved("plan.waypost", saving);
    EXPECT_TRUE(document.isModified());
    EXPECT_EQ(document.filePath(), "plan.waypost");
}

TEST_F(DocumentTest, UndoingToTheSavedStateIsUnmodified) {
    setTitle(document, "One");
    document.markSaved("plan.waypost", document.snapshot());
    setTitle(document, "Two");
    EXPECT_TRUE(document.isModified());
    document.undoStack()->undo();
    EXPECT_FALSE(document.isModified());
    EXPECT_EQ(document.study().title, "One");
}

TEST_F(DocumentTest, SignalsTellTheChangesApart) {
    setFlows(document, {{0, 1, 123}}, "Edit");
    setStatus(document, 0, Status::Required);
    renameScenario(document, 0, "Now");
    setTitle(document, "Title");
    EXPECT_THAT(heard, ElementsAre(Document::FlowCells, Document::CurrentAssumptions, Document::ScenarioList,
                                   Document::Description));
}

TEST_F(DocumentTest, TheSelectionFollowsItsSites) {
    document.selectSites({4, 1, 99, 5}, 4);
    EXPECT_THAT(document.selectedSites(), ElementsAre(1, 4, 5));
    removeSites(document, {0, 1});
    EXPECT_THAT(document.selectedSites(), ElementsAre(2, 3));
    EXPECT_EQ(document.currentSite(), 2);
    document.reset(Study());
    EXPECT_FALSE(document.currentSite());
}

}  // namespace
}  // namespace waypost::ui
