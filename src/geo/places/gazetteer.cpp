#include "geo/places/gazetteer.h"

#include <QtEndian>

#include <algorithm>
#include <charconv>

extern "C" const char waypostGazetteer[];

namespace waypost::geo {
namespace {

constexpr int linesPerBlock = 128;

int headerNumber(int index) {
    return qFromBigEndian<qint32>(waypostGazetteer + sizeof(qint32) * index);
}

int blockCount() {
    return headerNumber(0);
}

int blockStart(int block) {
    return headerNumber(1 + block);
}

/// Removes the text up to the next separator, and returns it.
std::string_view takeUpTo(char separator, std::string_view& text) {
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return taken;
}

template <class Number = int>
Number takeNumber(std::string_view& fields) {
    const std::string_view digits = takeUpTo('\t', fields);
    Number number = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), number, 36);
    return number;
}

}  // namespace

Gazetteer::Gazetteer() {
    std::string_view keys(waypostGazetteer + sizeof(qint32) * (blockCount() + 2),
                          waypostGazetteer + blockStart(0));
    while (!keys.empty()) firstKeys_.push_back(takeUpTo('\n', keys));
}

std::vector<Entry> Gazetteer::find(std::string_view key) {
    return scan(std::string(key) + '\t', std::numeric_limits<std::size_t>::max());
}

std::vector<Entry> Gazetteer::findStartingWith(std::string_view prefix, std::size_t most) {
    return scan(prefix, most);
}

// A tab sorts before every letter, so lines are in order as they are, not only by their keys.
std::vector<Entry> Gazetteer::scan(std::string_view prefix, std::size_t most) {
    const std::string_view key = prefix.substr(0, prefix.find('\t'));
    const auto after = static_cast<int>(std::ranges::lower_bound(firstKeys_, key) - firstKeys_.begin());
    std::vector<Entry> entries;
    for (int index = std::max(0, after - 1); index < blockCount(); ++index) {
        const std::vector<std::string_view>& lines = blockAt(index).lines;
        const auto isBefore = [&](std::string_view line) { return line < prefix; };
        for (auto line = std::ranges::partition_point(lines, isBefore); line != lines.end(); ++line) {
            if (!line->starts_with(prefix) || entries.size() == most) return entries;
            std::string_view fields = line->substr(line->find('\t') + 1);
            const std::string_view kind = takeUpTo('\t', fields);
            const bool refers = kind == "=" || kind == "~";
            const int own = index * linesPerBlock + static_cast<int>(line - lines.begin());
            entries.push_back({placeAt(refers ? takeNumber(fields) : own), kind != "~"});
        }
    }
    return entries;
}

const Gazetteer::Block& Gazetteer::blockAt(int index) {
    Block& block = blocks_[index];
    if (block.lines.empty()) {
        block.text = qUncompress(reinterpret_cast<const uchar*>(waypostGazetteer) + blockStart(index),
                                 blockStart(index + 1) - blockStart(index));
        std::string_view text(block.text.constData(), block.text.size());
        block.lines.reserve(linesPerBlock);
        while (!text.empty()) block.lines.push_back(takeUpTo('\n', text));
    }
    return block;
}

const Place* Gazetteer::placeAt(int line) {
    const auto [found, isNew] = places_.try_emplace(line);
    Place& place = found->second;
    if (!isNew) return &place;
    std::string_view fields = blockAt(line / linesPerBlock).lines.at(line % linesPerBlock);
    const std::string_view key = takeUpTo('\t', fields);
    place.kind = static_cast<PlaceKind>(takeNumber(fields));
    place.name = takeUpTo('\t', fields);
    if (place.name.empty()) place.name = static_cast<char>(key[0] - 'a' + 'A') + std::string(key.substr(1));
    const int parent = takeNumber(fields);
    place.parent = parent != line ? placeAt(parent) : nullptr;
    place.position.y = takeNumber(fields) / 1000.;
    place.position.x = takeNumber(fields) / 1000.;
    place.population = static_cast<double>(takeNumber<std::int64_t>(fields));
    place.towns = takeNumber(fields);
    place.districts = takeNumber(fields);
    place.provinces = takeNumber(fields);
    place.radius = takeNumber(fields);
    return &place;
}

}  // namespace waypost::geo
