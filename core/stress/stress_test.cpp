#include "core/stress/stress_test.h"
#include "core/base/error.h"

namespace vertice {

void StressOptions::validate() const {
    factors.validate();
    scenarios.validate();
    simulation.validate();
    risk.validate();
    for (std::size_t i = 0; i < portfolio.size(); ++i)
        if (const std::optional<Text> fault = faultOf(portfolio[i]))
            throw InputError(Text::tr("Position %1: %2.").arg(i + 1).arg(*fault));
}

Warnings StressTest::warnings() const {
    Warnings all;
    if (const std::optional<Date> own = shock.scenario().date; own && own != base.date)
        all.push_back(Text::tr("The scenario's own date, %1, has no quotes, so it starts from %2.")
                          .arg(*own)
                          .arg(base.date));
    const auto isHeldUp = [this](int days) {
        const Term term = Term::businessDays(days);
        return stressed(term).fraction() > base.at(term).fraction() + shock.at(term);
    };
    if (std::ranges::any_of(allVertices(), isHeldUp))
        all.push_back(Text::tr("The shock would take rates below a loss of 90%, where they were stopped."));
    std::ranges::move(shock.warnings(), std::back_inserter(all));
    std::ranges::copy(valuation.warnings, std::back_inserter(all));
    return all;
}

Date startOf(const Scenario& scenario, const Market& market, const SeriesPlan& plan, Date date) {
    return scenario.date && !plan.book(market).on(plan.curve, *scenario.date).empty() ? *scenario.date : date;
}

StressTest runStress(const Market& market, const SeriesPlan& plan, const Shock& shock,
                     std::span<const Position> portfolio, Date date) {
    const MarketCurve base = marketCurveOn(market, plan, startOf(shock.scenario(), market, plan, date));
    Valuation valuation = revalue(priceBook(portfolio, {{plan.curve, base}}, market, base.date), shock);
    if (!portfolio.empty() && base.date != date)
        valuation.warnings.insert(
            valuation.warnings.begin(),
            Text::tr("The portfolio is valued on %1, the scenario's own date, with the terms that it had then.")
                .arg(base.date));
    return {base, shock, backtestFrom(base, market, plan, shock.scenario().holdingDays), std::move(valuation)};
}

Simulation simulate(const StressTest& test, const SimulationOptions& options, const Monitor& monitor) {
    return simulate(test.valuation.priced, test.shock.model(), test.shock.scenario().holdingDays, options,
                    monitor);
}

} // namespace vertice
