#pragma once

// An insurer's system heads its columns in its own words, which only mean one thing in a table of participants
// or of plans.

#include "core/io/columns/table_reader.h"

namespace vertice {

/// The role that such a table would give a column, where that is not the heading's usual one.
std::optional<Field> exportRoleOf(const Heading& heading);

/// The same for a table of assumptions.
std::optional<Field> assumptionRoleOf(const Heading& heading);

/// With those roles, each for the first column that has it.
Header withExportRoles(Header header);
/// Also gives a role to a column whose words can be of nothing else. Throws Doubt if two headings suggest the
/// same.
void giveExportRoles(TableReader& reader);

/// It says yes or no to a thirteenth payment, or gives its amount, in place of counting the payments.
bool asksOfThirteenth(const Heading& heading);

/// It may say that a plan is a PGBL or a VGBL.
bool describesPlan(const Heading& heading);
/// The date of a death or of a cancellation.
bool datesAnEnd(const Heading& heading);
/// Of a term: it counts from the base date, and not from the day that the benefit began.
bool saysWhatIsLeft(const Heading& heading);

/// A name, a CPF, or a way to reach someone.
bool isPersonal(const Heading& heading);

} // namespace vertice
