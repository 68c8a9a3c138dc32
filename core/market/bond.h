#pragma once

// The Treasury's bonds, priced per 100 of face value. An index-linked bond's face is its updated nominal value
// (VNA), which cancels out of every fit.

#include "core/curves/curve.h"
#include "core/market/quote.h"

#include <span>

namespace vertice {

/// The curve that a bond's real or nominal yield belongs to.
CurveId curveOf(Instrument bond);

struct Payment {
    Term term;
    double amount = 0;
};

class Bond {
public:
    /// Coupons fall every six months, counted back from maturity; one on the quote's own date is already gone.
    explicit Bond(const Quote& quote);

    [[nodiscard]] std::span<const Payment> payments() const { return payments_; }
    [[nodiscard]] Term term() const { return payments_.back().term; }
    [[nodiscard]] Rate yield() const { return yield_; }

    /// At the quoted yield.
    [[nodiscard]] double price() const { return priceAt(yield_); }
    [[nodiscard]] double priceAt(Rate yield) const;
    [[nodiscard]] double priceOn(const Curve& curve) const;
    /// Macaulay's, in years, at the quoted yield.
    [[nodiscard]] double duration() const { return durationAt(yield_); }
    /// Annual effective.
    [[nodiscard]] Rate yieldFor(double price) const;

private:
    [[nodiscard]] double durationAt(Rate yield) const;

    std::vector<Payment> payments_;
    Rate yield_;
};

/// The zero rates at the maturities of `bonds`, in order of term, for which a flat-forward curve gives each its
/// price. Of two bonds with one term the first is used. Throws InputError if the prices contradict each other.
Points bootstrap(std::span<const Bond> bonds);

} // namespace vertice
