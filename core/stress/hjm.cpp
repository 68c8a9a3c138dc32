#include "core/stress/hjm.h"

#include <Eigen/QR>

#include <cmath>
#include <numeric>

namespace vertice {
namespace {

struct LinearFit {
    Volatility function;
    double squares = 0;
};

LinearFit fitAtGamma(std::span<const int> vertices, std::span<const double> observed, double gamma) {
    Eigen::MatrixXd design(std::ssize(vertices), 3);
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        const double years = Term::businessDays(vertices[i]).inYears();
        design.row(static_cast<Eigen::Index>(i)) << std::exp(gamma * years), years * std::exp(gamma * years), 1;
    }
    const Eigen::VectorXd target = Eigen::VectorXd::Map(observed.data(), std::ssize(observed));
    const Eigen::VectorXd x = design.colPivHouseholderQr().solve(target);
    return {{x[0], x[1], gamma, x[2]}, (design * x - target).squaredNorm()};
}

} // namespace

double Volatility::at(Term term) const {
    return (alpha + beta * term.inYears()) * std::exp(gamma * term.inYears()) + delta;
}

double Volatility::integral(Term term) const {
    const double years = term.inYears();
    return delta * years + beta / gamma * years * std::exp(gamma * years) +
           std::expm1(gamma * years) * (alpha / gamma - beta / (gamma * gamma));
}

VolatilityFit fitVolatility(std::span<const int> vertices, std::vector<double> observed) {
    constexpr Interval speeds{0.05, 10};
    LinearFit best = fitAtGamma(vertices, observed, -speeds.low);
    Interval scanned = speeds;
    // A fine scan finds the right valley, and coarser ones close in on its bottom.
    for (const int steps : {400, 20, 20, 20, 20, 20, 20}) {
        const double ratio = std::pow(scanned.high / scanned.low, 1.0 / steps);
        for (int i = 0; i <= steps; ++i)
            if (const LinearFit fit = fitAtGamma(vertices, observed, -scanned.low * std::pow(ratio, i));
                fit.squares < best.squares)
                best = fit;
        scanned = {std::max(-best.function.gamma / ratio, speeds.low),
                   std::min(-best.function.gamma * ratio, speeds.high)};
    }
    const double total =
        std::pow(sampleDeviation(observed).value(), 2) * static_cast<double>(observed.size() - 1);
    return {std::move(observed), best.function, total > 1e-20 ? 1 - best.squares / total : 1};
}

const Choices<Tail>& choicesOf(Tail) {
    static const Choices<Tail> all{{Tail::Limited, "limited", Text::tr("The formula to 8 years")},
                                   {Tail::Formula, "formula", Text::tr("The formula")},
                                   {Tail::Flat, "flat", Text::tr("A flat shock")},
                                   {Tail::Fade, "fade", Text::tr("A fade to zero")}};
    return all;
}

double Response::to(const Xi& xi) const {
    return std::inner_product(xi.begin(), xi.end(), perDeviation.begin(), drift);
}

double Response::deviation() const {
    return std::hypot(perDeviation[0], perDeviation[1], perDeviation[2]);
}

double HjmModel::drift(Term term) const {
    double sum = 0;
    for (const Volatility& sigma : volatilities)
        sum += sigma.at(term) * sigma.integral(term);
    return sum;
}

Response HjmModel::response(Term term, int holdingDays) const {
    const Term last = Term::businessDays(vertices.back());
    const Term flatFrom = tail == Tail::Limited ? std::max(last, Term::years(8)) : last;
    const Term used = tail == Tail::Formula ? term : std::min(term, flatFrom);
    const double kept = tail == Tail::Fade ? std::clamp(2 - term.inYears() / last.inYears(), 0.0, 1.0) : 1;
    const double years = Term::businessDays(holdingDays).inYears();
    Response at{kept * years * drift(used)};
    for (std::size_t j = 0; j < factorCount; ++j)
        at.perDeviation[j] = kept * std::sqrt(years) * volatilities[j].at(used);
    return at;
}

HjmModel FactorAnalysis::model(Tail tail) const {
    return {{fits[0].function, fits[1].function, fits[2].function}, history.changes.vertices, tail};
}

Warnings FactorAnalysis::warnings() const {
    Warnings all;
    for (std::size_t j = 0; j < factorCount; ++j) {
        const Text& name = nameOf(static_cast<Factor>(j));
        if (components.shares[j] < 1e-9)
            all.push_back(Text::tr("%1: this history has no such factor.").arg(name));
        else if (fits[j].rSquared < 0.9)
            all.push_back(Text::tr("%1: the volatility function fits poorly, with an R² of %2.")
                              .arg(name)
                              .arg(fits[j].rSquared, 2));
    }
    all.insert(all.end(), history.warnings.begin(), history.warnings.end());
    return all;
}

FactorAnalysis analyseFactors(RateHistory history) {
    const Panel& changes = history.changes;
    const Components components = principalComponents(changes);
    const double stepsInYear = daysInYear(DayCount::Business252) / history.stepDays;
    PerFactor<VolatilityFit> fits;
    for (std::size_t j = 0; j < factorCount; ++j) {
        const double eigenvalue = components.shares[j] * static_cast<double>(changes.vertices.size());
        std::vector<double> observed;
        for (std::size_t i = 0; i < changes.vertices.size(); ++i)
            observed.push_back(std::sqrt(stepsInYear * eigenvalue) * components.loadings[j][i] *
                               sampleDeviation(changes.column(i)).value());
        fits[j] = fitVolatility(changes.vertices, std::move(observed));
    }
    return {std::move(history), components, std::move(fits)};
}

} // namespace vertice
