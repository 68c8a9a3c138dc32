#pragma once

// The small tables that stand beside a roster.

#include "core/io/columns/table_kind.h"

namespace vertice {

/// A row for each plan's code, with the terms that its participants' rows leave out.
extern const TableKind planTable;
/// A row for each age, with the yearly fall of its mortality.
extern const TableKind improvementTable;
/// Assumptions by group, by age or by year.
extern const TableKind assumptionTable;

/// Throws InputError if an age is missing. The rates are fractions.
ImprovementScale scaleFrom(const std::string& name, std::optional<Sex> sex, const std::map<int, double>& byAge);

} // namespace vertice
