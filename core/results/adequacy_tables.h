#pragma once

#include "core/tables/table.h"
#include "core/liabilities/adequacy.h"

namespace vertice {

/// A group's own name, or the word for their total.
Cell groupCell(const std::string& name, bool isTotal);

/// The result in a sentence or two.
Text verdictOf(const Adequacy& test);

/// What stands beside the verdict when the month has official curves that were not used: which they are, and
/// the estimate on them. Empty otherwise.
Text officialNoticeOf(const Adequacy& test);

/// `lat`, `verdict`, `carrying`, `offsetting`, `sensitivities`, `key_rates` and `discounting`.
Results describeAdequacy(const Adequacy& test);

/// The total's finding, in words that cannot be taken for the test's when the two differ.
Cell verdictCell(const Settlement& settled);

} // namespace vertice
