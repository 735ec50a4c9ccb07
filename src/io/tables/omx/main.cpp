// waypost-omx FILE lists an Open Matrix file's matrices, a line each; waypost-omx FILE N writes one, from 0,
// as text. A refusal goes to standard error, with the exit code 2. Only Waypost's own programs run this.
#include "io/tables/limits.h"
#include "io/tables/omx/open_matrix.h"

#include <sys/resource.h>

#include <algorithm>
#include <cstdlib>

namespace {

template <class Resource>
void lowerLimit(Resource resource, rlim_t most) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0) return;
    limit.rlim_cur = std::min(most, limit.rlim_max);
    setrlimit(resource, &limit);
}

}  // namespace

int main(int argc, char** argv) {
    using namespace waypost;
    if (argc < 2) return EXIT_FAILURE;
    constexpr rlim_t secondsToLook = 10;
    constexpr rlim_t secondsToWrite = 300;
    lowerLimit(RLIMIT_CORE, 0);
    lowerLimit(RLIMIT_DATA, 8 * io::limits::heldBytes);
    lowerLimit(RLIMIT_CPU, secondsToLook);
    H5dont_atexit();
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    H5PLset_loading_state(0);
    try {
        const omx::OpenMatrix file(argv[1]);
        // Whatever the file says, no other can be opened from here on.
        lowerLimit(RLIMIT_NOFILE, 0);
        const std::vector<std::string> names = file.matrixNames();
        if (argc == 2) {
            for (const std::string& name : names) std::puts(name.c_str());
        } else {
            lowerLimit(RLIMIT_CPU, secondsToWrite);
            file.write(names.at(std::stoul(argv[2])), stdout);
        }
        return std::fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
    } catch (const omx::Refusal& refusal) {
        std::fputs(refusal.what(), stderr);
        return 2;
    } catch (const std::exception&) {
        return EXIT_FAILURE;
    }
}
