#include "core/stress/simulation.h"

#include "core/base/parallel.h"
#include "core/base/random.h"

#include "core/base/error.h"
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
    options.validate();
    struct Exposure {
        CashFlow flow;
        Rate rate;
        Response response;
    };
    std::vector<Exposure> exposures;
    for (const CashFlow& flow : flows)
        exposures.push_back({flow, base.at(flow.term), model.response(flow.term, holdingDays)});
    const Money today = presentValue(flows, *base.curve);

    constexpr std::size_t pathsInStream = 1000;
    std::vector<double> gains(static_cast<std::size_t>(options.paths));
    forEachInParallel((gains.size() + pathsInStream - 1) / pathsInStream, [&](std::size_t stream) {
        monitor.throwIfCancelled();
        Random random{options.seed, stream};
        for (std::size_t path = stream * pathsInStream;
             path < std::min((stream + 1) * pathsInStream, gains.size()); ++path) {
            const Xi xi{random.normal(), random.normal(), random.normal()};
            Money value;
            for (const auto& [flow, rate, response] : exposures)
                value += flow.amount * shifted(rate, response.to(xi), flow.term).discount(flow.term);
            gains[path] = (value - today).inReais();
        }
    });
    std::ranges::sort(gains);
    return {holdingDays, std::move(gains)};
}

} // namespace vertice
