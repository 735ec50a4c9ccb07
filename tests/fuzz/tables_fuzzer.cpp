// Any file as flows, with a second file as sites, or else as sites itself and as a pasted range.
#include "io/tables/attempt.h"
#include "io/tables/pasted_range.h"
#include "tests/fuzz/fuzz_support.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace waypost;
    const std::vector<std::string> parts = fuzz::partsOf(data, size, 3);
    io::TableRequest first{.text = parts[0]};
    // A third part stands for the planner's overrides.
    if (const std::string& choices = parts[2]; choices.size() >= 3) {
        if (choices[0] == 'm' || choices[0] == 'l') {
            first.shape = choices[0] == 'm' ? io::Shape::Matrix : io::Shape::List;
        }
        if (choices[1] >= '0' && choices[1] <= '9') first.headerRow = choices[1] - '0';
        first.columns[io::roles.at(static_cast<unsigned char>(choices[2]) % io::roles.size()).role] =
            choices.substr(3, 1) == "1" ? "1" : "2+3";
    }
    if (!parts[1].empty()) {
        fuzz::checkImport({io::TableRequest{.text = parts[1]}, first});
        return 0;
    }
    fuzz::checkImport({.flows = first});
    fuzz::checkImport({.sites = first});
    static_cast<void>(io::arrangeTables({}, {first}, {}));
    for (const std::vector<std::string>& row : io::splitRange(parts[0].substr(0, 200))) {
        static_cast<void>(io::readNumberColumn(row));
    }
    return 0;
}
