#pragma once

#include "core/base/choice.h"
#include "core/time/term.h"

namespace vertice {

enum class Compounding { Continuous, Annual, Linear };
const Choices<Compounding>& choicesOf(Compounding);

inline constexpr double percentPerUnit = 100;
inline constexpr double basisPointsPerUnit = 10'000;

/// A yearly rate that remembers how it compounds: 10% continuous and 10% annual effective are 52 bp apart.
class Rate {
public:
    constexpr Rate() = default;
    constexpr Rate(double fraction, Compounding compounding) : fraction_(fraction), compounding_(compounding) {}

    static constexpr Rate continuous(double fraction) { return {fraction, Compounding::Continuous}; }
    static constexpr Rate annual(double fraction) { return {fraction, Compounding::Annual}; }
    static constexpr Rate linear(double fraction) { return {fraction, Compounding::Linear}; }

    [[nodiscard]] constexpr double fraction() const { return fraction_; }
    [[nodiscard]] constexpr double percent() const { return fraction_ * percentPerUnit; }
    [[nodiscard]] constexpr Compounding compounding() const { return compounding_; }

    /// Today's value of 1 paid after `term`.
    [[nodiscard]] double discount(Term term) const;

    /// The rate that grows to the same amount over `term`. The term only matters to or from a linear rate.
    [[nodiscard]] Rate as(Compounding compounding, Term term) const;

    bool operator==(const Rate&) const = default;

private:
    [[nodiscard]] double continuousFraction(double years) const;

    double fraction_ = 0;
    Compounding compounding_ = Compounding::Continuous;
};

} // namespace vertice
