#include "solve/constrained/branches.h"

#include <algorithm>

namespace waypost::constrained {
namespace {

constexpr std::size_t memoryForNodes = std::size_t{250} << 20;

bool isLessPromising(const Branch& a, const Branch& b) {
    return std::pair(a.bound, a.depth) < std::pair(b.bound, b.depth);
}

}  // namespace

std::optional<Node> Branch::enter(const Node& root, const Program& program) const {
    const Node& whole = isOutline ? root : *from;
    std::vector<Fixing> fixings(whole.columnCount(), isOutline ? Fixing::Out : Fixing::Open);
    const auto set = [&](Variable variable, Fixing to) {
        const int found = whole.columnOf(variable);
        if (found >= 0) fixings[found] = to;
    };
    std::vector<Node::CountLimit> limits;
    if (isOutline) {
        for (const Node::Column& open : from->columns) set(open.variable, Fixing::Open);
        for (const Variable variable : from->in) set(variable, Fixing::In);
        limits = from->countLimits;
    }
    if (column >= 0) set(from->columns[column].variable, fixing);
    if (countLimit) limits.push_back(*countLimit);

    std::optional<Node> node = restrict(whole, std::move(fixings), program);
    if (!node) return node;
    if (isOutline) {
        for (Node::Column& open : node->columns)
            open.value = from->columns[from->columnOf(open.variable)].value;
    }
    if (limits.empty()) return node;
    for (const Node::CountLimit& limit : limits) node->limitCount(limit, program);
    return restrict(*node, std::vector(node->columns.size(), Fixing::Open), program);
}

void Branches::push(Branch branch) {
    heap_.push_back(std::move(branch));
    std::ranges::push_heap(heap_, isLessPromising);
}

Branch Branches::pop() {
    std::ranges::pop_heap(heap_, isLessPromising);
    Branch branch = std::move(heap_.back());
    heap_.pop_back();
    return branch;
}

void Branches::saveMemory() {
    std::size_t bytes = 0;
    for (const Branch& branch : heap_) bytes += branch.isOutline ? 0 : branch.from->bytes();
    if (bytes <= memoryForNodes) return;

    // A falling sequence is a heap too.
    std::ranges::stable_sort(heap_, [](const Branch& a, const Branch& b) { return isLessPromising(b, a); });
    bytes = 0;
    for (Branch& branch : heap_) {
        if (branch.isOutline || branch.comesFromRoot()) continue;
        const Node& node = *branch.from;
        bytes += node.bytes();
        if (bytes <= memoryForNodes * 3 / 4) continue;
        branch.from = std::make_shared<const Node>(
            Node{.columns = node.columns, .in = node.in, .countLimits = node.countLimits});
        branch.isOutline = true;
    }
}

}  // namespace waypost::constrained
