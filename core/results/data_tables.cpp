#include "core/results/data_tables.h"

#include "core/results/fit_tables.h"
#include "core/results/flow_tables.h"
#include "core/results/receipt_tables.h"
#include "core/results/scenario_tables.h"

namespace vertice {

Table quotesTable(std::vector<Quote> quotes) {
    return TableOf{"quotes", Text::tr("Quotes"), std::move(quotes)}
        .add("date", Text::tr("Date"), &Quote::date)
        .add("curve", Text::tr("Curve"), &Quote::curve)
        .add("business_days", Text::tr("Business days"), &Quote::businessDays)
        .add("rate_pct", Text::tr("Rate, % a year"), &Quote::percent, {4})
        .add("contracts", Text::tr("Contracts"), &Quote::contracts)
        .add("maturity", Text::tr("Maturity"), &Quote::maturity)
        .add("calendar_days", Text::tr("Calendar days"), &Quote::calendarDays)
        .add("term_years", Text::tr("Term, years"), [](const Quote& quote) { return quote.term.inYears(); },
             {3})
        .done();
}

Table bondsTable(std::vector<Quote> bonds) {
    return TableOf{"bonds", Text::tr("Bonds"), std::move(bonds)}
        .add("date", Text::tr("Date"), &Quote::date)
        .add("bond", Text::tr("Bond"), &Quote::instrument)
        .add("maturity", Text::tr("Maturity"), &Quote::maturity)
        .add("rate_pct", Text::tr("Yield, % a year"), &Quote::percent, {4})
        .add("business_days", Text::tr("Business days"), &Quote::businessDays)
        .add("price", Text::tr("Price, per 100"), [](const Quote& quote) { return Bond{quote}.price(); }, {4})
        .add("duration", Text::tr("Duration, years"), [](const Quote& quote) { return Bond{quote}.duration(); })
        .done();
}

Table coefficientsTable(std::vector<OfficialCurve> curves) {
    TableOf table{"coefficients", Text::tr("Official coefficients"), std::move(curves)};
    table.add("date", Text::tr("Date"), &OfficialCurve::date)
        .add("curve", Text::tr("Curve"), &OfficialCurve::curve)
        .add("compounding", Text::tr("Compounding"), &OfficialCurve::compounding);
    addCoefficients(table, &OfficialCurve::coefficients);
    return table.add("publisher", Text::tr("Publisher"), &OfficialCurve::publisher).done();
}

Table momentsTable(const Market& market) {
    return TableOf{"moments", Text::tr("Moments"),
                   std::vector<Moment>{market.moments().begin(), market.moments().end()}}
        .add("curve", Text::tr("Curve"), &Moment::curve)
        .add("months", Text::tr("Months"), &Moment::months, {0})
        .add("mean_pct", Text::tr("Mean, %"), &Moment::meanPercent)
        .add("sd_pct", Text::tr("Deviation, pp"), &Moment::deviationPercent)
        .add("autocorrelation", Text::tr("Autocorrelation"), &Moment::autocorrelation, {4})
        .done();
}

Table tracedQuotesTable(const Study& study, Basis basis, const std::vector<Quote>& quotes) {
    Table table = (basis == Basis::Bonds ? bondsTable : quotesTable)(quotes);
    table.columns.push_back(
        TableOf{{}, {}, quotes}
            .add("file", Text::tr("File"), [study](const Quote& quote) { return study.filesOf(quote); })
            .done()
            .columns.front());
    return table;
}

Table givenBooksTable(const std::map<std::string, Books>& books) {
    using Row = std::pair<std::string, Books>;
    return TableOf{"carrying", Text::tr("Carrying amounts"), std::vector<Row>{books.begin(), books.end()}}
        .add("group", Text::tr("Group"), &Row::first)
        .add("carrying_amount", Text::tr("Carrying amount, R$"),
             [](const Row& row) { return netOf(row.second.accounts); })
        .done();
}

std::vector<Table> tablesOf(const Import& imported) {
    const Market market{imported.source};
    const auto listed = [](const auto& entries) { return std::vector(entries.begin(), entries.end()); };
    Valuation unvalued;
    for (const Position& position : imported.positions)
        unvalued.positions.push_back({position});
    std::vector tables{quotesTable(listed(market.book(Basis::Rates).all())),
                       bondsTable(listed(market.book(Basis::Bonds).all())),
                       coefficientsTable(listed(market.official())),
                       momentsTable(market),
                       portfolioTable(unvalued).with({"instrument", "maturity", "quantity", "face", "curve"}),
                       definitionsTable(imported.scenarios),
                       givenFlowsTable(imported.flows),
                       participantsTable(imported.roster),
                       mortalityTablesTable(imported.tables),
                       givenBooksTable(imported.books),
                       plansTable(imported.plans),
                       scalesTable(imported.scales),
                       varyingAssumptionsTable(imported.assumptions)};
    std::erase_if(tables, [](const Table& table) { return table.rows == 0; });
    return tables;
}

Cell fileCell(const std::string& name) {
    return name == typedCoefficientsFile ? Cell{Label{name, Text::tr("Typed coefficients")}} : Cell{name};
}

Table sourcesTable(const Study& study) {
    const auto dateAt = [](bool last) {
        return [last](const SourcePtr& source) -> std::optional<Date> {
            std::vector<Date> dates;
            std::ranges::transform(source->quotes, std::back_inserter(dates), &Quote::date);
            std::ranges::transform(source->official, std::back_inserter(dates), &OfficialCurve::date);
            if (dates.empty())
                return std::nullopt;
            return last ? std::ranges::max(dates) : std::ranges::min(dates);
        };
    };
    std::vector<SourcePtr> files = study.sources();
    for (const Attachment& one : study.attachments())
        files.push_back(std::make_shared<const Source>(Source{{}, one.name, one.sha256}));
    return TableOf{"sources", Text::tr("Files"), std::move(files)}
        .add("file", Text::tr("File"), [](const SourcePtr& source) { return fileCell(source->name); })
        .add("rows", Text::tr("Rows"),
             [](const SourcePtr& source) {
                 return source->rows() > 0 ? std::optional{source->rows()} : std::nullopt;
             })
        .add("first_date", Text::tr("First date"), dateAt(false))
        .add("last_date", Text::tr("Last date"), dateAt(true))
        .add("sha256", Text::verbatim("SHA-256"), &Source::sha256)
        .done();
}

Table coverageTable(const Market& market) {
    struct Row {
        CurveId curve;
        Basis basis;
        Date first;
        Date last;
        std::size_t dates;
        std::size_t monthEnds;
        std::size_t quotes;
    };
    std::vector<Row> rows;
    for (const Basis basis : {Basis::Rates, Basis::Bonds}) {
        const QuoteBook& book = market.book(basis);
        for (const CurveId curve : book.curves()) {
            const std::vector<Date> days = book.dates(curve, Frequency::Daily);
            rows.push_back({curve, basis, days.front(), days.back(), days.size(),
                            book.dates(curve, Frequency::Monthly).size(), book.of(curve).size()});
        }
    }
    return TableOf{"coverage", Text::tr("Curves"), std::move(rows)}
        .add("curve", Text::tr("Curve"), &Row::curve)
        .add("basis", Text::tr("Kind"), &Row::basis)
        .add("first_date", Text::tr("First date"), &Row::first)
        .add("last_date", Text::tr("Last date"), &Row::last)
        .add("dates", Text::tr("Dates"), &Row::dates)
        .add("month_ends", Text::tr("Month ends"), &Row::monthEnds)
        .add("quotes", Text::tr("Quotes"), &Row::quotes)
        .done();
}

Table gapsTable(const Market& market) {
    struct Row : Gap {
        CurveId curve;
    };
    std::vector<Row> rows;
    for (const Basis basis : {Basis::Rates, Basis::Bonds})
        for (const CurveId curve : market.book(basis).curves())
            for (const Gap& gap : gapsIn(market.book(basis), curve))
                rows.push_back({gap, curve});
    const auto missing = [](Frequency unit) {
        return [unit](const Row& row) { return row.unit == unit ? std::optional{row.missing} : std::nullopt; };
    };
    return TableOf{"gaps", Text::tr("Gaps"), std::move(rows)}
        .add("curve", Text::tr("Curve"), &Row::curve)
        .add("after", Text::tr("After"), &Row::after)
        .add("before", Text::tr("Before"), &Row::before)
        .add("missing_business_days", Text::tr("Business days missing"), missing(Frequency::Daily))
        .add("missing_months", Text::tr("Months missing"), missing(Frequency::Monthly))
        .asDetail()
        .done();
}

std::vector<JudgedQuote> judgeAll(const Market& market, const SeriesPlan& plan) {
    std::vector<JudgedQuote> all;
    for (const Date date : plan.dates(market))
        std::ranges::copy(plan.selectionOn(market, date).quotes, std::back_inserter(all));
    return all;
}

Table droppedTable(std::vector<JudgedQuote> judged) {
    std::erase_if(judged, [](const JudgedQuote& one) { return one.kept(); });
    return TableOf{"dropped", Text::tr("Dropped points"), std::move(judged)}
        .add("date", Text::tr("Date"), [](const JudgedQuote& one) { return one.quote.date; })
        .add("maturity", Text::tr("Maturity"), [](const JudgedQuote& one) { return one.quote.maturity; })
        .add("business_days", Text::tr("Business days"),
             [](const JudgedQuote& one) { return one.quote.businessDays(); })
        .add("rate_pct", Text::tr("Rate, % a year"), [](const JudgedQuote& one) { return one.quote.percent; },
             {4})
        .add("contracts", Text::tr("Contracts"), [](const JudgedQuote& one) { return one.quote.contracts; })
        .add("reason", Text::tr("Reason"), &JudgedQuote::verdict)
        .asDetail()
        .done();
}

Results describeData(const Study& study, std::optional<CurveId> curve, std::optional<Date> date) {
    const Market& market = study.market();
    const auto narrowed = [&]<class Entry>(std::span<const Entry> entries) {
        std::vector<Entry> chosen;
        std::ranges::copy_if(entries, std::back_inserter(chosen), [&](const Entry& entry) {
            return entry.curve == curve.value_or(entry.curve) && entry.date == date.value_or(entry.date);
        });
        return chosen;
    };

    Results results{{tracedQuotesTable(study, Basis::Rates, narrowed(study.quotes().all())),
                     tracedQuotesTable(study, Basis::Bonds, narrowed(market.book(Basis::Bonds).all())),
                     coefficientsTable(narrowed(market.official())), momentsTable(market)}};
    const LiabilityOptions& liabilities = study.liabilities();
    const Results held{{givenFlowsTable(liabilities.flows), participantsTable(liabilities.roster),
                        mortalityTablesTable(*liabilities.tables)}};
    if (std::ranges::all_of(results.tables, [](const Table& table) { return table.rows == 0; }) &&
        !market.curves().empty())
        study.requireQuotes(curve.value_or(market.curves().front()), date);
    results.tables.insert(results.tables.end(),
                          {coverageTable(market), sourcesTable(study), gapsTable(market)});
    results.append(held);
    results.append({{givenBooksTable(liabilities.books), columnsTable(study.receipts()),
                     linesTable(study.receipts()), plansTable(liabilities.plans),
                     scalesTable(*liabilities.scales), varyingAssumptionsTable(liabilities.assumptions)}});
    return markedIfSimulated(study, std::move(results));
}

Table markedIfSimulated(const Study& study, Table table) {
    table.simulated = study.isSimulated();
    return table;
}

Results markedIfSimulated(const Study& study, Results results) {
    for (Table& table : results.tables)
        table.simulated = study.isSimulated();
    return results;
}

} // namespace vertice
