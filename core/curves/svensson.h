#pragma once

// Svensson (1994), and Nelson and Siegel (1987) as its case β3 = 0. With g(x) = (1 - e^-x) / x and
// h(x) = g(x) - e^-x,
//
//     spot(τ) = β0 + β1 g(λ1 τ) + β2 h(λ1 τ) + β3 h(λ2 τ)
//
// so that the curve starts at β0 + β1, tends to β0, and has humps near 1.79 / λ1 and 1.79 / λ2 years.

#include "core/curves/curve.h"
#include "core/curves/model.h"

#include <array>

namespace vertice {

enum class Parameter { Beta0, Beta1, Beta2, Beta3, Lambda1, Lambda2 };
const Choices<Parameter>& choicesOf(Parameter);

/// The two λ, per year.
struct Decays {
    double lambda1 = 1;
    double lambda2 = 1;

    bool operator==(const Decays&) const = default;
};

struct Coefficients {
    static constexpr std::size_t size = 6;
    using Array = std::array<double, size>;

    double beta0 = 0;
    double beta1 = 0;
    double beta2 = 0;
    double beta3 = 0;   ///< 0 in Nelson-Siegel
    double lambda1 = 1; ///< per year
    double lambda2 = 1; ///< per year; 1 and unused in Nelson-Siegel

    static Coefficients from(const Array& a) { return {a[0], a[1], a[2], a[3], a[4], a[5]}; }
    /// From β0 to λ2, or from Nelson-Siegel's β0, β1, β2 and λ; nothing from any other count.
    static std::optional<Coefficients> fromList(const std::vector<double>& n);
    [[nodiscard]] Array toArray() const { return {beta0, beta1, beta2, beta3, lambda1, lambda2}; }
    [[nodiscard]] double operator[](Parameter p) const { return toArray()[static_cast<std::size_t>(p)]; }
    [[nodiscard]] Decays decays() const { return {lambda1, lambda2}; }

    /// The formula itself, with no floor and no compounding.
    [[nodiscard]] double spot(double years) const;
    /// d(τ · spot) / dτ.
    [[nodiscard]] double forward(double years) const;
    /// The derivative of `spot` by each coefficient.
    [[nodiscard]] Array spotGradient(double years) const;

    /// Throws InputError unless the betas are fractions and the decays are positive.
    void validate() const;

    bool operator==(const Coefficients&) const = default;
};

class SvenssonCurve final : public Curve {
public:
    /// The curve is flat below `floorTerm`, SUSEP's τ_CP, where the formula is least reliable. From there to
    /// `bridgeEnd`, if that is later, it crosses at a constant forward rate instead of following the formula.
    SvenssonCurve(const Coefficients& coefficients, Compounding compounding, Term floorTerm = {},
                  Term bridgeEnd = {});

    [[nodiscard]] Rate spot(Term term) const override;
    [[nodiscard]] Rate forward(Term term) const override;
    [[nodiscard]] Rate limit() const override { return {coefficients_.beta0, compounding_}; }
    [[nodiscard]] std::vector<NamedValue> parameters() const override;

    [[nodiscard]] const Coefficients& coefficients() const { return coefficients_; }
    [[nodiscard]] Term floorTerm() const { return floorTerm_; }
    [[nodiscard]] Term bridgeEnd() const { return bridgeEnd_; }
    [[nodiscard]] bool isBridged(Term term) const { return term > floorTerm_ && term < bridgeEnd_; }

private:
    /// -ln(discount) by the formula.
    [[nodiscard]] double growthTo(Term term) const;
    [[nodiscard]] double bridgeForward() const;

    Coefficients coefficients_;
    Compounding compounding_;
    Term floorTerm_;
    Term bridgeEnd_;
};

} // namespace vertice
