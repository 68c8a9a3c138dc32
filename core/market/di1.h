#pragma once

#include "core/curves/rate.h"

#include <string>

namespace vertice {

/// B3's one-day interbank deposit future: 100,000 points on the first business day of its month.
class Di1Contract {
public:
    static constexpr double faceValue = 100'000;

    explicit Di1Contract(Month month) : month_(month) {}

    /// From "DI1F27", in either case.
    static std::optional<Di1Contract> fromTicker(std::string_view ticker);

    [[nodiscard]] std::string ticker() const;
    [[nodiscard]] Date expiry() const;

    static double price(Rate rate, Term term) { return faceValue * rate.discount(term); }
    static Rate impliedRate(double price, Term term);

private:
    Month month_;
};

/// Whether a DI1 contract could expire that day. The dollar coupon futures expire on the same days.
bool isFuturesExpiry(Date date);

} // namespace vertice
