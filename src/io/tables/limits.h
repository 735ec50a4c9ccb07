#pragma once

#include <cstddef>
#include <cstdint>

// Past any of these a table is refused, which keeps the time and memory of an import bounded.
namespace waypost::io::limits {

inline constexpr std::size_t megabyte = std::size_t{1} << 20;

inline constexpr std::size_t sites = 200'000;
inline constexpr std::size_t flowCells =
    50'000'000;  ///< Rows of a list; cells of a matrix that are not zero.
inline constexpr std::size_t siteTableCells = 10'000'000;
inline constexpr std::size_t sheetCells = 300'000'000;  ///< Of a workbook, the empty ones included.
inline constexpr std::size_t mergedCells = 2'000'000;   ///< Of a sheet.
inline constexpr std::size_t mergedColumns =
    1'000;  ///< Further right, a merged cell counts for its first row.
inline constexpr std::size_t columns = sites + 100;
inline constexpr int lines = 120'000'000;
inline constexpr std::size_t idBytes = 1'000;
inline constexpr std::size_t rowBytes = 16 * megabyte;

inline constexpr std::uint64_t fileBytes = std::uint64_t{8192} * megabyte;
/// For what cannot be streamed: .xls, GeoJSON, a pipe, a site table, a workbook's shared text.
inline constexpr std::size_t heldBytes = 256 * megabyte;

/// An archive may unpack to the greater of this size and this many times its own.
inline constexpr std::uint64_t unpackedBytes = 128 * megabyte;
inline constexpr std::uint64_t packingRatio = 200;

}  // namespace waypost::io::limits
