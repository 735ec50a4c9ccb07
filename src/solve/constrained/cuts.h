#pragma once

#include "solve/constrained/node.h"

// Rows that tighten a node's relaxation where its present values break them.
namespace waypost::constrained {

/// Covers the conflicts between partly open sites by cliques.
void addCliques(Node& node, const Program& program);

/// Adds the products of constraints and columns that the values break, with the pairs that they need, and
/// drops those that have been idle.
///
/// This is the first level of the reformulation-linearisation technique, taken only where it pays. Given that
/// one column is in, the others must still meet the capacity, the quotas and the covers.
void renewProducts(Node& node, const Program& program);

}  // namespace waypost::constrained
