#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <type_traits>

namespace waypost {

/// Uninitialised memory, in huge pages where it is large and the system has them. Touching small pages for
/// the first time costs more than filling them with links does.
[[nodiscard]] void* allocateLarge(std::size_t bytes);

struct LargeDeleter {
    void operator()(void* memory) const { std::free(memory); }
};

template <class Value>
using LargeArray = std::unique_ptr<Value[], LargeDeleter>;

template <class Value>
requires std::is_trivial_v<Value>
[[nodiscard]] LargeArray<Value> makeLargeArray(std::size_t count) {
    return LargeArray<Value>(static_cast<Value*>(allocateLarge(count * sizeof(Value))));
}

}  // namespace waypost
