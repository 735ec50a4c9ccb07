#include "io/tables/omx/open_matrix.h"

#include "io/tables/limits.h"
#include "model/message.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>
#include <set>

namespace waypost::omx {
namespace {

template <class Result>
Result checked(Result result) {
    if (result < 0)
        throw Refusal(Message::tr("The Open Matrix file is damaged or cut short. Export it again."));
    return result;
}

/// The names of a group's own members. Other kinds of link may lead out of the file.
std::vector<std::string> membersOf(hid_t group) {
    constexpr std::size_t most = 10'000;
    std::vector<std::string> names;
    const auto add = [](hid_t, const char* name, const H5L_info_t* link, void* found) -> herr_t {
        auto& list = *static_cast<std::vector<std::string>*>(found);
        if (link->type == H5L_TYPE_HARD) list.emplace_back(name);
        return list.size() < most ? 0 : 1;
    };
    checked(H5Literate(group, H5_INDEX_NAME, H5_ITER_INC, nullptr, add, &names));
    return names;
}

bool hasMember(hid_t group, const std::string& name) {
    return std::ranges::count(membersOf(group), name) > 0;
}

bool keepsItsOwnData(hid_t dataset) {
    const Handle properties(H5Dget_create_plist(dataset));
    return H5Pget_layout(properties.id()) != H5D_VIRTUAL && H5Pget_external_count(properties.id()) == 0;
}

/// Empty for anything but a dataset that keeps its own data.
std::vector<hsize_t> shapeOf(hid_t object) {
    if (H5Iget_type(object) != H5I_DATASET || !keepsItsOwnData(object)) return {};
    const Handle space(H5Dget_space(object));
    std::vector<hsize_t> shape(checked(H5Sget_simple_extent_ndims(space.id())));
    checked(H5Sget_simple_extent_dims(space.id(), shape.data(), nullptr));
    return shape;
}

void refuseUnknownFilters(hid_t dataset) {
    const Handle properties(H5Dget_create_plist(dataset));
    for (int filter = 0; filter < H5Pget_nfilters(properties.id()); ++filter) {
        if (H5Pget_filter2(properties.id(), filter, nullptr, nullptr, nullptr, 0, nullptr, nullptr) >=
            H5Z_FILTER_RESERVED) {
            throw Refusal(Message::tr(
                "The matrix is packed in a way that Open Matrix does not provide for. Save it with zlib."));
        }
    }
}

std::optional<double> numberAttribute(hid_t object, const char* name) {
    if (H5Aexists(object, name) <= 0) return std::nullopt;
    const Handle attribute(H5Aopen(object, name, H5P_DEFAULT));
    double number = 0;
    const bool isOneNumber = H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute.id())).id()) == 1 &&
                             H5Aread(attribute.id(), H5T_NATIVE_DOUBLE, &number) >= 0;
    return isOneNumber ? std::optional(number) : std::nullopt;
}

/// A single-precision 0.1 is written as 0.1.
void appendNumber(std::string& text, double number, bool single) {
    std::array<char, 40> digits{};
    char* const start = digits.data();
    char* const end = start + digits.size();
    const bool whole = std::abs(number) < 1e18 && number == std::trunc(number);
    text.append(start, whole    ? std::to_chars(start, end, static_cast<long long>(number)).ptr
                       : single ? std::to_chars(start, end, static_cast<float>(number)).ptr
                                : std::to_chars(start, end, number).ptr);
}

std::string withoutControls(std::string text) {
    std::ranges::replace_if(
        text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return text;
}

std::string asQuotedCell(const std::string& text) {
    std::string cell = "\"";
    for (const char c : withoutControls(text)) cell.append(c == '"' ? 2 : 1, c);
    return cell + '"';
}

std::vector<std::string> textsOf(hid_t lookup, hsize_t count) {
    const Handle type(H5Dget_type(lookup));
    std::vector<std::string> texts;
    if (H5Tget_class(type.id()) == H5T_INTEGER || H5Tget_class(type.id()) == H5T_FLOAT) {
        std::vector<double> numbers(count);
        checked(H5Dread(lookup, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, numbers.data()));
        for (const double number : numbers) appendNumber(texts.emplace_back(), number, false);
    } else if (H5Tis_variable_str(type.id()) > 0) {
        std::vector<char*> starts(count);
        checked(H5Dread(lookup, type.id(), H5S_ALL, H5S_ALL, H5P_DEFAULT, starts.data()));
        for (char* const start : starts) {
            texts.emplace_back(start != nullptr ? start : "");
            H5free_memory(start);
        }
    } else if (const std::size_t size = H5Tget_size(type.id());
               H5Tget_class(type.id()) == H5T_STRING && size > 0 && size <= io::limits::idBytes) {
        std::string bytes(count * size, '\0');
        checked(H5Dread(lookup, type.id(), H5S_ALL, H5S_ALL, H5P_DEFAULT, bytes.data()));
        for (std::size_t at = 0; at < bytes.size(); at += size) {
            texts.push_back(bytes.substr(at, std::min(size, bytes.find('\0', at) - at)));
        }
    }
    return texts;
}

/// A lookup may also group the zones, or number them from 1, or name them. The higher, the likelier it holds
/// ids.
int likelihoodOfIds(std::string name, const std::vector<std::string>& texts) {
    if (texts.empty() || std::set(texts.begin(), texts.end()).size() < texts.size()) return 0;
    for (char& c : name) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    const auto says = [&](const char* word) { return name.find(word) != std::string::npos; };
    if (says("name") || says("index")) return 1;
    return says("zone") || says("taz") || name == "no" || name == "id" ? 3 : 2;
}

/// Whole chunks at a time where memory allows, since each is unpacked as a whole.
hsize_t rowsAtOnce(hid_t matrix, hsize_t columns) {
    const Handle properties(H5Dget_create_plist(matrix));
    std::array<hsize_t, 2> chunk{1, 1};
    if (H5Pget_layout(properties.id()) == H5D_CHUNKED)
        checked(H5Pget_chunk(properties.id(), 2, chunk.data()));
    return std::clamp<hsize_t>(chunk[0], 1, io::limits::heldBytes / sizeof(double) / columns);
}

}  // namespace

Handle::Handle(hid_t id) : id_(checked(id)) {}

OpenMatrix::OpenMatrix(const char* path) : file_(H5Fopen(path, H5F_ACC_RDONLY, H5P_DEFAULT)) {}

std::vector<std::string> OpenMatrix::matrixNames() const {
    if (!hasMember(file_.id(), "data")) {
        throw Refusal(
            Message::tr("This is an HDF5 file, but not Open Matrix. Save its table as .omx or CSV."));
    }
    const Handle data(H5Gopen2(file_.id(), "data", H5P_DEFAULT));
    std::vector<std::string> names = membersOf(data.id());
    std::erase_if(names, [&](const std::string& name) {
        return name != withoutControls(name) ||
               shapeOf(Handle(H5Oopen(data.id(), name.c_str(), H5P_DEFAULT)).id()).size() != 2;
    });
    if (names.empty()) {
        throw Refusal(Message::tr(
            "The Open Matrix file holds no matrix of its own. Those in other files are not read."));
    }
    return names;
}

OpenMatrix::Zones OpenMatrix::zonesAlong(int dimension, hsize_t count) const {
    Zones zones;
    std::string chosen;
    int best = 0;
    int rivals = 0;
    if (hasMember(file_.id(), "lookup")) {
        const Handle lookups(H5Gopen2(file_.id(), "lookup", H5P_DEFAULT));
        for (const std::string& name : membersOf(lookups.id())) {
            const Handle lookup(H5Oopen(lookups.id(), name.c_str(), H5P_DEFAULT));
            if (shapeOf(lookup.id()) != std::vector{count} ||
                numberAttribute(lookup.id(), "DIM") == 1 - dimension)
                continue;
            std::vector<std::string> texts = textsOf(lookup.id(), count);
            const int likelihood = likelihoodOfIds(name, texts);
            rivals += likelihood > 0 ? 1 : 0;
            if (likelihood <= best) continue;
            best = likelihood;
            chosen = name;
            zones.ids = std::move(texts);
        }
    }
    if (rivals > 1)
        zones.warning = messageLine(Message::tr("Of several lookups, \"%1\" was taken for the zones' ids."),
                                    withoutControls(chosen));
    if (best == 0)
        zones.warning =
            messageLine(Message::tr("No lookup tells the zones apart, so they were numbered from 1."));
    while (zones.ids.size() < count) zones.ids.push_back(std::to_string(zones.ids.size() + 1));
    return zones;
}

void OpenMatrix::write(const std::string& name, std::FILE* out) const {
    const Handle matrix(H5Dopen2(file_.id(), ("data/" + name).c_str(), H5P_DEFAULT));
    const std::vector<hsize_t> shape = shapeOf(matrix.id());
    const hsize_t rows = shape.at(0);
    const hsize_t columns = shape.at(1);
    if (rows == 0 || columns == 0) throw Refusal(Message::tr("The matrix is empty."));
    if (std::max(rows, columns) > io::limits::sites || rows * columns > io::limits::sheetCells) {
        throw Refusal(Message::tr("The matrix has %1 by %2 cells, which is past the limit. Merge its zones."),
                      std::to_string(rows), std::to_string(columns));
    }
    refuseUnknownFilters(matrix.id());
    const Handle type(H5Dget_type(matrix.id()));
    if (H5Tget_class(type.id()) != H5T_INTEGER && H5Tget_class(type.id()) != H5T_FLOAT) {
        throw Refusal(Message::tr("The matrix does not hold numbers."));
    }
    const bool single = H5Tget_size(type.id()) <= sizeof(float);
    const std::optional<double> missing = numberAttribute(matrix.id(), "NA");
    const Zones origins = zonesAlong(0, rows);
    const Zones destinations = zonesAlong(1, columns);

    std::string text = (origins.warning.empty() ? destinations.warning : origins.warning) + "\nFrom/To";
    for (const std::string& id : destinations.ids) text += '\t' + asQuotedCell(id);
    const Handle space(H5Dget_space(matrix.id()));
    const hsize_t step = rowsAtOnce(matrix.id(), columns);
    std::vector<double> values;
    for (hsize_t row = 0; row < rows; ++row) {
        if (row % step == 0) {
            const std::array<hsize_t, 2> start{row, 0};
            const std::array<hsize_t, 2> size{std::min(step, rows - row), columns};
            values.resize(size[0] * size[1]);
            checked(
                H5Sselect_hyperslab(space.id(), H5S_SELECT_SET, start.data(), nullptr, size.data(), nullptr));
            checked(H5Dread(matrix.id(), H5T_NATIVE_DOUBLE,
                            Handle(H5Screate_simple(2, size.data(), nullptr)).id(), space.id(), H5P_DEFAULT,
                            values.data()));
        }
        text += '\n' + asQuotedCell(origins.ids[row]);
        for (hsize_t column = 0; column < columns; ++column) {
            const double value = values[row % step * columns + column];
            text += '\t';
            if (!std::isnan(value) && value != missing) appendNumber(text, value, single);
        }
        if (std::fwrite(text.data(), 1, text.size(), out) != text.size())
            throw Refusal(Message::tr("The matrix is no longer wanted."));
        text.clear();
    }
}

}  // namespace waypost::omx
