#include "core/report/risk_chapters.h"

#include "core/report/table_dressing.h"
#include "core/results/data_tables.h"

#include <ranges>

namespace vertice {
namespace {

Text worstScenarioOf(const Table& changes) {
    const auto change = [&changes](std::size_t row) {
        return std::get<double>(changes.at("surplus").cell(row));
    };
    const std::size_t worst = std::ranges::min(std::views::iota(std::size_t{0}, changes.rows), {}, change);
    return Text::tr("The worst of the scenarios is “%1”, with a result of R$ %2 on all the curves.")
        .arg(std::get<std::string>(changes.at("scenario").cell(worst)))
        .arg(change(worst), 0);
}

/// What a reader must know to read the table, if anything.
std::optional<Text> prefaceTo(const Table& table) {
    if (table.name == "holdings")
        return Text::tr("A positive quantity gains when rates fall, so a future bought in rate is "
                        "negative. A bond without a quote of its own is priced on the curve.");
    if (table.name == "var")
        return Text::tr(
            "A part of the VaR is its owner's loss in the moves that set the whole's VaR, so the parts "
            "add up to the whole. One may be negative, or larger than its owner's VaR alone.");
    if (table.name == "backtest")
        return Text::tr(
            "The book keeps its terms and present values, and starts each period from the rates of "
            "that time. So a loss here differs a little from that of the same move on today's rates.");
    return std::nullopt;
}

} // namespace

void addOfBalanceSheet(Report& report, const Study& study, const ListedAnalysis& analysis, Results results) {
    std::erase_if(results.tables, [](const Table& table) { return table.rows == 0; });
    for (Table& table : results.tables) {
        table.isDetail = (table.isDetail && table.name != "exceedances") || table.rows > 150;
        if (table.name == "key_rates") // the liabilities have a table of that name too
            table.name = "balance_key_rates";
    }
    // What is held comes before its risk.
    std::ranges::stable_partition(results.tables, [](const Table& table) { return table.name == "balance"; });

    Chapter& chapter =
        report.chapters.emplace_back(Chapter{analysis.sectionTitle, {}, std::move(results.tables)});
    if (!results.conclusion.empty()) { // which also says whatever the totals leave out
        chapter.paragraphs = {results.conclusion};
        report.summary.paragraphs.push_back(results.conclusion);
    }
    for (const Table& table : chapter.tables) {
        if (const std::optional<Text> preface = prefaceTo(table))
            chapter.paragraphs.push_back(*preface);
        if (table.name == "balance")
            report.summary.tables.push_back(table);
        if (table.name == "balance_scenarios" && study.stress().scenarios != ScenarioList{})
            report.summary.paragraphs.push_back(worstScenarioOf(table));
    }
}

Chapter stressChapter(const Study& study, const ReportOptions& options, const StressAnalysis& stress,
                      Date baseDate) {
    const CurveId curve = options.curve.value();
    const Date date = options.date.value();
    const ScenarioList& scenarios = study.stress().scenarios;

    Table shocks = plotted(stress.shocks, {"business_days", {"base_pct", "stressed_pct"}, percentAYear()});
    shocks.title = Text::tr("%1: %2").arg(shocks.title).arg(scenarios.current().name);
    std::vector tables{notingExample(study, stress.scenarios), printed(stress.definitions), shocks};
    for (std::optional<Table> values : {std::optional{stress.portfolio}, stress.risk}) {
        if (!values)
            continue;
        // On paper, the values of a scenario's own date would be taken for the report's.
        values->isDetail = std::chrono::abs(date - stress.test.base.date) > longestClosure;
        values->title =
            Text::tr("%1 on %2: %3").arg(values->title).arg(stress.test.base.date).arg(nameOf(curve));
        if (values->name == "portfolio")
            values->title =
                Text::tr("%1, in the scenario “%2”").arg(values->title).arg(scenarios.current().name);
        tables.push_back(std::move(*values));
    }
    std::erase_if(tables, [](const Table& table) { return table.rows == 0; });

    Chapter chapter{Text::tr("%1: %2").arg(nameOf(curve)).arg(nameOf(ReportPart::Stress)),
                    {},
                    markedIfSimulated(study, Results{std::move(tables)}).tables,
                    ReportPart::Stress};
    if (stress.test.valuation.isInPart)
        chapter.paragraphs = {Text::tr("The gains and the VaR of this chapter are only of the positions that "
                                       "this curve values. The risk of the balance sheet has them all.")};
    if (std::ranges::any_of(scenarios.all,
                            [date](const Scenario& one) { return one.date.value_or(date) != date; }))
        chapter.paragraphs.push_back(
            Text::tr("Some scenarios here start from a date of their own, and value the portfolio on it. "
                     "The risk of the balance sheet applies them all to %1.")
                .arg(baseDate));
    return chapter;
}

} // namespace vertice
