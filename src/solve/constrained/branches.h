#pragma once

#include "solve/constrained/node.h"

#include <memory>
#include <optional>
#include <vector>

namespace waypost::constrained {

/// A part of the tree that is still to be searched: a node, with one more decision or none.
struct Branch {
    double bound = 0;
    std::shared_ptr<const Node> from;
    int depth = 0;

    int column = -1;  ///< Of `from`.
    Fixing fixing = Fixing::Open;
    std::optional<Node::CountLimit> countLimit{};

    bool isOutline = false;  ///< To save memory `from` has lost its rows and pairs, which the root still has.

    /// Whether `from` holds all that is left of the tree.
    [[nodiscard]] bool comesFromRoot() const {
        return !isOutline && depth == (column >= 0 || countLimit ? 1 : 0);
    }

    /// The node after the decision; empty if nothing in it is allowed.
    [[nodiscard]] std::optional<Node> enter(const Node& root, const Program& program) const;
};

/// Open branches, the one with the greatest bound first.
class Branches {
public:
    [[nodiscard]] bool empty() const { return heap_.empty(); }
    [[nodiscard]] std::size_t size() const { return heap_.size(); }
    [[nodiscard]] const Branch& top() const { return heap_.front(); }

    void push(Branch branch);
    Branch pop();

    /// Cuts those that will be searched last down to outlines, when the nodes take too much memory.
    void saveMemory();

private:
    std::vector<Branch> heap_;
};

}  // namespace waypost::constrained
