#include "core/study/data_tables.h"

namespace vertice {

Table quotesTable(std::vector<Quote> quotes) {
    return TableOf{"quotes", Text::tr("Quotes"), std::move(quotes)}
        .add("date", Text::tr("Date"), &Quote::date)
        .add("curve", Text::tr("Curve"), &Quote::curve)
        .add("business_days", Text::tr("Business days"), &Quote::businessDays)
        .add("rate_pct", Text::tr("Rate, % a year"), &Quote::percent, {4})
        .add("contracts", Text::tr("Contracts"), &Quote::contracts)
        .add("maturity", Text::tr("Maturity"), &Quote::maturity)
        .add("term_years", Text::tr("Term, years"), [](const Quote& quote) { return quote.term.inYears(); },
             {3})
        .done();
}

Table sourcesTable(const Study& study) {
    const auto dateAt = [](bool last) {
        return [last](const SourcePtr& source) -> std::optional<Date> {
            if (source->quotes.empty())
                return std::nullopt;
            const auto [earliest, latest] = std::ranges::minmax(source->quotes, {}, &Quote::date);
            return last ? latest.date : earliest.date;
        };
    };
    return TableOf{"sources", Text::tr("Files"), study.sources()}
        .add("file", Text::tr("File"), &Source::name)
        .add("quotes", Text::tr("Quotes"), [](const SourcePtr& source) { return source->quotes.size(); })
        .add("first_date", Text::tr("First date"), dateAt(false))
        .add("last_date", Text::tr("Last date"), dateAt(true))
        .add("sha256", Text::verbatim("SHA-256"), &Source::sha256)
        .done();
}

Table coverageTable(const QuoteBook& book) {
    struct Row {
        CurveId curve;
        Date first;
        Date last;
        std::size_t dates;
        std::size_t monthEnds;
        std::size_t quotes;
    };
    std::vector<Row> rows;
    for (const CurveId curve : book.curves()) {
        const std::vector<Date> days = book.dates(curve, Frequency::Daily);
        rows.push_back({curve, days.front(), days.back(), days.size(),
                        book.dates(curve, Frequency::Monthly).size(), book.of(curve).size()});
    }
    return TableOf{"coverage", Text::tr("Curves"), std::move(rows)}
        .add("curve", Text::tr("Curve"), &Row::curve)
        .add("first_date", Text::tr("First date"), &Row::first)
        .add("last_date", Text::tr("Last date"), &Row::last)
        .add("dates", Text::tr("Dates"), &Row::dates)
        .add("month_ends", Text::tr("Month ends"), &Row::monthEnds)
        .add("quotes", Text::tr("Quotes"), &Row::quotes)
        .done();
}

Table gapsTable(const QuoteBook& book) {
    struct Row : Gap {
        CurveId curve;
    };
    std::vector<Row> rows;
    for (const CurveId curve : book.curves())
        for (const Gap& gap : gapsIn(book, curve))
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

std::vector<JudgedQuote> judgeAll(const QuoteBook& book, const SeriesPlan& plan) {
    std::vector<JudgedQuote> all;
    for (const Date date : plan.dates(book))
        std::ranges::copy(plan.problemOn(book, date, {}).selection.quotes, std::back_inserter(all));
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
    std::vector<Quote> quotes;
    std::ranges::copy_if(study.quotes().all(), std::back_inserter(quotes), [&](const Quote& quote) {
        return quote.curve == curve.value_or(quote.curve) && quote.date == date.value_or(quote.date);
    });
    if (quotes.empty() && !study.quotes().all().empty())
        study.requireQuotes(curve.value_or(study.quotes().curves().front()), date);
    return from(study, Results{{quotesTable(std::move(quotes)), coverageTable(study.quotes()),
                                sourcesTable(study), gapsTable(study.quotes())}});
}

Table from(const Study& study, Table table) {
    table.simulated = study.isSimulated();
    return table;
}

Results from(const Study& study, Results results) {
    for (Table& table : results.tables)
        table.simulated = study.isSimulated();
    return results;
}

} // namespace vertice
