#include "ui/common/words.h"

#include "ui/common/plain_text.h"

#include <QTextDocumentFragment>

#include <gmock/gmock.h>

namespace waypost::ui {
namespace {

TEST(Words, OnlyProofIsCalledOptimal) {
    EXPECT_EQ(proofText(true, 0), "Proven optimal");
    EXPECT_EQ(proofText(false, 0), "Best found");
    EXPECT_EQ(proofText(false, 0.014), "Best found, within 1.4%");
}

TEST(Words, GapsRoundUp) {
    EXPECT_EQ(proofText(false, 0.01401), "Best found, within 1.5%");
    EXPECT_EQ(proofText(false, 1e-9), "Best found, within 0.01%");
}

TEST(Words, LongListsAreCounted) {
    EXPECT_EQ(listInWords({}), "");
    EXPECT_EQ(listInWords({"A"}), "A");
    EXPECT_EQ(listInWords({"A", "B", "%2"}), "A, B and %2");
    EXPECT_EQ(listInWords({"A", "B", "C", "D"}), "A, B and 2 more");
}

TEST(Words, ToolTipsShowMarkupAsTyped) {
    const QString tip = plainToolTip("<b>A&B</b>", "=1+1 %1\n<img src=x>");
    EXPECT_TRUE(Qt::mightBeRichText(tip));
    EXPECT_EQ(QTextDocumentFragment::fromHtml(tip).toPlainText(), "<b>A&B</b>\n=1+1 %1\n<img src=x>");
    EXPECT_EQ(plainMenuText("A&B"), "A&&B");
}

}  // namespace
}  // namespace waypost::ui
