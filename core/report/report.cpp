#include "core/report/report.h"

#include "core/liabilities/discounting.h"
#include "core/report/closing_report.h"
#include "core/report/reporter.h"

namespace vertice {

std::vector<Table> Report::resultTables() const {
    if (options.isOfClosing)
        return sheets;

    std::vector<Table> tables;
    std::ranges::copy_if(summary.tables, std::back_inserter(tables),
                         [](const Table& table) { return table.name != "lat" && table.name != "balance"; });
    std::map<std::string, std::vector<std::pair<Cell, Table>>> alike;
    for (const Chapter& chapter : chapters) {
        for (const Table& table : chapter.tables) {
            if (!chapter.curve || !alike.contains(table.name))
                tables.push_back(table);
            if (chapter.curve)
                alike[table.name].emplace_back(toCell(*chapter.curve), table);
        }
    }
    for (Table& table : tables)
        if (alike.contains(table.name))
            table = stacked("curve", Text::tr("Curve"), alike.at(table.name));
    return tables;
}

Results Report::results() const {
    Results all{resultTables(), warnings, verdict, false, front};
    all.append({audit.tables});
    return all;
}

ReportOptions reportOptionsOf(const Study& study) {
    ReportOptions options = study.presentation().reportOptions();
    options.closing = study.liabilities().empty() ? std::nullopt : study.closing().chosenDate();
    options.isOfClosing = false;
    return options;
}

Report makeReport(const Study& study, ReportOptions options, const Monitor& monitor) {
    Study reported = study;
    if (options.closing || (options.date && reported.closings().near(*options.date) != nullptr))
        reported.closings().select(options.closing ? *options.closing : *options.date);
    if (options.closing)
        options.closing = reported.closing().baseDate;
    if (options.isOfClosing)
        return makeClosingReport(reported, std::move(options), monitor);

    require(!reported.market().curves().empty(), Text::tr("There are no quotes."));
    options.curve = options.curve.value_or(reported.market().curves().front());
    if (!options.date && !options.closing && reported.liabilities().empty() &&
        reported.market().official(*options.curve).empty())
        reported.requireQuotes(*options.curve);
    const CurveSupply supply{reported.market(), {reported.plan(*options.curve)}};
    if (!options.date)
        options.date = options.closing ? options.closing : reported.liabilities().baseDate();
    if (!options.date)
        options.date = supply.lastDate();
    return writeStudyReport(reported, options, monitor);
}

Table curveTable(const std::shared_ptr<const Curve>& curve, CurveId id, const ReportOptions& options) {
    const int step = options.step == TableStep::Monthly ? 1 : 12;
    const Compounding compounding = options.compounding.value_or(conventionOf(id).quoted);
    std::vector<int> months;
    for (int month = step; month <= 120 * 12; month += step)
        months.push_back(month);
    return TableOf{"curve_table", Text::tr("The curve to 120 years"), std::move(months)}
        .add("term_months", Text::tr("Months"), std::identity{})
        .add("term_years", Text::tr("Term, years"), [](int month) { return Term::months(month).inYears(); },
             {4})
        .add("rate_pct", Text::tr("Rate, % a year"),
             [curve, compounding](int month) {
                 return curve->spot(Term::months(month)).as(compounding, Term::months(month)).percent();
             },
             {6})
        .add("compounding", Text::tr("Compounding"), [compounding](int) { return compounding; })
        .add("discount", Text::tr("Discount factor"),
             [curve](int month) { return curve->discount(Term::months(month)); }, {8})
        .done();
}

} // namespace vertice
