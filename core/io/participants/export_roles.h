#pragma once

// An insurer's system heads its columns in its own words, which only mean one thing in a table of participants
// or of plans.

#include "core/io/columns/table_reader.h"

namespace vertice {

/// The role that such a table would give a column, where that is not the heading's usual one.
std::optional<Field> exportRoleOf(const Heading& heading);

/// With those roles, each for the first column that has it.
Header withExportRoles(Header header);
/// Also gives a role to a column whose words can be of nothing else.
void giveExportRoles(TableReader& reader);

/// It says yes or no to a thirteenth payment, in place of counting the payments.
bool asksOfThirteenth(const Heading& heading);

/// A name, a CPF, or a way to reach someone.
bool isPersonal(const Heading& heading);

} // namespace vertice
