#pragma once

// The tables that only a closing's report has. `last` is the test of the closing before it, or null.

#include "core/results/closing_tables.h"

namespace vertice {

/// `headline`: from the carrying amount to the PCC.
Table headlineTable(const Adequacy& test, const Adequacy* last);

/// `control_totals`: the rows and the total of each column of money that was read.
Table controlTotalsTable(const Closing& closing);

/// `group_data`: what each group's flows come to before they are discounted.
Table groupDataTable(const Closing& closing, const Adequacy& test);

/// `closing_rates`, with a chart, and `key_term_rates`.
std::pair<Table, Table> ratesTables(const Adequacy& test, const Adequacy* last);

/// `results_by_group`. `moved` tells which of the last closing's groups each one is.
Table resultsByGroupTable(const Adequacy& test, const Adequacy* last, const Movement* moved);

/// `results_by_component`.
Table resultsByComponentTable(const Adequacy& test, const Adequacy* last);

/// `sources`: the files that the closing rests on, and no others.
Table closingFilesTable(const Closing& closing, std::span<const Attachment> marketFiles,
                        std::span<const Attachment> attachments);

} // namespace vertice
