// A workbook's bytes, or the XML inside one: one part is an .ods content, and several are the parts of an
// .xlsx.
#include "tests/fuzz/fuzz_support.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace waypost;
    const std::vector<std::string> xlsx{"xl/sheet.xml", "xl/texts.xml", "xl/styles.xml", "xl/workbook.xml",
                                        "xl/_rels/workbook.xml.rels"};
    const std::vector<std::string> parts = fuzz::partsOf(data, size, xlsx.size());
    if (!parts[0].starts_with('<')) {
        fuzz::checkImport({.flows = io::TableRequest{.text = parts[0], .sheet = "Letters"}});
        return 0;
    }
    const io::TableRequest workbook{
        .text = fuzz::zipOf(parts[1].empty() ? std::vector<std::string>{"content.xml"} : xlsx, parts)};
    fuzz::checkImport({.flows = workbook});
    return 0;
}
