#pragma once

// An analysis is one function from a study and a request to a typed result with its tables and warnings. The
// window, the commands and the report call these, and assemble nothing themselves. list.h has them all.

#include "core/results/fit_tables.h"
#include "core/study/study.h"

namespace vertice {

/// What is asked of a study. Everything else that a result depends on is in the study.
struct Request {
    CurveId curve = CurveId::Pre;
    std::optional<Date> date;                  ///< by default the last that the analysis can have
    std::vector<Term> terms = standardTerms(); ///< the rows of a table of rates
    std::vector<int> vertices;                 ///< the rows of a table of shocks; by default its scenario's
};

/// The requested date, or the last with quotes if the market was shut on it. Throws InputError if there is
/// none.
Date quoteDateOf(const Study& study, const Request& request);

} // namespace vertice
