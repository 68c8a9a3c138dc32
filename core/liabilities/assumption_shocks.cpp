#include "core/liabilities/assumption_shocks.h"

#include "core/base/error.h"

#include <algorithm>

namespace vertice {
namespace {

CurveSet withRatesScaled(CurveSet set, double change) {
    for (auto& [id, used] : set.curves)
        used.curve = std::make_shared<ShiftedCurve>(used.curve, conventionOf(id).quoted,
                                                    [base = used, curve = id, change](Term term) {
                                                        return change * base.rateAt(term, curve).fraction();
                                                    });
    return set;
}

AssumptionShock assumptionShockOf(SizedShock sized) {
    const auto changeIn = [sized](Shocked one) {
        return sized.shocked == one ? sized.size / percentPerUnit : 0;
    };
    return {1 + changeIn(Shocked::Mortality), changeIn(Shocked::Improvement), 1 + changeIn(Shocked::Surrenders),
            1 + changeIn(Shocked::Conversion), 1 + changeIn(Shocked::Expenses)};
}

Settlement settlementUnder(SizedShock shock, const Adequacy& test, const LiabilityOptions& options,
                           const Monitor& monitor) {
    if (shock.shocked == Shocked::Rates)
        return test.settlement([shock](Term) { return shock.size / basisPointsPerUnit; });
    if (shock.shocked == Shocked::RelativeRates)
        return test.on(withRatesScaled(test.curves, shock.size / percentPerUnit)).settlement();

    const Liabilities again = liabilitiesUnder(assumptionShockOf(shock), test.curves.date, options, monitor);
    Adequacy shocked = test;
    shocked.total.balance.estimate = {};
    for (std::size_t i = 0; i < shocked.groups.size(); ++i) {
        shocked.groups[i].balance.estimate = estimateOn(test.curves, {&again.groups.at(i), 1});
        shocked.total.balance.estimate += shocked.groups[i].balance.estimate;
    }
    return shocked.settlement();
}

} // namespace

std::vector<SizedShock> shocksFor(const LiabilityOptions& options) {
    const bool hasExpenses = std::ranges::any_of(options.flows, [](const FlowGroup& group) {
        return std::ranges::count(*group.flows, Component::Expenses, &Flow::component) > 0;
    });
    std::vector<SizedShock> shocks;
    for (const auto& [shocked, size] : options.shockSizes) {
        const bool isFelt = !options.roster->participants.empty() || shocked == Shocked::Rates ||
                            shocked == Shocked::RelativeRates || (shocked == Shocked::Expenses && hasExpenses);
        if (isFelt && size > 0)
            shocks.insert(shocks.end(), {{shocked, -size}, {shocked, size}});
    }
    return shocks;
}

AssumptionShocks shockAssumptions(const Adequacy& test, const LiabilityOptions& options,
                                  const Monitor& monitor) {
    if (!test.unvalued.empty())
        throw InputError(Text::tr("There is no total and no verdict while “%1” has no curve.")
                             .arg(test.unvalued.front().name));
    AssumptionShocks found{test.settlement()};
    const std::vector<SizedShock> shocks = shocksFor(options);
    for (const SizedShock shock : shocks) {
        found.tests.push_back({shock, settlementUnder(shock, test, options, monitor.quiet())});
        monitor.report(found.tests.size(), shocks.size());
    }
    if (!options.flows.empty() && !options.roster->participants.empty())
        found.warnings.push_back(
            Text::tr("Flows that were projected elsewhere only feel the shocks of rates, and "
                     "of the expenses that they show apart."));
    return found;
}

} // namespace vertice
