#include "core/results/closing_tables.h"

#include "core/results/live_formulas.h"

namespace vertice {

Term calendarTermOf(Term term, CurveId curve, const Liability& group, std::optional<Date> baseDate) {
    return group.isOnCalendar && baseDate
               ? monthsBetween(*baseDate, term.dateFrom(*baseDate, conventionOf(curve).dayCount))
               : term;
}

int yearEnding(Term calendarTerm) {
    constexpr double toNextBusinessDay = 0.02;
    return static_cast<int>(
        std::clamp(std::ceil(calendarTerm.inYears() - toNextBusinessDay), 0.0, longestTerm.inYears()));
}

Label statusOf(const Closing& closing) {
    if (!closing.isClosed())
        return {"open", Text::tr("Open, so its figures can still change")};
    return {"closed", closing.record.empty() ? nameOf(ClosingAction::Closed)
                                             : Text::tr("Closed on %1").arg(closing.record.back().on)};
}

Table closingsTable(std::vector<ClosingOutcome> outcomes) {
    using C = const ClosingOutcome&;
    return TableOf{"closings", Text::tr("Closings"), std::move(outcomes)}
        .add("date", Text::tr("Base date"), &ClosingOutcome::date)
        .add("current_estimate", Text::tr("Current estimate, R$"),
             [](C one) { return one.total ? std::optional{one.total->estimate} : std::nullopt; })
        .add("carrying_amount", Text::tr("Carrying amount, R$"),
             [](C one) { return one.total.value_or(Balance{}).carrying; })
        .add("pcc", Text::tr("PCC, R$"), &ClosingOutcome::pcc)
        .add("surplus", Text::tr("Surplus, R$"), [](C one) { return one.total.value_or(Balance{}).surplus(); })
        .add("status", Text::tr("State"), &ClosingOutcome::status)
        .done();
}

Table closingRecordTable(std::span<const Closing* const> closings) {
    struct Row : ClosingEvent {
        std::optional<Date> baseDate;
    };
    std::vector<Row> rows;
    for (const Closing* closing : closings)
        for (const ClosingEvent& event : closing->record)
            rows.push_back({event, closing->baseDate});
    return TableOf{"closing_record", Text::tr("Closed and reopened"), std::move(rows)}
        .add("date", Text::tr("Base date"), &Row::baseDate)
        .add("action", Text::tr("Action"), &Row::action)
        .add("on", Text::tr("On the day"), &Row::on)
        .add("current_estimate", Text::tr("Current estimate, R$"), &Row::estimate)
        .add("pcc", Text::tr("PCC, R$"), &Row::pcc)
        .add("reason", Text::tr("Reason"), &Row::reason)
        .done();
}

Table yearlyFlowsTable(const Adequacy& test) {
    struct Row {
        int year = 0;
        Money amount;
        Money value;
    };
    std::vector<Row> rows;
    for (const GroupTest& group : test.groups) {
        for (const DiscountedFlow& flow : group.flows) {
            const auto year = static_cast<std::size_t>(
                yearEnding(calendarTermOf(flow.term, flow.curve, group.liability, test.curves.date)));
            while (rows.size() <= year)
                rows.push_back({static_cast<int>(rows.size())});
            rows[year].amount += flow.amount;
            rows[year].value += flow.value();
        }
    }
    if (rows.size() > 1 && rows.front().amount == Money{})
        rows.erase(rows.begin());
    Table table = TableOf{"yearly_flows", Text::tr("Flows by year"), std::move(rows)}
                      .add("year", Text::tr("Year after the base date"), &Row::year)
                      .add("flow", Text::tr("Flow, R$"), &Row::amount)
                      .add("present_value", Text::tr("Present value, R$"), &Row::value)
                      .asDetail()
                      .done();
    table.plot = Plot{"year", {"flow", "present_value"}, Text::verbatim("R$")};
    return table;
}

Table rateShiftsTable(const Adequacy& test) {
    struct Row : Settlement {
        int basisPoints;
    };
    std::vector<Row> rows;
    for (const int size : {-200, -100, -50, 0, 50, 100, 200})
        rows.push_back({size == 0 ? test.settlement()
                                  : test.settlement([size](Term) { return size / basisPointsPerUnit; }),
                        size});
    return TableOf{"rate_shifts", Text::tr("If all rates move"), std::move(rows)}
        .add("shift_bp", Text::tr("Shift, bp"), &Row::basisPoints)
        .add("current_estimate", Text::tr("Current estimate, R$"),
             [](const Row& row) { return row.total.estimate; })
        .add("change", Text::tr("Change, R$"),
             [base = test.total.balance.estimate](const Row& row) { return row.total.estimate - base; })
        .add("surplus", Text::tr("Surplus, R$"), [](const Row& row) { return row.total.surplus(); })
        .add("pcc", Text::tr("PCC, R$"), &Row::pcc)
        .done();
}

Table frontOf(const Closing& closing, const AdequacyTables& tables, const ReportOptions& options,
              bool isSimulated) {
    struct Line {
        Text name;
        Cell value;
        std::string formula;
    };
    std::vector<Line> lines{{Text::tr("Entity"), options.entity},
                            {Text::tr("Actuary"), options.actuary},
                            {Text::tr("Base date"), toCell(closing.baseDate)},
                            {Text::tr("State"), statusOf(closing)}};
    std::erase_if(lines, [](const Line& line) {
        return std::holds_alternative<std::string>(line.value) && std::get<std::string>(line.value).empty();
    });
    const auto repeat = [&lines](const Table& table, std::string_view column) {
        lines.push_back({table.at(column).heading, table.at(column).cell(table.rows - 1),
                         referenceTo(table, column, table.rows - 1)});
    };
    for (const char* column : {"carrying_amount", "current_estimate", "surplus"})
        repeat(tables.lat, column);
    for (const char* column : {"verdict", "deficit", "htm_gain", "pcc"})
        repeat(tables.verdict, column);

    const Text title = Text::tr("Liability adequacy test");
    Table front = TableOf{"summary", isSimulated ? Text::tr("%1 (simulated data)").arg(title) : title, lines}
                      .add("item", {}, &Line::name)
                      .add("value", {}, &Line::value)
                      .done();
    front.columns.back().formula = [lines](std::size_t row) { return lines[row].formula; };
    return front;
}

} // namespace vertice
