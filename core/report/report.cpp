#include "core/report/report.h"

#include "core/analyses/adequacy.h"
#include "core/analyses/calibration.h"
#include "core/analyses/curves.h"
#include "core/analyses/list.h"
#include "core/analyses/models.h"
#include "core/analyses/stress.h"
#include "core/fitting/alarms.h"
#include "core/report/audit_trail.h"
#include "core/report/closing_report.h"
#include "core/results/closing_tables.h"
#include "core/results/data_tables.h"
#include "core/results/flow_tables.h"
#include "core/results/risk_tables.h"

#include <ranges>

namespace vertice {
namespace {

Text percentAYear() {
    return Text::tr("% a year");
}

Table plotted(Table table, Plot plot) {
    table.plot = std::move(plot);
    return table;
}

Table printed(Table table, bool inFull = true) {
    table.isDetail = !inFull;
    return table;
}

Table renamed(Table table, std::string name) {
    table.name = std::move(name);
    return table;
}

/// Every column after the first.
std::vector<std::string> valueColumns(const Table& table) {
    std::vector<std::string> names;
    std::ranges::transform(table.columns | std::views::drop(1), std::back_inserter(names), &Column::name);
    return names;
}

/// Or a reader would take the weight that the criterion picks for the one that the curve was fitted with.
Table markingWeightInUse(const Sweep& sweep, double weight) {
    Table table = sweepTable(sweep);
    table.title = Text::tr("%1 (the curve is fitted with %2)").arg(table.title).arg(weight, 3);
    std::ranges::find(table.columns, "chosen", &Column::name)->heading =
        Text::tr("Smallest that meets the criterion");
    table.columns.push_back(
        {"in_use", Text::tr("In use"), {}, [weights = table.at("weight").cell, weight](std::size_t row) {
             return Cell{std::abs(std::get<double>(weights(row)) - weight) < 1e-9};
         }});
    return table;
}

Text worstScenarioOf(const Table& changes) {
    const auto change = [&changes](std::size_t row) {
        return std::get<double>(changes.at("surplus").cell(row));
    };
    const std::size_t worst = std::ranges::min(std::views::iota(std::size_t{0}, changes.rows), {}, change);
    return Text::tr("The worst of the scenarios is “%1”, with a result of R$ %2 on all the curves.")
        .arg(std::get<std::string>(changes.at("scenario").cell(worst)))
        .arg(change(worst), 0);
}

class Reporter {
public:
    Reporter(const Study& study, const ReportOptions& options, const Monitor& monitor)
        : study_(study), date_(options.date.value()), baseDate_(options.closing.value_or(date_)),
          main_(options.curve.value()), monitor_(monitor.quiet()), report_{options, study.isSimulated()} {}

    Report write(const Monitor& progress) && {
        const std::vector<CurveId> curves =
            report_.options.everyCurve ? study_.market().curves() : std::vector{main_};
        for (std::size_t done = 0; const CurveId curve : curves) {
            if (!study_.quotesFor(curve).of(curve).empty())
                attempt(nameOf(curve), [&] { addCurve(curve); });
            progress.report(++done, curves.size() + 2);
        }
        warnOfDeflation();
        if ((wants(ReportPart::Factors) || wants(ReportPart::Stress)) &&
            !study_.quotesFor(main_).of(main_).empty())
            attempt(nameOf(ReportPart::Factors), [&] { addStress(); });
        // A report without the test that was asked for would be taken for one with it, so this may not fail.
        if ((wants(ReportPart::Liabilities) || wants(ReportPart::ModelRisk)) && !study_.liabilities().empty())
            addLiabilities();
        for (const ListedAnalysis* analysis : listedSections())
            if (analysis->isOfBalanceSheet && report_.options.hasSection(analysis->code) &&
                !study_.stress().portfolio.empty())
                attempt(analysis->sectionTitle, [&] { addOfBalanceSheet(*analysis); });
        require(!report_.chapters.empty(), report_.warnings.empty()
                                               ? Text::tr("There is nothing to report in these sections.")
                                               : report_.warnings.front());
        addSummary();
        report_.audit = {
            Text::tr("Audit trail"), {}, auditTrail(study_, report_.options, curves, report_.warnings)};
        return std::move(report_);
    }

private:
    using LongEnd = std::pair<CurveId, Text>;

    [[nodiscard]] bool wants(ReportPart part) const {
        return std::ranges::count(report_.options.parts, part) > 0;
    }

    void attempt(const Text& what, const std::function<void()>& work) {
        try {
            work();
        } catch (const InputError& error) {
            report_.warnings.push_back(
                Text::tr("Left out: %1").arg(Text::tr("%1: %2").arg(what).arg(error.text())));
        }
    }

    void add(ReportPart part, std::optional<CurveId> curve, std::vector<Table> tables,
             const Warnings& warnings = {}) {
        if (!wants(part))
            return;
        std::erase_if(tables, [](const Table& table) { return table.rows == 0; });
        const Text title =
            curve ? Text::tr("%1: %2")
                        .arg(nameOf(*curve))
                        .arg(part == ReportPart::Curves ? Text::tr("%1").arg(fitted_.back()->date())
                                                        : nameOf(part))
                  : nameOf(part);
        report_.chapters.push_back(
            {title, curve, markedIfSimulated(study_, Results{std::move(tables)}).tables, part});
        note(curve ? nameOf(*curve) : nameOf(part), warnings);
    }

    void note(const Text& place, const Warnings& warnings) {
        for (const Text& warning : warnings) {
            const Text placed = Text::tr("%1: %2").arg(place).arg(warning);
            if (std::ranges::count(report_.warnings, placed.english(), &Text::english) == 0)
                report_.warnings.push_back(placed);
        }
    }

    void addCurve(CurveId curve) {
        const Request request{curve, date_};
        addFit(request);
        if (wants(ReportPart::Models))
            addModels(request);
        const SeriesPlan plan = planUpTo(study_, request);
        const std::size_t dates = plan.period.isOrdered() ? plan.dates(study_.market()).size() : 0;
        if (wants(ReportPart::History) && dates > 0)
            addHistory(request);
        if (wants(ReportPart::Calibration) && dates > 2 && plan.method.hasStabilityTerm() &&
            plan.method.basis == Basis::Rates)
            addSweep(request);
        for (const ListedAnalysis* analysis : listedSections())
            if (!analysis->isOfBalanceSheet && report_.options.hasSection(analysis->code) && dates > 0)
                attempt(Text::tr("%1: %2").arg(nameOf(curve)).arg(analysis->sectionTitle),
                        [&] { addListed(*analysis, request); });
    }

    void addFit(const Request& request) {
        const auto [today, fit] = analyseCurve(study_, request, monitor_);
        fitted_.push_back(today);
        longEnds_.emplace_back(request.curve, fit.longEnd);
        std::ranges::move(alarmsAbout(*today), std::back_inserter(report_.alerts));

        Estimate listed = *today; // without the hundreds of rows that B3 only interpolates
        std::erase_if(listed.problem.selection.quotes,
                      [](const JudgedQuote& one) { return one.verdict == Verdict::NotAnExpiry; });
        const Table points = residualsTable(std::array{std::make_shared<const Estimate>(std::move(listed))});
        add(ReportPart::Curves, request.curve,
            {printed(fit.parameters), printed(fit.solver), fit.official,
             plotted(points, {"term_years", {"market_pct", "in_use_pct"}, percentAYear(), {}, true}), fit.rates,
             printed(plotted(curveTable(today->curve, request.curve, report_.options),
                             {"term_years", {"rate_pct"}, percentAYear()}),
                     false)},
            fit.warnings);
    }

    void addModels(const Request& request) {
        const ComparisonTables models = analyseModels(study_, request, monitor_).tables;
        add(ReportPart::Models, request.curve,
            {printed(plotted(renamed(models.rates, "model_rates"),
                             {"term_years", valueColumns(models.rates), percentAYear()}),
                     false),
             models.models, models.gaps},
            models.warnings);
    }

    void addHistory(const Request& request) {
        const SeriesTables history = analyseHistory(study_, request, {monitor_}).tables;
        std::vector<std::string> drawn{"beta0_pct", "llr_pct", "rate_30y_pct"};
        if (fitted_.back()->anchorLevel())
            drawn.emplace_back("anchor_pct");
        add(ReportPart::History, request.curve,
            {history.fits.rows > 1 ? plotted(history.fits, {"date", drawn, percentAYear()}) : history.fits,
             history.volatility, history.errors, printed(history.skipped)},
            history.warnings);
    }

    /// On the month ends, since a sweep of every day would take minutes.
    void addSweep(const Request& request) {
        Study monthly = study_;
        monthly.plan(request.curve).every = Frequency::Monthly;
        const Sweep sweep = sweepOf(monthly, request, {monitor_});
        add(ReportPart::Calibration, request.curve,
            {plotted(markingWeightInUse(sweep, study_.plan(request.curve).method.weight),
                     {"weight", {"sd_beta0_pct", "sd_llr_pct"}, Text::tr("Deviation, pp"), {}, false, true})},
            describeSweep(sweep).warnings);
    }

    void addOfBalanceSheet(const ListedAnalysis& analysis) {
        Results results = markedIfSimulated(study_, analysis.run(study_, {main_, baseDate_}, monitor_));
        std::erase_if(results.tables, [](const Table& table) { return table.rows == 0; });
        for (Table& table : results.tables) {
            table.isDetail = (table.isDetail && table.name != "exceedances") || table.rows > 150;
            if (table.name == "key_rates") // the liabilities have a table of that name too
                table.name = "balance_key_rates";
        }
        // What is held comes before its risk.
        std::ranges::stable_partition(results.tables,
                                      [](const Table& table) { return table.name == "balance"; });
        report_.chapters.push_back({analysis.sectionTitle, {}, results.tables});
        if (!results.conclusion.empty()) { // which also says whatever the totals leave out
            report_.chapters.back().paragraphs = {results.conclusion};
            report_.summary.paragraphs.push_back(results.conclusion);
        }
        std::vector<Text>& paragraphs = report_.chapters.back().paragraphs;
        for (const Table& table : results.tables) {
            if (table.name == "holdings")
                paragraphs.push_back(
                    Text::tr("A positive quantity gains when rates fall, so a future bought in rate is "
                             "negative. A bond without a quote of its own is priced on the curve."));
            if (table.name == "backtest")
                paragraphs.push_back(Text::tr(
                    "The book keeps its terms and present values, and starts each period from the rates of "
                    "that time. So a loss here differs a little from that of the same move on today's rates."));
            if (table.name == "balance")
                report_.summary.tables.push_back(table);
            if (table.name == "balance_scenarios" && study_.stress().scenarios != ScenarioList{})
                report_.summary.paragraphs.push_back(worstScenarioOf(table));
        }
        note(analysis.sectionTitle, results.warnings);
    }

    void addListed(const ListedAnalysis& analysis, const Request& request) {
        const Results results = markedIfSimulated(study_, analysis.run(study_, request, monitor_));
        report_.chapters.push_back({Text::tr("%1: %2").arg(nameOf(request.curve)).arg(analysis.sectionTitle),
                                    request.curve, results.tables});
        note(nameOf(request.curve), results.warnings);
    }

    /// Or a reader would take the scenario that every study starts with for the author's.
    [[nodiscard]] Table notingExample(Table scenarios) const {
        const Scenario example = ScenarioList{}.current();
        if (std::ranges::count(study_.stress().scenarios.all, example) > 0)
            scenarios.title = Text::tr("%1 (“%2” is the program's example, unchanged)")
                                  .arg(scenarios.title)
                                  .arg(example.name);
        return scenarios;
    }

    void addStress() {
        const ScenarioModel model = scenarioModelOf(study_, main_, monitor_);
        const FactorTables described = tablesOfFactors(model.factors());
        add(ReportPart::Factors, {},
            {described.factors,
             plotted(described.loadings,
                     {"business_days", {"loading1", "loading2", "loading3"}, Text::tr("Weight in the factor")}),
             described.invariance},
            wants(ReportPart::Stress) ? Warnings{} : described.warnings); // which has them too
        if (!wants(ReportPart::Stress))
            return;

        const StressAnalysis stress = analyseStress(study_, {main_, date_}, model, monitor_);
        Table shocks = plotted(stress.shocks, {"business_days", {"base_pct", "stressed_pct"}, percentAYear()});
        shocks.title = Text::tr("%1: %2").arg(shocks.title).arg(study_.stress().scenarios.current().name);
        std::vector tables{notingExample(stress.scenarios), printed(stress.definitions), shocks,
                           stress.portfolio};
        if (stress.risk)
            tables.push_back(*stress.risk);
        for (Table& table : tables) {
            if (table.name != "portfolio" && table.name != "risk")
                continue;
            // On paper, the values of a scenario's own date would be taken for the report's.
            table.isDetail = std::chrono::abs(date_ - stress.test.base.date) > longestClosure;
            table.title =
                Text::tr("%1 on %2: %3").arg(table.title).arg(stress.test.base.date).arg(nameOf(main_));
        }
        add(ReportPart::Stress, {}, std::move(tables), stress.warnings);
        Chapter& chapter = report_.chapters.back();
        chapter.title = Text::tr("%1: %2").arg(nameOf(main_)).arg(chapter.title);
        if (stress.test.valuation.isInPart)
            chapter.paragraphs = {
                Text::tr("The gains and the VaR of this chapter are only of the positions that "
                         "this curve values. The risk of the balance sheet has them all.")};
        if (std::ranges::any_of(study_.stress().scenarios.all,
                                [this](const Scenario& one) { return one.date.value_or(date_) != date_; }))
            chapter.paragraphs.push_back(
                Text::tr("Some scenarios here start from a date of their own, and value the portfolio on it. "
                         "The risk of the balance sheet applies them all to %1.")
                    .arg(baseDate_));
    }

    void addLiabilities() {
        AdequacyAnalysis analysis = analyseAdequacy(study_, {main_, baseDate_}, monitor_);
        if (wants(ReportPart::Liabilities)) {
            report_.verdict = baseDate_ == date_
                                  ? analysis.verdict
                                  : Text::tr("The closing of %1: %2").arg(baseDate_).arg(analysis.verdict);
            if (!analysis.officialNotice.empty())
                report_.alerts.insert(report_.alerts.begin(), analysis.officialNotice);
            // The test may discount on curves that the report has no chapter for.
            for (const Text& warning : analysis.test.curves.warnings)
                if (std::ranges::count(report_.alerts, warning.english(), &Text::english) == 0)
                    report_.alerts.push_back(warning);
            report_.summary.tables.push_back(markedIfSimulated(
                study_, analysis.tables.lat.with(
                            {"group", "carrying_amount", "current_estimate", "surplus", "verdict"})));

            AdequacyTables& tables = analysis.tables;
            for (Table* table : {&tables.carrying, &tables.offsetting, &tables.keyRates})
                table->isDetail = false;
            tables.discounting.isDetail = tables.discounting.rows > 150;
            tables.groupCurves.isDetail = false;
            Results results = analysis.results();
            results.tables.push_back(yearlyFlowsTable(analysis.test));
            results.append({describeProjection(projectionOn(analysis.test.curves, study_, monitor_)).tables});
            if (const Table varying = varyingAssumptionsTable(study_.liabilities().assumptions);
                varying.rows > 0)
                results.tables.push_back(varying);
            add(ReportPart::Liabilities, {}, results.tables, results.warnings);
        }
        if (wants(ReportPart::ModelRisk))
            addRisks(analysis.test);
    }

    void addRisks(const Adequacy& test) {
        Results risks;
        attempt(nameOf(ReportPart::Models), [&] {
            const ModelRisk risk = modelRiskOf(study_, baseDate_, true, monitor_);
            for (const GroupDispersion& row : risk.rows)
                if (row.date == baseDate_ && row.reversesVerdict())
                    report_.alerts.push_back(row.reversal());
            risks.append(describeModelRisk(risk));
        });
        attempt(nameOf(ReportPart::History), [&] {
            Results history = describeEstimateHistory(estimateHistoryOf(study_, baseDate_, monitor_));
            if (history.tables.front().rows < 2)
                return;
            history.tables.front().plot =
                Plot{"date", {"with_weight", "without_weight"}, Text::tr("Current estimate, R$")};
            risks.append(std::move(history));
        });
        attempt(Text::tr("Scenarios"), [&] {
            Results stressed = describeScenarioRisk(scenarioRiskOf(study_, test, main_, monitor_));
            stressed.tables.front() = notingExample(stressed.tables.front());
            risks.append(std::move(stressed));
        });
        add(ReportPart::ModelRisk, {}, risks.tables, risks.warnings);
    }

    void warnOfDeflation() {
        const auto curveOf = [](const EstimatePtr& one) { return one->problem.curve; };
        const auto nominal = std::ranges::find(fitted_, CurveId::Pre, curveOf);
        if (nominal == fitted_.end())
            return;
        for (const EstimatePtr& real : fitted_)
            if (const std::optional<Text> alarm =
                    alarmAboutDeflation(*(*nominal)->curve, *real->curve, curveOf(real)))
                report_.warnings.push_back(*alarm);
    }

    [[nodiscard]] Table longEndsTable() const {
        return TableOf{"long_ends", Text::tr("What holds the long end"), longEnds_}
            .add("curve", Text::tr("Curve"), &LongEnd::first)
            .add("held_by", Text::tr("Past the last liquid point"), &LongEnd::second)
            .done();
    }

    void addSummary() {
        report_.summary.title = Text::tr("Summary");
        if (fitted_.empty())
            return;
        Table curves = fitsTable(fitted_).with(
            {"date", "points", "llp_years", "llr_pct", "beta0_pct", "rate_30y_pct", "rate_50y_pct", "rmse_bp"});
        curves.columns.insert(curves.columns.begin(),
                              {"curve", Text::tr("Curve"), {}, [all = fitted_](std::size_t row) {
                                   return toCell(all[row]->problem.curve);
                               }});
        curves.title = Text::tr("Curves");

        std::vector<Term> terms;
        for (int quarter = 1; quarter <= 200; quarter += quarter < 40 ? 1 : 4)
            terms.push_back(Term::years(quarter / 4.0));
        TableOf drawn{"spot_rates", Text::tr("Spot rates, % a year"), std::move(terms)};
        drawn.add("term_years", Text::tr("Term, years"), &Term::inYears);
        for (const EstimatePtr& one : fitted_)
            drawn.add(codeOf(one->problem.curve) + "_pct", nameOf(one->problem.curve),
                      [one](Term term) { return one->spot(term).percent(); });
        const Table chart = drawn.asDetail().done();
        report_.summary.tables.insert(
            report_.summary.tables.begin(),
            {markedIfSimulated(study_, plotted(chart, {"term_years", valueColumns(chart), percentAYear()})),
             markedIfSimulated(study_, renamed(curves, "curves")), markedIfSimulated(study_, longEndsTable())});
    }

    const Study& study_;
    Date date_;
    Date baseDate_; ///< of the test

    CurveId main_;
    Monitor monitor_;
    Report report_;
    std::vector<EstimatePtr> fitted_;
    std::vector<LongEnd> longEnds_;
};

} // namespace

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
    return Reporter{reported, options, monitor}.write(monitor);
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
