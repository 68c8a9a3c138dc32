#include "core/analyses/adequacy.h"
#include "core/analyses/stress.h"
#include "core/results/live_formulas.h"
#include "core/study/published.h"

namespace vertice {
namespace {

std::vector<CurveSet> duarteCurves(const Streams& flows) {
    std::map<std::pair<Date, Model>, CurveSet> sets;
    const std::vector<OfficialCurve> published = curvesFromThePapers();
    for (const auto& [curve, stream] : flows) {
        require(!vasicekByDuarte(curve).empty(),
                Text::tr("The dissertation has curves for IPCA and IGP-M only, and some flows need %1.")
                    .arg(nameOf(curve)));
        for (const auto& [date, vasicek] : vasicekByDuarte(curve)) {
            const OfficialCurve& svensson =
                *std::ranges::find(published, std::pair{curve, date}, &OfficialCurve::key);
            sets[{date, Model::Svensson}].curves[curve] = {std::make_shared<SvenssonCurve>(svensson.asCurve()),
                                                           labelOf(Model::Svensson)};
            sets[{date, Model::Vasicek}].curves[curve] = {std::make_shared<VasicekCurve>(vasicek),
                                                          labelOf(Model::Vasicek)};
        }
    }
    std::vector<CurveSet> inOrder;
    for (auto& [key, set] : sets)
        inOrder.emplace_back(std::move(set)).date = key.first;
    return inOrder;
}

AdequacyAnalysis analysisOf(Adequacy test) {
    AdequacyTables tables = tablesOfAdequacy(test);
    Table discountCurves = addLiveFormulas(tables.lat, tables.discounting, test);
    addLiveVerdict(tables, test);
    Text verdict = verdictOf(test);
    Text notice = officialNoticeOf(test);
    return {std::move(test), std::move(tables), std::move(discountCurves), std::move(verdict),
            std::move(notice)};
}

/// All the flows, for work that tries many curves. A group's spread is taken out of its amounts beforehand, so
/// that on the test's own curves they are worth the estimate.
Streams flowsNetOfSpreads(const Study& study, Date valuation, const Monitor& monitor) {
    const auto hasSpread = [](const auto& entry) { return entry.second.spreadBasisPoints != 0; };
    if (std::ranges::none_of(study.liabilities().books, hasSpread))
        return liabilitiesOn(valuation, study.liabilities(), monitor).total;
    const Adequacy test = assess(study, valuation, monitor);
    Streams flows;
    for (const DiscountedFlow& flow : test.total.flows)
        flows[flow.curve].push_back(
            {flow.term, flow.value() / test.curves.curves.at(flow.curve).curve->discount(flow.term)});
    for (auto& [curve, stream] : flows)
        stream = merged(std::move(stream));
    return flows;
}

} // namespace

CurveSupply supplyOf(const Study& study, bool chained) {
    return supplyOf(study, study.closing(), chained);
}

Adequacy assess(const Study& study, Date valuation, const Monitor& monitor) {
    return testOf(study, study.closing(), valuation, MissingCurve::IsError, monitor);
}

Results AdequacyAnalysis::results() const {
    Results all = tables.results();
    all.tables.push_back(discountCurves);
    all.conclusion = verdict;
    if (!officialNotice.empty()) {
        all.warnings.insert(all.warnings.begin(), officialNotice);
        all.conclusion = Text::tr("%1\n%2").arg(verdict).arg(officialNotice);
    }
    return all;
}

AdequacyAnalysis analyseAdequacy(const Study& study, const Request& request, const Monitor& monitor) {
    require(!study.liabilities().empty(), Text::tr("There are no flows and no participants."));
    return analysisOf(assess(study, valuationDateOf(study, request), monitor));
}

AdequacyAnalysis analyseAdequacyInPart(const Study& study, const Request& request, const Monitor& monitor) {
    require(!study.liabilities().empty(), Text::tr("There are no flows and no participants."));
    return analysisOf(testOf(study, study.closing(), valuationDateOf(study, request),
                             MissingCurve::LeavesOutItsGroups, monitor));
}

AdequacyAnalysis analyseAdequacyOn(CurveSet curves, const Study& study, const Monitor& monitor) {
    const Liabilities liabilities = liabilitiesOn(curves.date, study.liabilities(), monitor);
    return analysisOf(testAdequacy(liabilities, std::move(curves), study.liabilities()));
}

CurveSet useTypedCurve(Study& study, const OfficialCurve& typed, bool isDated) {
    const Coefficients& given = typed.coefficients;
    const bool isFlat =
        given.beta1 == 0 && given.beta2 == 0 && given.beta3 == 0 && typed.compounding != Compounding::Linear;
    std::vector all{typed};
    Warnings warnings;
    for (const CurveId other : study.liabilities().curves()) {
        if (!isFlat || other == typed.curve || other == CurveId::Usd ||
            std::ranges::count(study.market().curves(), other) > 0)
            continue;
        all.emplace_back(typed).curve = other;
        warnings.push_back(
            Text::tr(
                "Some flows need the curve %1, and none is loaded. They were discounted at the same flat rate.")
                .arg(nameOf(other)));
    }

    CurveSet set;
    for (const OfficialCurve& one : all) {
        if (isDated)
            study.addTyped(one);
        else
            set.curves.emplace(one.curve, DiscountCurve::of(one));
    }
    if (isDated) {
        study.liabilities().source = CurveSource::Official;
        set = supplyOf(study).on(typed.date);
    }
    std::ranges::move(warnings, std::back_inserter(set.warnings));
    return set;
}

Projection projectionOf(const Study& study, const Monitor& monitor) {
    const LiabilityOptions& held = study.liabilities();
    return project(*held.roster, *held.tables, held.assumptions, held.leaveOutBadRows, monitor);
}

ModelRisk modelRiskOf(const Study& study, Date valuation, bool chained, const Monitor& monitor) {
    const LiabilityOptions& options = study.liabilities();
    const Liabilities liabilities = liabilitiesOn(valuation, options, monitor);
    return options.comparesPublished ? compareEstimates(liabilities, duarteCurves(liabilities.total), options)
                                     : compareContenders(liabilities, supplyOf(study, chained), valuation,
                                                         study.comparison().contenders, options, monitor);
}

EstimateHistory estimateHistoryOf(const Study& study, Date valuation, const Monitor& monitor) {
    return estimateThroughTime(flowsNetOfSpreads(study, valuation, monitor.quiet()), supplyOf(study), monitor);
}

SeedEstimates seedEstimatesOf(const Study& study, Date valuation, const Watch<SeedEstimates>& watch) {
    return estimateOverSeeds(flowsNetOfSpreads(study, valuation, watch.monitor.quiet()), supplyOf(study),
                             valuation, study.calibration().spreadSeeds, watch);
}

Date valuationDateOf(const Study& study, const Request& request) {
    for (const std::optional<Date> date :
         {request.date, study.closing().chosenDate(), study.liabilities().baseDate()})
        if (date)
            return *date;
    return supplyOf(study).lastDate();
}

ScenarioRisk scenarioRiskOf(const Study& study, Adequacy test, CurveId history, const Monitor& monitor) {
    const FactorAnalysis factors = factorsOf(study, history, monitor);
    const HjmModel model = factors.model(study.liabilities().tail);
    ScenarioRisk risk{std::move(test)};
    for (const Scenario& scenario : study.stress().scenarios.all) {
        const Shock shock{scenario, model};
        risk.scenarios.push_back(adequacyUnder(risk.test, shock));
        for (const Text& warning : shock.warnings())
            risk.warnings.push_back(Text::tr("%1: %2").arg(scenario.name).arg(warning));
    }
    if (risk.test.settlement().hidesDeficit())
        risk.warnings.push_back(Text::tr("The test already has a deficit, in groups that no surplus offsets. "
                                         "The shift to zero and the reverse stress are of the total."));
    if (const std::optional<Shock> shock =
            reverseStress(risk.test.total, model, study.liabilities().reverseHoldingDays, monitor))
        risk.reverse = adequacyUnder(risk.test, *shock);
    else if (risk.test.total.balance.carrying)
        risk.warnings.push_back(
            Text::tr("No scenario within %1 bp brings the surplus to zero.").arg(largestShockBasisPoints, 0));

    for (const auto& [curve, flows] : risk.test.total.liability.streams)
        if (curve != history)
            risk.warnings.push_back(
                Text::tr("The shocks come from the history of %1, and are applied as they are to %2.")
                    .arg(nameOf(history))
                    .arg(nameOf(curve)));
    std::ranges::move(factors.warnings(), std::back_inserter(risk.warnings));
    return risk;
}

} // namespace vertice
