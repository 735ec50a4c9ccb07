#pragma once

#include <QStringList>

#include <vector>

namespace waypost::test {

struct CatalogueEntry {
    QString context;
    QString source;
    QString comment;
    bool hasPlural = false;
};

/// What a translator gets from lupdate.
struct Catalogue {
    std::vector<CatalogueEntry> entries;
    QString complaints;
};

[[nodiscard]] Catalogue extractCatalogue();

/// The same words in Cyrillic letters. Placeholders, markup, file patterns and shortcuts stay.
[[nodiscard]] QString pseudoTranslation(const QString& source);

/// Compiles waypost_ru.qm into `folder`. Each of a plural's three forms begins with its own mark.
void writePseudoRussian(const Catalogue& catalogue, const QString& folder);

}  // namespace waypost::test
