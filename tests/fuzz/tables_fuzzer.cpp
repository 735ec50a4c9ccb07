// A text file in one of the uses that a planner can put it to. After the file come a site table, and then
// letters that stand for the use and for the planner's overrides; both may be missing.
#include "io/tables/attempt.h"
#include "io/tables/pasted_range.h"
#include "tests/fuzz/fuzz_support.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace waypost;
    const std::vector<std::string> parts = fuzz::partsOf(data, size, 3);
    io::TableRequest first{.text = parts[0]};
    const std::string& choices = parts[2];
    if (choices.size() >= 4) {
        if (choices[1] == 'm' || choices[1] == 'l') {
            first.shape = choices[1] == 'm' ? io::Shape::Matrix : io::Shape::List;
        }
        if (choices[2] >= '0' && choices[2] <= '9') first.headerRow = choices[2] - '0';
        first.columns[io::roles.at(static_cast<unsigned char>(choices[3]) % io::roles.size()).role] =
            choices.substr(4, 1) == "1" ? "1" : "2+3";
    }
    const auto sites = parts[1].empty() ? std::nullopt : std::optional(io::TableRequest{.text = parts[1]});
    switch (choices.empty() ? 'f' : choices[0]) {
        case 's': fuzz::checkImport({.sites = first}); break;
        case 'd': fuzz::checkImport({.sites = sites, .distances = first}); break;
        case 'a': static_cast<void>(io::arrangeTables({}, {first}, {})); break;
        case 'p':
            for (const std::vector<std::string>& row : io::splitRange(parts[0])) {
                static_cast<void>(io::readNumberColumn(row));
            }
            break;
        default: fuzz::checkImport({sites, first});
    }
    return 0;
}
