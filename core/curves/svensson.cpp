#include "core/curves/svensson.h"

#include "core/base/error.h"

#include <cmath>

namespace vertice {
namespace {

/// The shapes that one decay gives at x = λτ.
struct Shapes {
    double decay;       // e^-x
    double slope;       // g
    double hump;        // h
    double forwardHump; // x e^-x

    explicit Shapes(double x)
        : decay(std::exp(-x)), slope(x > 0 ? -std::expm1(-x) / x : 1), hump(slope - decay),
          forwardHump(x * decay) {}
};

} // namespace

const Choices<Parameter>& choicesOf(Parameter) {
    static const Choices<Parameter> all{{Parameter::Beta0, "beta0", Text::verbatim("β0")},
                                        {Parameter::Beta1, "beta1", Text::verbatim("β1")},
                                        {Parameter::Beta2, "beta2", Text::verbatim("β2")},
                                        {Parameter::Beta3, "beta3", Text::verbatim("β3")},
                                        {Parameter::Lambda1, "lambda1", Text::verbatim("λ1")},
                                        {Parameter::Lambda2, "lambda2", Text::verbatim("λ2")}};
    return all;
}

std::optional<Coefficients> Coefficients::fromList(const std::vector<double>& n) {
    if (n.size() == 6)
        return Coefficients{n[0], n[1], n[2], n[3], n[4], n[5]};
    if (n.size() == 4)
        return Coefficients{n[0], n[1], n[2], 0, n[3], 1};
    return std::nullopt;
}

double Coefficients::spot(double years) const {
    const Shapes first{lambda1 * years};
    const Shapes second{lambda2 * years};
    return beta0 + beta1 * first.slope + beta2 * first.hump + beta3 * second.hump;
}

double Coefficients::forward(double years) const {
    const Shapes first{lambda1 * years};
    const Shapes second{lambda2 * years};
    return beta0 + beta1 * first.decay + beta2 * first.forwardHump + beta3 * second.forwardHump;
}

Coefficients::Array Coefficients::spotGradient(double years) const {
    // λ dg/dλ = -h and λ dh/dλ = x e^-x - h.
    const Shapes first{lambda1 * years};
    const Shapes second{lambda2 * years};
    return {1,
            first.slope,
            first.hump,
            second.hump,
            (beta2 * (first.forwardHump - first.hump) - beta1 * first.hump) / lambda1,
            beta3 * (second.forwardHump - second.hump) / lambda2};
}

void Coefficients::validate() const {
    for (const double value : toArray())
        require(std::isfinite(value), Text::tr("Every coefficient must be a number."));
    require(std::abs(beta0) <= 2,
            Text::tr("β0 is %1, but the betas are fractions: write 7.6% as 0.076.").arg(beta0, 4));
    for (const double beta : {beta1, beta2, beta3})
        require(std::abs(beta) <= 1000, Text::tr("The betas must lie between -1000 and 1000."));
    for (const double lambda : {lambda1, lambda2})
        require(lambda > 0 && lambda <= 1000,
                Text::tr("The decays λ1 and λ2 must be positive, and at most 1000."));
}

SvenssonCurve::SvenssonCurve(const Coefficients& coefficients, Compounding compounding, Term floorTerm,
                             Term bridgeEnd)
    : coefficients_(coefficients), compounding_(compounding), floorTerm_(floorTerm), bridgeEnd_(bridgeEnd) {}

double SvenssonCurve::growthTo(Term term) const {
    return Point{term, {coefficients_.spot(term.inYears()), compounding_}}.continuous() * term.inYears();
}

double SvenssonCurve::bridgeForward() const {
    return (growthTo(bridgeEnd_) - growthTo(floorTerm_)) / (bridgeEnd_.inYears() - floorTerm_.inYears());
}

Rate SvenssonCurve::spot(Term term) const {
    if (!isBridged(term))
        return {coefficients_.spot(std::max(term, floorTerm_).inYears()), compounding_};
    const double growth = growthTo(floorTerm_) + bridgeForward() * (term.inYears() - floorTerm_.inYears());
    return Rate::continuous(growth / term.inYears()).as(compounding_, term);
}

Rate SvenssonCurve::forward(Term term) const {
    if (term >= floorTerm_ && term < bridgeEnd_)
        return Rate::continuous(bridgeForward());
    const Rate level = spot(term);
    return forwardRateAt(term, level,
                         term < floorTerm_ ? level.fraction() : coefficients_.forward(term.inYears()));
}

std::vector<NamedValue> SvenssonCurve::parameters() const {
    std::vector<NamedValue> all;
    for (const auto& [parameter, code, name] : choicesOf(Parameter{}))
        if (coefficients_.beta3 != 0 || (parameter != Parameter::Beta3 && parameter != Parameter::Lambda2))
            all.push_back({std::string(code), name, coefficients_[parameter]});
    return all;
}

} // namespace vertice
