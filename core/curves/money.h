#pragma once

#include <compare>

namespace vertice {

/// An amount in reais, kept apart from rates and factors so that only sums and scalings compile.
class Money {
public:
    constexpr Money() = default;
    static constexpr Money reais(double amount) { return Money{amount}; }

    [[nodiscard]] constexpr double inReais() const { return reais_; }

    constexpr Money& operator+=(Money other) { return *this = *this + other; }
    friend constexpr Money operator+(Money a, Money b) { return Money{a.reais_ + b.reais_}; }
    friend constexpr Money operator-(Money a, Money b) { return Money{a.reais_ - b.reais_}; }
    friend constexpr Money operator-(Money a) { return Money{} - a; }
    friend constexpr Money operator*(Money a, double factor) { return Money{a.reais_ * factor}; }
    friend constexpr Money operator/(Money a, double divisor) { return Money{a.reais_ / divisor}; }
    friend constexpr double operator/(Money a, Money b) { return a.reais_ / b.reais_; }

    constexpr auto operator<=>(const Money&) const = default;

private:
    constexpr explicit Money(double amount) : reais_(amount) {}

    double reais_ = 0;
};

/// Past this an amount is a mistake, and sums of such amounts could overflow.
inline constexpr Money largestAmount = Money::reais(1e15);

/// False for NaN too.
constexpr bool isPossible(Money amount) {
    return amount >= -largestAmount && amount <= largestAmount;
}

} // namespace vertice
