#include "core/fitting/objectives/box.h"

#include "core/base/error.h"

#include <cmath>

namespace vertice {

void Limits::validate() const {
    require(minLambda >= 1e-4 && minLambda < maxLambda && maxLambda <= 1000,
            Text::tr("The limits of the decays must be in rising order, between 0.0001 and 1000."));
    require(maxBeta >= 0.01 && maxBeta <= 100,
            Text::tr("The limit of the betas must be between 0.01 and 100."));
}

Box Box::of(Model model, const Limits& limits) {
    constexpr double barelyPositive = 1e-8;
    const double beta = limits.maxBeta;
    Coefficients low{
        limits.positiveBeta0 ? barelyPositive : -beta, -beta, -beta, -beta, limits.minLambda, limits.minLambda};
    Coefficients high{beta, beta, beta, beta, limits.maxLambda, limits.maxLambda};
    if (model == Model::NelsonSiegel) {
        low.beta3 = high.beta3 = 0;
        low.lambda2 = high.lambda2 = 1;
    }
    if (limits.positiveShortRate)
        low.beta1 = barelyPositive;
    return {low.toArray(), high.toArray(), limits.positiveShortRate};
}

Coefficients::Array Box::placeOf(const Coefficients& coefficients) const {
    Coefficients::Array place = coefficients.toArray();
    place[1] += boundsShortRate ? place[0] : 0;
    return place;
}

Coefficients Box::coefficientsAt(Coefficients::Array place) const {
    place[1] -= boundsShortRate ? place[0] : 0;
    return Coefficients::from(place);
}

Coefficients::Array Box::gradientInside(Coefficients::Array byCoefficient) const {
    byCoefficient[0] -= boundsShortRate ? byCoefficient[1] : 0;
    return byCoefficient;
}

std::size_t Box::freeCount() const {
    std::size_t count = 0;
    for (std::size_t i = 0; i < Coefficients::size; ++i)
        count += isFree(i) ? 1 : 0;
    return count;
}

Coefficients Box::clamp(const Coefficients& coefficients) const {
    Coefficients::Array values = placeOf(coefficients);
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = std::clamp(values[i], lower[i], upper[i]);
    return values == placeOf(coefficients) ? coefficients : coefficientsAt(values);
}

std::vector<ActiveBound> Box::activeAt(const Coefficients& coefficients) const {
    const Coefficients::Array values = placeOf(coefficients);
    std::vector<ActiveBound> active;
    for (std::size_t i = 0; i < values.size(); ++i)
        for (const double bound : {lower[i], upper[i]})
            if (isFree(i) && std::abs(values[i] - bound) <= 1e-9)
                active.push_back({static_cast<Parameter>(i), bound});
    return active;
}

} // namespace vertice
