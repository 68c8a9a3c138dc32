#include "core/liabilities/method_risk.h"
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/fitting/calibration/spread.h"

namespace vertice {
namespace {

/// On the curves of that month, if every series has one.
std::optional<Money> estimateIn(Month month, std::span<const Liability> flows, std::span<const Series> chains) {
    CurveSet curves;
    for (const Series& chain : chains) {
        const EstimatePtr fitted = chain.lastIn(month);
        if (!fitted)
            return std::nullopt;
        curves.curves[chain.plan.curve] = {fitted->curve};
    }
    return estimateOn(curves, flows);
}

Money estimateBy(Solver solver, std::uint64_t seed, std::span<const Liability> flows, CurveSupply supply,
                 Date date, const Monitor& monitor) {
    supply.source = CurveSource::Fitted;
    for (SeriesPlan& plan : supply.plans) {
        requireDecays(plan.method.model);
        plan.method.solver = solver;
        plan.method.seed = seed;
    }
    return estimateOn(supply.on(date, monitor), flows);
}

void requireFits(const CurveSupply& supply) {
    for (const SeriesPlan& plan : supply.plans)
        require(!plan.book(supply.market).of(plan.curve).empty(),
                Text::tr("This needs quotes of the curve %1 to fit.").arg(nameOf(plan.curve)));
}

} // namespace

std::optional<Money> EstimateHistory::swing(Money DatedEstimate::*which) const {
    std::vector<double> changes;
    for (std::size_t i = 1; i < months.size(); ++i)
        changes.push_back(std::abs((months[i].*which - months[i - 1].*which).inReais()));
    return changes.empty() ? std::nullopt : std::optional{Money::reais(quantile(changes, 0.5))};
}

Money EstimateHistory::widestGap() const {
    Money widest;
    for (const DatedEstimate& month : months)
        widest = std::max({widest, month.weighted - month.unweighted, month.unweighted - month.weighted});
    return widest;
}

EstimateHistory estimateThroughTime(const Streams& flows, const CurveSupply& supply, const Monitor& monitor) {
    return estimateGroupsThroughTime(std::array{Liability{.streams = flows}}, supply, monitor);
}

EstimateHistory estimateGroupsThroughTime(std::span<const Liability> groups, const CurveSupply& supply,
                                          const Monitor& monitor) {
    requireFits(supply);
    const std::vector<Liability> flows = condensed(groups);
    const std::size_t curves = supply.plans.size();
    std::vector<Series> chains(2 * curves);
    forEachInParallel(chains.size(), [&](std::size_t i) {
        SeriesPlan plan = supply.plans[i % curves];
        plan.every = Frequency::Monthly;
        plan.method.weight = i < curves ? plan.method.weight : 0;
        chains[i] = fitSeries(supply.market, plan, {i == 0 ? monitor : monitor.quiet()});
        chains[i].requireEstimates();
    });

    EstimateHistory history;
    for (const EstimatePtr& fitted : chains.at(0).estimates) {
        const std::optional<Money> weighted =
            estimateIn(monthOf(fitted->date()), flows, std::span{chains}.first(curves));
        const std::optional<Money> unweighted =
            estimateIn(monthOf(fitted->date()), flows, std::span{chains}.last(curves));
        if (weighted && unweighted)
            history.months.push_back({fitted->date(), *weighted, *unweighted});
    }
    require(!history.months.empty(), Text::tr("The flows' curves have no month in common."));
    for (const SeriesPlan& plan : supply.plans)
        if (!plan.method.hasStabilityTerm() || plan.method.weight == 0)
            history.warnings.push_back(
                Text::tr("The curve %1 is fitted without a stability term, so it is the same in both.")
                    .arg(nameOf(plan.curve)));
    return history;
}

Money SeedEstimates::quantile(double probability) const {
    std::vector<double> reais;
    for (const auto& [seed, amount] : bySeed)
        reais.push_back(amount.inReais());
    return Money::reais(vertice::quantile(reais, probability));
}

SeedEstimates estimateOverSeeds(const Streams& flows, const CurveSupply& supply, Date date, int seeds,
                                const Watch<SeedEstimates>& watch) {
    return estimateGroupsOverSeeds(std::array{Liability{.streams = flows}}, supply, date, seeds, watch);
}

SeedEstimates estimateGroupsOverSeeds(std::span<const Liability> groups, const CurveSupply& supply, Date date,
                                      int seeds, const Watch<SeedEstimates>& watch) {
    validateSeedCount(seeds);
    const std::vector<Liability> flows = condensed(groups);
    requireFits(supply);
    const Monitor quiet = watch.monitor.quiet();
    const auto count = static_cast<std::size_t>(seeds);
    Gathering<SeedEstimates> gathering{
        {estimateBy(Solver::Global, 0, flows, supply, date, quiet)}, count, watch};
    forEachInParallel(count, [&](std::size_t i) {
        const std::uint64_t seed = supply.plans.at(0).method.seed + i;
        const Money amount = estimateBy(Solver::Genetic, seed, flows, supply, date, quiet);
        gathering.add([&](SeedEstimates& soFar) { soFar.bySeed[seed] = amount; });
    });
    return std::move(gathering).result();
}

} // namespace vertice
