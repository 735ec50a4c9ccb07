#pragma once

#include <waypost/study.h>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string_view>

// The parts of a study file and their limits. What is past a limit is neither written nor read.
namespace waypost::io {

struct StudyPart {
    const char* name;
    std::uint64_t mostBytes;
};

inline constexpr StudyPart manifestPart{"study.json", std::uint64_t{16} << 20};
inline constexpr StudyPart sitesPart{"sites.csv", std::uint64_t{256} << 20};
inline constexpr StudyPart flowsPart{"flows.csv", std::uint64_t{16} << 30};
inline constexpr StudyPart distancesPart{"distances.csv", std::uint64_t{16} << 30};

inline constexpr std::size_t mostStoredSites = 1'000'000;
inline constexpr std::size_t mostStoredPairs = 200'000'000;
inline constexpr std::size_t mostBytesInRecord = 1 << 20;

/// Goes before an attribute's heading in sites.csv, so that it cannot be taken for one of our own columns.
inline constexpr std::string_view attributePrefix = "attribute:";

/// Each cell keeps a copy of its heading, so a small table could otherwise unpack to a huge one.
inline constexpr std::uint64_t mostAttributeMemory = std::uint64_t{4} << 30;

[[nodiscard]] inline std::uint64_t attributeMemoryOf(const Site& site) {
    constexpr std::uint64_t cellOverhead = 100;
    std::uint64_t bytes = 0;
    for (const auto& [heading, text] : site.attributes) bytes += cellOverhead + heading.size() + text.size();
    return bytes;
}

/// Breaks a rule of the format. The message is a clause, which the caller puts after the file's name.
class FormatFault : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace waypost::io
