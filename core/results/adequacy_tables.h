#pragma once

#include "core/liabilities/adequacy.h"
#include "core/tables/table.h"

namespace vertice {

/// A group's own name, or the word for their total.
Cell groupCell(const std::string& name, bool isTotal);

/// The result in a sentence or two.
Text verdictOf(const Adequacy& test);

/// What stands beside the verdict when the month has official curves that were not used: which they are, and
/// the estimate and the verdict on them. Empty otherwise.
Text officialNoticeOf(const Adequacy& test);

/// All that is said of the test.
struct AdequacyTables {
    Table lat;
    Table verdict;
    Table carrying;
    Table offsetting;
    Table sensitivities;
    Table keyRates;
    Table discounting;
    Warnings warnings;
    Table components;      ///< of each group, which add up to its estimate
    Table componentTotals; ///< of all the groups
    Table groupCurves;     ///< which curve discounts which group

    [[nodiscard]] Results results() const {
        return {{lat, verdict, carrying, offsetting, sensitivities, keyRates, discounting, components,
                 componentTotals, groupCurves},
                warnings};
    }
};

AdequacyTables tablesOfAdequacy(const Adequacy& test);

/// Those, in that order.
Results describeAdequacy(const Adequacy& test);

/// The total's finding, in words that cannot be taken for the test's when the two differ.
Cell verdictCell(const Settlement& settled);

} // namespace vertice
