// A study file: either the bytes of a zip, or its four parts.
#include "io/study_file/study_file.h"
#include "tests/fuzz/fuzz_support.h"

#include <waypost/error.h>

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace waypost;
    const std::vector<std::string> parts = fuzz::partsOf(data, size, 4);
    const std::string file =
        parts[0].starts_with("PK")
            ? parts[0]
            : fuzz::zipOf({"study.json", "sites.csv", "flows.csv", "distances.csv"}, parts);
    try {
        const Study study = io::unpackStudy(QByteArray::fromStdString(file), "fuzzed.waypost");
        fuzz::checkStudy(study);
        if (study.distances && study.distances->siteCount() != std::ssize(study.sites)) std::abort();
    } catch (const InputError&) {
        return 0;  // A refusal is a good answer.
    }
    return 0;
}
