#pragma once

// Least squares at fixed decays (Diebold and Li 2006, as Duarte 2013 uses it). Each decay is set by the term
// at which its hump peaks, tried in whole months, and only the betas are estimated.

#include "core/fitting/solvers/fit.h"

namespace vertice {

/// The decay whose hump peaks at `term`.
constexpr double decayForHumpAt(Term term) {
    return 1.79328 / term.inYears();
}

/// In months. One that is not given is searched.
struct Humps {
    std::optional<int> first;
    std::optional<int> second;
};

/// Searched humps lie within the quoted terms, the second at least twice as far out as the first: closer ones
/// are so alike that their betas cancel each other at absurd sizes. Throws InputError for a hump outside the
/// box.
Fit fitAtFixedDecays(const Objective& objective, const Box& box, const Humps& humps = {});

} // namespace vertice
