#include "core/analyses/adequacy.h"
#include "core/analyses/stress.h"
#include "core/results/live_formulas.h"
#include "core/study/published.h"

#include <set>

namespace vertice {
namespace {

std::vector<CurveSet> duarteCurves(const Streams& flows) {
    const std::array models{labelOf(Model::Svensson), labelOf(Model::Vasicek),
                            Label{codeOf(Model::Spline), Text::tr("Spline, rebuilt")},
                            Label{"svensson-2015", Text::tr("Svensson of 2015")}};
    std::map<std::pair<Date, std::size_t>, CurveSet> sets;
    const auto add = [&]<class Published>(CurveId id, Date date, std::size_t model, const Published& curve) {
        sets[{date, model}].curves[id] = {std::make_shared<Published>(curve), models.at(model)};
    };
    const std::vector<OfficialCurve> published = curvesFromThePapers();
    for (const auto& [id, stream] : flows) {
        require(!vasicekByDuarte(id).empty(),
                Text::tr("Duarte (2013) has curves for IPCA and IGP-M only, and some flows need %1.")
                    .arg(nameOf(id)));
        for (const auto& [date, vasicek] : vasicekByDuarte(id)) {
            add(id, date, 0, std::ranges::find(published, std::pair{id, date}, &OfficialCurve::key)->asCurve());
            add(id, date, 1, vasicek);
        }
        for (const auto& [date, spline] : splineByDuarte(id))
            add(id, date, 2, spline);
        for (const OfficialCurve& svensson : svenssonOf2015(id))
            add(id, svensson.date, 3, svensson.asCurve());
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

/// With the provisions that they have on the closing's own curves, if it has those, so that no other curve
/// moves them.
Liabilities withProvisionsHeld(const Study& study, Date valuation, const Monitor& monitor) {
    Liabilities liabilities = liabilitiesOn(valuation, study.liabilities(), monitor);
    if (std::ranges::none_of(liabilities.groups, &Liability::awaitsPic))
        return liabilities;
    const CurveSet own = curvesAtHand(study, {.date = valuation}, monitor.quiet());
    if (own.missing.empty())
        for (Liability& group : liabilities.groups)
            group.follow(own);
    return liabilities;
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
    const Liabilities liabilities = liabilitiesOf(study.closing(), curves.date, monitor);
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

ModelRisk modelRiskOf(const Study& study, Date valuation, bool chained, const Monitor& monitor) {
    const LiabilityOptions& options = study.liabilities();
    const Liabilities liabilities = withProvisionsHeld(study, valuation, monitor);
    return options.comparesPublished ? compareEstimates(liabilities, duarteCurves(liabilities.total), options)
                                     : compareContenders(liabilities, supplyOf(study, chained), valuation,
                                                         study.comparison().contenders, options, monitor);
}

EstimateHistory estimateHistoryOf(const Study& study, Date valuation, const Monitor& monitor) {
    return estimateGroupsThroughTime(liabilitiesOn(valuation, study.liabilities(), monitor.quiet()).groups,
                                     supplyOf(study), monitor);
}

SeedEstimates seedEstimatesOf(const Study& study, Date valuation, const Watch<SeedEstimates>& watch) {
    return estimateGroupsOverSeeds(liabilitiesOn(valuation, study.liabilities(), watch.monitor.quiet()).groups,
                                   supplyOf(study), valuation, study.calibration().spreadSeeds, watch);
}

Date valuationDateOf(const Study& study, const Request& request) {
    for (const std::optional<Date> date :
         {request.date, study.closing().chosenDate(), study.liabilities().baseDate()})
        if (date)
            return *date;
    return supplyOf(study).lastDate();
}

ScenarioRisk scenarioRiskOf(const Study& study, Adequacy test, CurveId history, const Monitor& monitor) {
    study.requireQuotes(history);
    const ScenarioModel shapes = scenarioModelOf(study, history, monitor);
    const FactorAnalysis& factors = shapes.factors();
    const Tail tail = liabilitiesTailOf(study);
    const HjmModel model = factors.model(tail);
    ScenarioRisk risk{std::move(test)};
    std::vector<CurveId> curves;
    for (const auto& [curve, flows] : risk.test.total.liability.streams)
        curves.push_back(curve);
    std::set<std::string> said;
    for (const Scenario& scenario : study.stress().scenarios.all) {
        const CurveShocks shocks = shapes.onEach(curves, scenario, tail);
        risk.scenarios.push_back(
            {shapes.shockOf(scenario, tail), risk.test.settlementUnderEach(shocks.shifts())});
        for (const Text& warning : shocks.warnings())
            if (said.insert(warning.english()).second)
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
        if (curve != history && risk.reverse)
            risk.warnings.push_back(
                Text::tr("The reverse stress comes from the history of %1, and is applied as it is to %2.")
                    .arg(nameOf(history))
                    .arg(nameOf(curve)));
    std::ranges::move(factors.warnings(), std::back_inserter(risk.warnings));
    return risk;
}

} // namespace vertice
