#include "core/report/reporter.h"

#include "core/analyses/adequacy.h"
#include "core/analyses/calibration.h"
#include "core/analyses/curves.h"
#include "core/analyses/list.h"
#include "core/analyses/models.h"
#include "core/analyses/stress.h"
#include "core/fitting/alarms.h"
#include "core/report/audit_trail.h"
#include "core/report/risk_chapters.h"
#include "core/report/table_dressing.h"
#include "core/results/closing_tables.h"
#include "core/results/data_tables.h"
#include "core/results/flow_tables.h"
#include "core/results/risk_tables.h"

#include <ranges>

namespace vertice {
namespace {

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
                attempt(analysis->sectionTitle, [&] { addOfWholeSheet(*analysis); });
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

    void addOfWholeSheet(const ListedAnalysis& analysis) {
        const Results results = markedIfSimulated(study_, analysis.run(study_, {main_, baseDate_}, monitor_));
        addOfBalanceSheet(report_, study_, analysis, results);
        note(analysis.sectionTitle, results.warnings);
    }

    void addListed(const ListedAnalysis& analysis, const Request& request) {
        const Results results = markedIfSimulated(study_, analysis.run(study_, request, monitor_));
        report_.chapters.push_back({Text::tr("%1: %2").arg(nameOf(request.curve)).arg(analysis.sectionTitle),
                                    request.curve, results.tables});
        note(nameOf(request.curve), results.warnings);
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
        report_.chapters.push_back(stressChapter(study_, report_.options, stress, baseDate_));
        note(nameOf(ReportPart::Stress), stress.warnings);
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
            stressed.tables.front() = notingExample(study_, stressed.tables.front());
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

Report writeStudyReport(const Study& study, const ReportOptions& options, const Monitor& monitor) {
    return Reporter{study, options, monitor}.write(monitor);
}

} // namespace vertice
