#pragma once

#include <cstdlib>  // For __GLIBC__.

// A function marked WAYPOST_FOR_EACH_PROCESSOR is compiled for several instruction sets, of which the best is
// chosen when the program starts.

// The choice at start-up needs the GNU loader, and would run before a sanitizer is ready.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define WAYPOST_FOR_EACH_PROCESSOR __attribute__((target_clones("arch=x86-64-v4", "avx2", "default")))
#else
#define WAYPOST_FOR_EACH_PROCESSOR
#endif
