#pragma once

#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace waypost::io {

using Words = std::vector<std::string>;

/// The words of a header, in lower case and without accents: "Länge_WGS84" and "langeWgs 84" give the same.
/// Text in brackets is left out unless there is nothing else.
[[nodiscard]] Words wordsOf(std::string_view header, bool withBrackets = false);

[[nodiscard]] std::string joined(const Words& words);

class WordSet {
public:
    /// Separated by spaces, and spelt as usual.
    explicit WordSet(std::string_view words);

    [[nodiscard]] bool has(const std::string& word) const { return words_.contains(word); }
    [[nodiscard]] bool hasAny(const Words& words) const;
    [[nodiscard]] Words without(Words words) const;

    /// The length of the longest of these that the word starts or ends with, as compounds do; 0 for none.
    [[nodiscard]] std::size_t prefixOf(const std::string& word) const;
    [[nodiscard]] std::size_t suffixOf(const std::string& word) const;

private:
    std::unordered_set<std::string> words_;
};

}  // namespace waypost::io
