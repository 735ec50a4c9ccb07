#include "tests/ui/translation/catalogue.h"

#include <QtCore>

#include <gmock/gmock.h>

namespace waypost::test {
namespace {

using testing::IsEmpty;

/// An exception is explained to the translator, in the text's comment.
std::vector<std::string> sourcesLike(const Catalogue& catalogue, const QString& pattern, bool withPlurals) {
    const QRegularExpression expression(pattern);
    std::vector<std::string> found;
    for (const CatalogueEntry& entry : catalogue.entries) {
        if ((withPlurals || !entry.hasPlural) && entry.comment.isEmpty() &&
            entry.source.contains(expression)) {
            found.push_back((entry.context + ": " + entry.source).toStdString());
        }
    }
    return found;
}

/// The contexts in which tr() looks its texts up when the program runs.
QSet<QString> declaredContexts() {
    static const QRegularExpression declaration(
        R"~(Q_DECLARE_TR_FUNCTIONS\((.*)\)|(?:translate|QT_TRANSLATE_NOOP)\(\s*"(.*?)"|class (\w+)[^;{]*\{\s*Q_OBJECT)~");
    QSet<QString> contexts;
    for (const char* folder : {"src", "ui"}) {
        for (QDirIterator files(folder, {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            QFile file(files.next());
            EXPECT_TRUE(file.open(QIODevice::ReadOnly));
            const QString code = QString::fromUtf8(file.readAll());
            for (const QRegularExpressionMatch& match : declaration.globalMatch(code)) {
                contexts << (match.hasCaptured(3) ? "waypost::ui::" : "") +
                                match.captured(match.lastCapturedIndex());
            }
        }
    }
    return contexts;
}

TEST(Catalogue, EveryTextIsFiledWhereTheProgramLooksForIt) {
    const Catalogue catalogue = extractCatalogue();
    ASSERT_GT(catalogue.entries.size(), 2000U);
    const QSet<QString> declared = declaredContexts();
    std::set<std::string> strays;
    for (const CatalogueEntry& entry : catalogue.entries) {
        if (!declared.contains(entry.context)) strays.insert(entry.context.toStdString());
    }
    EXPECT_THAT(strays, IsEmpty());
    EXPECT_THAT(catalogue.complaints.toStdString(), testing::Not(testing::HasSubstr("without context")));
}

TEST(Catalogue, CountsHavePlurals) {
    const Catalogue catalogue = extractCatalogue();
    EXPECT_THAT(sourcesLike(catalogue, R"(%L?n|\w\(s\)|\([^()]*\|[^()]*\))", false), IsEmpty());
    EXPECT_THAT(
        sourcesLike(
            catalogue,
            R"(((?<!by )%L?\d|^1) (site|link|town|size|rule|draw|period|page|row|cell|file|step|regime|network)s?\b)",
            false),
        IsEmpty());
}

TEST(Catalogue, NoTextIsAPieceToBeJoinedToAnother) {
    EXPECT_THAT(sourcesLike(extractCatalogue(), R"(^[ ,;]+\p{L}|\p{L}[ ,]+$|^(and|or|but) )", true),
                IsEmpty());
}

}  // namespace
}  // namespace waypost::test
