#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>

// The parts of a study file and their limits. What is past a limit is neither written nor read.
namespace waypost::io {

struct StudyPart {
    const char* name;
    std::uint64_t mostBytes;
};

inline constexpr StudyPart manifestPart{"study.json", std::uint64_t{16} << 20};
inline constexpr StudyPart sitesPart{"sites.csv", std::uint64_t{256} << 20};
inline constexpr StudyPart flowsPart{"flows.csv", std::uint64_t{16} << 30};

inline constexpr std::size_t mostStoredSites = 1'000'000;
inline constexpr std::size_t mostStoredFlows = 200'000'000;
inline constexpr std::size_t mostBytesInRecord = 1 << 20;

/// Breaks a rule of the format. The message is a clause, which the caller puts after the file's name.
class FormatFault : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace waypost::io
