#pragma once

#include "core/results/adequacy_tables.h"
#include "core/study/closings.h"

namespace vertice {

/// "Open", or "Closed on" and the day.
Label statusOf(const Closing& closing);

/// A closing with the outcome of its test, if that could be made.
struct ClosingOutcome {
    std::optional<Date> date;
    Label status;
    std::optional<Balance> total;
    std::optional<Money> pcc;
};

/// `closings`.
Table closingsTable(std::vector<ClosingOutcome> outcomes);

/// `closing_record`: each time that one of them was closed or reopened.
Table closingRecordTable(std::span<const Closing* const> closings);

/// Of a dated flow by the calendar, from which years of 252 or 360 days drift away over the decades.
Term calendarTermOf(Term term, CurveId curve, const Liability& group, std::optional<Date> baseDate);
/// The year after the base date in which such a term ends, the first being 1.
int yearEnding(Term calendarTerm);

/// `yearly_flows`: all the flows and their present values, added up by the year in which they fall, with a
/// chart.
Table yearlyFlowsTable(const Adequacy& test);

/// `rate_shifts`: the test with every rate moved up and down.
Table rateShiftsTable(const Adequacy& test);

/// What a closing's workbook opens on. Its figures are formulas that refer to `tables`.
Table frontOf(const Closing& closing, const AdequacyTables& tables, const ReportOptions& options,
              bool isSimulated);

} // namespace vertice
