#pragma once

#include "core/study/study.h"
#include "core/tables/table.h"

namespace vertice {

/// `quotes`.
Table quotesTable(std::vector<Quote> quotes);

/// `bonds`.
Table bondsTable(std::vector<Quote> bonds);

/// `coefficients`.
Table coefficientsTable(std::vector<OfficialCurve> curves);

/// `moments`.
Table momentsTable(const Market& market);

/// `quotes` or `bonds`, with the files that each came from.
Table tracedQuotesTable(const Study& study, Basis basis, const std::vector<Quote>& quotes);

/// `carrying`: each group's net amount, as it was given.
Table givenBooksTable(const std::map<std::string, Books>& books);

/// What one file held, for a preview.
std::vector<Table> tablesOf(const Import& imported);

/// A file's name, or words in the reader's language for what was typed.
Cell fileCell(const std::string& name);

/// `sources`: the loaded files, in the study's order.
Table sourcesTable(const Study& study);

/// `coverage`: the dates and quotes of each curve.
Table coverageTable(const Market& market);

/// `gaps`, of every curve.
Table gapsTable(const Market& market);

/// Every quote on the plan's dates, with its verdict.
std::vector<JudgedQuote> judgeAll(const Market& market, const SeriesPlan& plan);

/// `dropped`: the quotes that are not fitted, and why.
Table droppedTable(std::vector<JudgedQuote> judged);

/// What a study holds, as `import` prints it. `curve` and `date` narrow the list of quotes.
Results describeData(const Study& study, std::optional<CurveId> curve = {}, std::optional<Date> date = {});

/// `table`, marked as simulated if the study's data are.
Table markedIfSimulated(const Study& study, Table table);
Results markedIfSimulated(const Study& study, Results results);

// The same, by the name that they were released under.
inline Table from(const Study& study, Table table) {
    return markedIfSimulated(study, std::move(table));
}
inline Results from(const Study& study, Results results) {
    return markedIfSimulated(study, std::move(results));
}

} // namespace vertice
