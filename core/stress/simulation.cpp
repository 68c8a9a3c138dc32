#include "core/stress/simulation.h"

#include "core/base/parallel.h"
#include "core/base/random.h"

#include "core/base/error.h"
#include "core/stress/revaluation.h"
#include <cmath>

namespace vertice {

void SimulationOptions::validate() const {
    require(paths >= 100 && paths <= 5'000'000, Text::tr("The number of paths must be from 100 to 5,000,000."));
}

Risk Simulation::riskAt(double confidence) const {
    const auto worst = static_cast<std::size_t>(
        std::max(std::round((1 - confidence) * static_cast<double>(gains.size())), 1.0));
    return {confidence, -Money::reais(gains.at(worst - 1)), -Money::reais(mean(std::span{gains}.first(worst)))};
}

Simulation simulate(std::span<const CashFlow> flows, const MarketCurve& base, const HjmModel& model,
                    int holdingDays, const SimulationOptions& options, const Monitor& monitor) {
    DiscountedFlows onBase;
    for (const auto& [term, amount] : flows)
        onBase.push_back({.term = term, .amount = amount, .rate = base.at(term)});
    return simulate(onBase, model, holdingDays, options, monitor);
}

Simulation simulate(std::span<const DiscountedFlow> flows, const HjmModel& model, int holdingDays,
                    const SimulationOptions& options, const Monitor& monitor) {
    options.validate();
    const ModelRevaluation book{flows, model, holdingDays};

    constexpr std::size_t pathsInStream = 1000;
    std::vector<double> gains(static_cast<std::size_t>(options.paths));
    forEachInParallel((gains.size() + pathsInStream - 1) / pathsInStream, [&](std::size_t stream) {
        monitor.throwIfCancelled();
        Random random{options.seed, stream};
        for (std::size_t path = stream * pathsInStream;
             path < std::min((stream + 1) * pathsInStream, gains.size()); ++path) {
            gains[path] = book.gainUnder({random.normal(), random.normal(), random.normal()}).inReais();
        }
    });
    std::ranges::sort(gains);
    return {holdingDays, std::move(gains)};
}

} // namespace vertice
