#pragma once

#include "model/formula_tally.h"

#include <waypost/control.h>

namespace waypost {

/// A candidate without links, which stands for sites whose links are left out.
struct Proxy {
    int site = 0;
    Amount benefit = 0;
    Amount cost = 0;
};

/// The problem with the sites of `in` required and only `open` and the proxies to choose from, and a matrix
/// for the open sites. `in` holds the required sites too. Throws Stopped, at the deadline too.
[[nodiscard]] Problem excerptOf(const Problem& problem, const FormulaTally& in, std::span<const int> open,
                                std::span<const Proxy> proxies, const Control& control);

/// For the methods that read every link: throws InputError when the problem lacks some.
void requireAllLinks(const Problem& problem);

/// The problem with a matrix for the sites that are not excluded. Throws as requireAllLinks does when they
/// are too many, and Stopped.
[[nodiscard]] Problem withAllLinks(const Problem& problem, const std::stop_token& stop);

}  // namespace waypost
