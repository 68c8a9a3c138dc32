#pragma once

// A table of flows is made of strands: its columns of money, or its rows under one label. Sorting them out says
// which are flows, and of what, and which were worked out from the others.

#include "core/io/money/arithmetic.h"
#include "core/io/money/meaning.h"

namespace vertice {

struct Strand {
    std::string name;
    Meaning meaning;
    Numbers numbers;
    double reais = 1;      ///< that one stood for as it was written
    bool isChosen = false; ///< the user has said what it is
    std::optional<Omission> omission;

    [[nodiscard]] bool isFlow() const { return !omission; }
    [[nodiscard]] Component component() const { return meaning.component.value_or(Component::Net); }
    /// By the user's word: the name of a role, or none to leave it out.
    void choose(std::string_view role);
};

struct StrandRules {
    bool areGroups = false;               ///< the table says so, whatever their names
    std::optional<std::string> otherwise; ///< the role of those that nothing settles, by the user's word
};

/// Gives each strand that is no flow its omission, which is `Unsettled` if the evidence does not decide.
/// Returns whether the flows are components of one whole, and not each a group.
bool sortOut(std::span<Strand> strands, const Succession& time, const StrandRules& rules, Warnings& warnings);

} // namespace vertice
