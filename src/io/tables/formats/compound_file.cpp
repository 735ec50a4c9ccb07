#include "io/tables/formats/compound_file.h"

#include "io/tables/remarks.h"
#include "model/message.h"

#include <QtEndian>

#include <cstdint>

namespace waypost::io {
namespace {

constexpr std::uint32_t firstSpecialSector = 0xFFFFFFFA;

/// Sectors of one size, and a table that gives each sector's successor.
struct Sectors {
    std::string_view bytes;
    std::size_t size = 0;
    std::string table;

    [[nodiscard]] std::string_view at(std::uint32_t sector) const {
        if (sector * size >= bytes.size()) refuseDamagedXls();
        return bytes.substr(sector * size, size);
    }

    [[nodiscard]] std::string chainFrom(std::uint32_t sector) const {
        std::string chain;
        for (; sector < firstSpecialSector;
             sector = numberAt<std::uint32_t>(table, std::size_t{4} * sector)) {
            chain += at(sector);
            if (chain.size() > bytes.size()) refuseDamagedXls();  // It runs in a circle.
        }
        return chain;
    }
};

Sectors sectorsOf(std::string_view file) {
    const auto shift = numberAt<std::uint16_t>(file, 30);
    if ((shift != 9 && shift != 12) || file.size() <= std::size_t{1} << shift) refuseDamagedXls();
    Sectors sectors{file.substr(std::size_t{1} << shift), std::size_t{1} << shift, {}};

    // The table's own sectors are listed in the header, and then in a chain of further lists.
    std::string list(file.substr(76, 436));
    for (auto next = numberAt<std::uint32_t>(file, 68); next < firstSpecialSector;) {
        const std::string_view sector = sectors.at(next);
        list += sector.substr(0, sectors.size - 4);
        next = numberAt<std::uint32_t>(sector, sectors.size - 4);
        if (list.size() > file.size()) refuseDamagedXls();
    }
    for (std::size_t i = 0; i < numberAt<std::uint32_t>(file, 44); ++i) {
        sectors.table += sectors.at(numberAt<std::uint32_t>(list, 4 * i));
        if (sectors.table.size() > file.size()) refuseDamagedXls();
    }
    return sectors;
}

bool isNamed(std::string_view entry, std::u16string_view name) {
    for (std::size_t i = 0; i < name.size(); ++i) {
        if ((numberAt<std::uint16_t>(entry, 2 * i) | 0x20) != (name[i] | 0x20)) return false;
    }
    return numberAt<std::uint16_t>(entry, 2 * name.size()) == 0;
}

constexpr std::size_t entrySize = 128;

/// The entries at the top, without those of embedded documents, which may be workbooks too. They form a tree.
std::vector<std::string_view> topEntriesOf(std::string_view directory) {
    std::vector<std::string_view> entries;
    std::vector<bool> seen(directory.size() / entrySize);
    for (std::vector open{numberAt<std::uint32_t>(directory, 76)}; !open.empty();) {
        const std::size_t index = open.back();
        open.pop_back();
        if (index >= seen.size() || seen[index]) continue;
        seen[index] = true;
        const std::string_view entry = entries.emplace_back(directory.substr(index * entrySize, entrySize));
        open.insert(open.end(), {numberAt<std::uint32_t>(entry, 68), numberAt<std::uint32_t>(entry, 72)});
    }
    return entries;
}

}  // namespace

void refuseDamagedXls() {
    throw TableError(Message::tr(
        "The .xls workbook is damaged or cut short. Open it in a spreadsheet and save it as .xlsx."));
}

template <class Number>
Number numberAt(std::string_view bytes, std::size_t offset) {
    if (offset + sizeof(Number) > bytes.size()) refuseDamagedXls();
    return qFromLittleEndian<Number>(bytes.data() + offset);
}

template std::uint8_t numberAt(std::string_view, std::size_t);
template std::uint16_t numberAt(std::string_view, std::size_t);
template std::uint32_t numberAt(std::string_view, std::size_t);
template double numberAt(std::string_view, std::size_t);

std::optional<std::string> readCompoundStream(std::string_view file, std::u16string_view name) {
    const Sectors sectors = sectorsOf(file);
    const std::string directory = sectors.chainFrom(numberAt<std::uint32_t>(file, 48));
    for (const std::string_view entry : topEntriesOf(directory)) {
        if (!isNamed(entry, name)) continue;
        const auto start = numberAt<std::uint32_t>(entry, 116);
        const auto size = numberAt<std::uint32_t>(entry, 120);
        std::string stream;
        if (size >= numberAt<std::uint32_t>(file, 56)) {
            stream = sectors.chainFrom(start);
        } else {
            // Short streams share the root's stream, in sectors of their own.
            const std::string shared = sectors.chainFrom(numberAt<std::uint32_t>(directory, 116));
            stream =
                Sectors{shared, 64, sectors.chainFrom(numberAt<std::uint32_t>(file, 60))}.chainFrom(start);
        }
        if (stream.size() < size) refuseDamagedXls();
        stream.resize(size);
        return stream;
    }
    return std::nullopt;
}

}  // namespace waypost::io
