#include "model/large_array.h"

#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace waypost {

void* allocateLarge(std::size_t bytes) {
    constexpr std::size_t hugePage = std::size_t{2} << 20;
    const std::size_t alignment = bytes < hugePage ? alignof(std::max_align_t) : hugePage;
    const std::size_t size = (bytes / alignment + 1) * alignment;
    void* const memory = std::aligned_alloc(alignment, size);
    if (!memory) throw std::bad_alloc();
#ifdef __linux__
    if (alignment == hugePage) madvise(memory, size, MADV_HUGEPAGE);
#endif
    return memory;
}

}  // namespace waypost
