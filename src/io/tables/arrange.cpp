#include "io/tables/cells/vocabulary.h"
#include "io/tables/opened_table.h"

#include <QFileInfo>

#include <algorithm>

namespace waypost::io {
namespace {

struct Offer {
    const TableRequest* table = nullptr;
    int leaning = 0;  // Above zero for flows, below for sites.
    bool hasBoth = false;
};

Offer offerOf(const TableRequest& table, const std::stop_token& stop) {
    Offer offer{&table};
    const std::string name = QFileInfo(table.path).completeBaseName().toStdString();
    offer.leaning =
        (isNamedFor(name, TableKind::Flows) ? 1 : 0) - (isNamedFor(name, TableKind::Sites) ? 1 : 0);
    try {
        const std::vector<SheetGuess> sheets = guessSheets(*openTableFile(table, stop));
        const Likelihood flows = std::ranges::max(sheets, {}, &SheetGuess::flows).flows;
        const Likelihood sites = std::ranges::max(sheets, {}, &SheetGuess::sites).sites;
        offer.leaning += 2 * (static_cast<int>(flows) - static_cast<int>(sites));
        offer.hasBoth =
            sheets.size() > 1 && flows == Likelihood::Clear &&
            std::ranges::any_of(sheets, [](const SheetGuess& sheet) {
                return sheet.flows != Likelihood::Clear &&
                       (sheet.sites == Likelihood::Clear ||
                        (sheet.sites == Likelihood::Possible && isNamedFor(sheet.name, TableKind::Sites)));
            });
    } catch (const TableError&) {
        // It goes by its name, and the import will say what is wrong with it.
        return offer;
    }
    return offer;
}

}  // namespace

ImportRequest arrangeTables(ImportRequest request, const std::vector<TableRequest>& tables,
                            const std::stop_token& stop) {
    std::vector<Offer> offers;
    offers.reserve(tables.size());
    for (const TableRequest& table : tables) offers.push_back(offerOf(table, stop));
    if (offers.empty()) return request;
    std::ranges::stable_sort(offers, {}, &Offer::leaning);

    const Offer& last = offers.back();
    if (offers.size() > 1) return {*offers.front().table, *last.table};
    if (last.hasBoth) return {*last.table, *last.table};
    const bool isSites = last.leaning < 0 || (last.leaning == 0 && request.flows && !request.sites);
    (isSites ? request.sites : request.flows) = *last.table;
    return request;
}

}  // namespace waypost::io
