#pragma once

#include "geo/places/place.h"

#include <QByteArray>

#include <string_view>
#include <unordered_map>
#include <vector>

namespace waypost::geo {

/// A name or a code, and the place that has it.
struct Entry {
    const Place* place = nullptr;
    bool usual = true;  ///< False for a foreign, former or shortened name.
};

/// The places that Waypost knows offline. They are compiled into the program as sorted and compressed blocks
/// of text, of which a search unpacks only the one or two that it needs, so an object costs next to nothing
/// to make. packaging/resources/gazetteer/places.js describes the format. An object is for one thread.
class Gazetteer {
public:
    Gazetteer();
    Gazetteer(const Gazetteer&) = delete;
    Gazetteer& operator=(const Gazetteer&) = delete;

    /// By the nameKey of a name, or by a code's scheme and codeKey, as in "iata:ZRH".
    [[nodiscard]] std::vector<Entry> find(std::string_view key);

    /// The first so many entries whose key starts so.
    [[nodiscard]] std::vector<Entry> findStartingWith(std::string_view prefix, std::size_t most);

private:
    struct Block {
        QByteArray text;
        std::vector<std::string_view> lines;
    };

    [[nodiscard]] std::vector<Entry> scan(std::string_view prefix, std::size_t most);
    [[nodiscard]] const Block& blockAt(int index);
    [[nodiscard]] const Place* placeAt(int line);

    std::vector<std::string_view> firstKeys_;
    std::unordered_map<int, Block> blocks_;
    std::unordered_map<int, Place> places_;  // By line.
};

}  // namespace waypost::geo
