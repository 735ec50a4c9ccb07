#include "io/tables/cells/labels.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/layout/matrix_corner.h"
#include "io/tables/reading/respellings.h"
#include "io/tables/review/steps.h"
#include "model/message.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

namespace waypost::io {
namespace {

/// The labels that are only origins, or only destinations.
std::vector<int> oneSided(const FlowTable& table, bool origins) {
    std::vector<int> found;
    for (int label = 0; label < table.size(); ++label) {
        const Label& text = table.labels[label];
        if (!text.isDropped && !text.isUnlabelled && text.isOrigin == origins &&
            text.isDestination != origins) {
            found.push_back(label);
        }
    }
    return found;
}

/// Words that stand before and after the ids of one side.
struct Affixes {
    std::string prefix;
    std::string suffix;

    [[nodiscard]] bool empty() const { return prefix.empty() && suffix.empty(); }

    /// Empty if the id lacks them.
    [[nodiscard]] std::string_view coreOf(std::string_view id) const {
        return dropPrefix(id, prefix) && dropSuffix(id, suffix) ? trimmed(id) : std::string_view();
    }

    [[nodiscard]] bool speakOfAnEnd() const {
        return !endHeadersOf(prefix + ' ' + suffix).empty() || endOfCaption(prefix + ' ' + suffix);
    }
};

/// Those that most of these labels share, and none at all.
std::vector<Affixes> usualAffixes(const FlowTable& table, const std::vector<int>& labels) {
    constexpr std::size_t enoughLabels = 50;
    constexpr std::size_t mostOptions = 6;
    const std::size_t seen = std::min(labels.size(), enoughLabels);
    std::map<std::string_view, std::size_t> starts;
    std::map<std::string_view, std::size_t> ends;
    for (std::size_t i = 0; i < seen; ++i) {
        const std::string_view id = table.labels[labels[i]].id;
        for (std::size_t cut = 1; cut + 1 < id.size(); ++cut) {
            if (std::string_view(" _.-:,/").find(id[cut]) == std::string_view::npos) continue;
            ++starts[id.substr(0, cut + 1)];
            ++ends[id.substr(cut)];
        }
    }
    const auto shared = [&](const std::map<std::string_view, std::size_t>& counts) {
        std::vector<std::string> texts{""};
        for (const auto& [text, count] : counts) {
            if (count >= 2 && 2 * count > seen && texts.size() < mostOptions) texts.emplace_back(text);
        }
        return texts;
    };
    std::vector<Affixes> options;
    for (const std::string& prefix : shared(starts)) {
        for (const std::string& suffix : shared(ends)) options.push_back({prefix, suffix});
    }
    return options;
}

using LabelsByCore = std::unordered_map<std::string, int>;

LabelsByCore byCore(const FlowTable& table, const std::vector<int>& labels, const Affixes& affixes) {
    LabelsByCore found;
    for (const int label : labels) {
        const std::string_view core = affixes.coreOf(table.labels[label].id);
        if (core.empty()) continue;
        if (const auto [entry, isNew] = found.try_emplace(labelKey(core), label); !isNew) entry->second = -1;
    }
    std::erase_if(found, [](const auto& entry) { return entry.second < 0; });
    return found;
}

struct AffixedPairs {
    Affixes ofOrigins;
    Affixes ofDestinations;
    std::vector<std::pair<int, int>> labels;  // An origin and a destination.
};

AffixedPairs bestAffixedPairs(const FlowTable& table, const std::vector<int>& origins,
                              const std::vector<int>& destinations) {
    AffixedPairs best;
    const std::vector<Affixes> originOptions = usualAffixes(table, origins);
    const std::vector<Affixes> destinationOptions = usualAffixes(table, destinations);
    if (originOptions.size() == 1 && destinationOptions.size() == 1) return best;
    std::vector<LabelsByCore> destinationCores;
    destinationCores.reserve(destinationOptions.size());
    for (const Affixes& affixes : destinationOptions)
        destinationCores.push_back(byCore(table, destinations, affixes));
    for (const Affixes& own : originOptions) {
        const LabelsByCore originCores = byCore(table, origins, own);
        for (std::size_t option = 0; option < destinationOptions.size(); ++option) {
            AffixedPairs pairs{own, destinationOptions[option], {}};
            // "Plant 1" is not "Depot 1".
            const bool both = !own.empty() && !pairs.ofDestinations.empty();
            if (both ? !own.speakOfAnEnd() || !pairs.ofDestinations.speakOfAnEnd()
                     : own.empty() && pairs.ofDestinations.empty()) {
                continue;
            }
            for (const auto& [core, origin] : originCores) {
                const auto found = destinationCores[option].find(core);
                if (found != destinationCores[option].end()) pairs.labels.emplace_back(origin, found->second);
            }
            if (pairs.labels.size() > best.labels.size()) best = std::move(pairs);
        }
    }
    std::ranges::sort(best.labels);
    return best;
}

}  // namespace

std::vector<std::vector<int>> alikeLabels(const FlowTable& table,
                                          const std::function<std::string(std::string_view)>& keyOf) {
    std::unordered_map<std::string, int> firstOf;
    firstOf.reserve(table.labels.size());
    std::map<int, std::vector<int>> groups;
    for (int label = 0; label < table.size(); ++label) {
        if (table.labels[label].isDropped || table.labels[label].isUnlabelled) continue;
        const auto [first, isNew] = firstOf.try_emplace(keyOf(table.labels[label].id), label);
        if (!isNew) groups.try_emplace(first->second, 1, first->second).first->second.push_back(label);
    }
    std::vector<std::vector<int>> found;
    found.reserve(groups.size());
    for (auto& [first, group] : groups) found.push_back(std::move(group));
    return found;
}

void joinLookAlikes(const Review& review) {
    FlowTable& table = review.table;
    const auto isPlain = [](const Label& label) {
        return isAscii(label.id) || visibleForm(label.id) == label.id;
    };
    if (std::ranges::all_of(table.labels, isPlain)) return;
    std::vector<int> target = table.identity();
    for (const std::vector<int>& group : alikeLabels(table, visibleForm)) {
        for (const int label : group) target[label] = group.front();
        std::string& id = table.labels[group.front()].id;
        if (std::string plain = visibleForm(id); !plain.empty()) id = std::move(plain);
    }
    table.redirect(target);
}

void settleNamesakes(const Review& review) {
    FlowTable& table = review.table;
    for (Label& label : table.labels) {
        const std::size_t mark = label.id.find(qualifierMark, 1);
        if (mark == std::string::npos) continue;
        label.qualifier = label.id.substr(mark + 1);
        label.id.resize(mark);
        if (placeholderOf(label.qualifier) == Placeholder::Yes) label.qualifier.clear();
    }
    const auto sameText = [](std::string_view id) { return std::string(id); };
    const std::vector<std::vector<int>> groups = alikeLabels(table, sameText);
    std::vector<int> namesakes;  // The first label of each such name.
    std::ptrdiff_t names = std::ranges::count(table.labels, false, &Label::isDropped);
    for (const std::vector<int>& group : groups) {
        std::set<std::string> places;
        for (const int label : group) places.insert(looseKey(table.labels[label].qualifier));
        places.erase("");
        names -= std::ssize(group) - 1;
        const std::string& id = table.labels[group.front()].id;
        if (places.size() > 1 && totalNameOf(id) == TotalName::No && placeholderOf(id) == Placeholder::No) {
            namesakes.push_back(group.front());
        }
    }
    // If most towns have several, the column divides towns, as postcodes do.
    const bool divides = namesakes.size() >= 3 && 2 * std::ssize(namesakes) > names;
    const std::string column = review.layout.describe(review.layout.qualifiers.at(Role::Origin));
    if (!namesakes.empty()) {
        review.remarks.push_back(
            {{table.labels[namesakes.front()].line},
             divides ? Message::tr("Sites such as %1 have several entries in %2, and were kept whole. To "
                                   "divide them, choose that column as the origin.")
                           .arg(review.describe({namesakes.front()}), column)
                     : Message::tr("Several sites are called %1. They were told apart by %2. If each is one "
                                   "site, choose the origin and the destination yourself.")
                           .arg(review.describe(namesakes), column)});
    }
    std::vector<int> target = table.identity();
    for (const std::vector<int>& group : groups) {
        const bool apart = !divides && std::ranges::binary_search(namesakes, group.front());
        std::map<std::string, int> firstIn;
        for (const int label : group) {
            Label& text = table.labels[label];
            target[label] = firstIn.try_emplace(apart ? looseKey(text.qualifier) : "", label).first->second;
            if (table.labels[target[label]].qualifier.empty())
                table.labels[target[label]].qualifier = text.qualifier;
            text.isQualified = apart && !text.qualifier.empty();
            if (text.isQualified) text.id = qualifiedId(text.id, text.qualifier);
        }
    }
    if (groups.empty()) return;
    table.redirect(target);
    // The table may also spell out "Springfield/IL" itself.
    target = table.identity();
    for (const std::vector<int>& group : alikeLabels(table, sameText)) {
        for (const int label : group) target[label] = group.front();
    }
    if (target != table.identity()) table.redirect(target);
}

void joinSpellings(const Review& review) {
    FlowTable& table = review.table;
    if (oneSided(table, true).empty() || oneSided(table, false).empty()) return;
    std::vector<int> target = table.identity();
    Respellings joined;
    bool any = false;
    for (const std::vector<int>& group : alikeLabels(table, review.isMatrix() ? labelKey : looseKey)) {
        const Label& first = table.labels[group[0]];
        const Label& second = table.labels[group[1]];
        if (group.size() > 2 || first.isOrigin == second.isOrigin ||
            first.isDestination == second.isDestination) {
            continue;
        }
        // Programs rewrite headers and drop zeros, so the row's spelling, or the longer number, is the true
        // one.
        bool keepFirst =
            isDigits(first.id) && isDigits(second.id) ? first.id.size() > second.id.size() : first.isOrigin;
        if (first.id.starts_with(second.id) || second.id.starts_with(first.id)) {
            keepFirst = first.id.size() < second.id.size();
        }
        const int kept = group[keepFirst ? 0 : 1];
        const int other = group[keepFirst ? 1 : 0];
        target[other] = kept;
        joined.add(table.labels[other].id, table.labels[kept].id, table.labels[other].line);
        any = true;
    }
    if (any) table.redirect(target);
    joined.report(Message::tr("Origins and destinations are spelt differently. Read %1."), review.remarks);
}

void joinAffixed(const Review& review) {
    FlowTable& table = review.table;
    const std::vector<int> origins = oneSided(table, true);
    const std::vector<int> destinations = oneSided(table, false);
    const std::size_t fewer = std::min(origins.size(), destinations.size());
    if (fewer < 2 || std::ranges::count_if(table.labels, &Label::isTwoSided) >= std::ssize(origins)) return;
    const AffixedPairs pairs = bestAffixedPairs(table, origins, destinations);
    if (pairs.labels.size() < 2 || 2 * pairs.labels.size() < fewer) return;

    std::set<std::string> ids;
    for (const Label& label : table.labels) ids.insert(label.id);
    std::vector<int> target = table.identity();
    Respellings joined;
    for (const auto& [origin, destination] : pairs.labels) {
        const bool keepsOrigin = pairs.ofOrigins.empty() || !pairs.ofDestinations.empty();
        Label& kept = table.labels[keepsOrigin ? origin : destination];
        const Label& other = table.labels[keepsOrigin ? destination : origin];
        if (review.isListed(other.id) && review.isListed(kept.id)) continue;
        const std::string core(keepsOrigin ? pairs.ofOrigins.coreOf(kept.id) : kept.id);
        if (ids.insert(core).second) kept.id = core;
        target[keepsOrigin ? destination : origin] = keepsOrigin ? origin : destination;
        joined.add(other.id, kept.id, other.line);
    }
    table.redirect(target);
    joined.report(Message::tr("Origins and destinations are labelled differently. Read %1."), review.remarks);
}

}  // namespace waypost::io
