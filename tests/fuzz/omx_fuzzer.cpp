// An Open Matrix file. HDF5 runs in waypost-omx, so this holds us to surviving whatever becomes of that
// program.
#include "tests/fuzz/fuzz_support.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace waypost;
    fuzz::checkImport({.flows = io::TableRequest{.text = fuzz::partsOf(data, size, 1).front()}});
    return 0;
}
