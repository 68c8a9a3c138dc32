#pragma once

// What the words of a heading, or of a row's label, say about the money under them.

#include "core/io/columns/header.h"

#include <span>

namespace vertice {

struct Meaning {
    std::optional<Component> component;
    bool isBroad = false;     ///< a word such as "Despesas", which may also stand for all that goes its way
    bool isPlain = false;     ///< the component's own name and nothing else, so that others may be its parts
    bool isTotal = false;     ///< a sum or a net, by its name
    bool isOnlyTotal = false; ///< and nothing else: "Total", "Fluxo líquido"
    bool isResult = false;    ///< a net that is likely receipts less payments, the reverse of a flow
    bool isAmount = false;    ///< no more than "Valor"
    bool isVariant = false;   ///< gross, net, stressed: one of several versions of the same money
    bool isDoubtful = false;  ///< its words point both ways
    std::optional<Omission> helper; ///< it is no flow
    bool isGroup = false;           ///< it reads as the name of a plan or a product
    std::string group;              ///< that a component belongs to
    std::optional<Index> index;

    [[nodiscard]] bool isKnown() const { return component || isGroup || isAmount; }
};

Meaning meaningOf(std::string_view text);
/// Of all its parts. The lowest has the first word.
Meaning meaningOf(const Heading& heading);

/// Whether the names are two letters such as D and C, or E and S, which more likely give a direction than a
/// plan.
bool areDirectionMarks(std::span<const std::string> names);

/// The component that a role stands for. `Field::Amount` is a net flow.
std::optional<Component> componentOf(Field field);
Field roleOf(Component component);

} // namespace vertice
