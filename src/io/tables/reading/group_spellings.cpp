#include "io/tables/reading/group_spellings.h"

#include "io/tables/cells/labels.h"
#include "io/tables/cells/text.h"

#include <map>
#include <unordered_map>

namespace waypost::io {
namespace {

std::string groupKey(std::string_view text) {
    dropSuffix(text, ".");
    return caseFolded(text);
}

}  // namespace

void settleGroupSpellings(std::span<Site> sites, std::span<const int> lines, const std::string& heading,
                          Remarks& remarks) {
    constexpr std::size_t mostGroups = 5000;
    constexpr std::size_t mostNamed = 4;
    std::unordered_map<std::string, std::string> settled;
    std::map<std::string, std::string> firstByLook;
    std::map<std::string, std::size_t> firstByKey;
    std::vector<std::string> pairs;
    Lines where;
    std::size_t filled = 0;
    for (std::size_t site = 0; site < sites.size() && settled.size() < mostGroups; ++site) {
        const auto cell = sites[site].attributes.find(heading);
        if (cell == sites[site].attributes.end()) continue;
        ++filled;
        std::string& text = cell->second;
        const auto [known, isNew] = settled.try_emplace(text);
        if (!isNew) {
            text = known->second;
            continue;
        }
        const auto [look, looksNew] = firstByLook.try_emplace(visibleForm(text), text);
        text = known->second = look->second;
        if (!looksNew) continue;
        const std::size_t first = firstByKey.try_emplace(groupKey(text), site).first->second;
        if (first == site) continue;
        pairs.push_back(Message::tr("%1 beside %2", "two ids that look alike")
                            .arg(inQuotes(sites[first].attributes.at(heading)), inQuotes(text)));
        where.add(lines[first]);
        where.add(lines[site]);
    }
    const bool groupsSites = 4 * firstByKey.size() <= 3 * filled;
    if (pairs.empty() || !groupsSites) return;
    const std::size_t all = pairs.size();
    pairs.resize(std::min(all, mostNamed));
    remarks.push_back(
        {where,
         Message::tr(
             "The column %1 has %2. A quota would count them apart, so spell them alike if they are one.")
             .arg(inQuotes(heading), listed(pairs, all))});
}

}  // namespace waypost::io
