#include "core/market/bond.h"

#include "core/base/error.h"
#include "core/curves/interpolated.h"

#include <cmath>

namespace vertice {
namespace {

using namespace std::chrono;

/// Half a year of 6% or 10% a year, to the Treasury's six decimals.
double couponOf(const Quote& quote) {
    if (quote.instrument == Instrument::Ltn)
        return 0;
    if (quote.instrument == Instrument::NtnC && quote.maturity == Date{2031y / January / 1})
        return 5.830052; // the one series that pays 12%
    return quote.instrument == Instrument::NtnF ? 4.880885 : 2.956301;
}

Date monthsBefore(Date date, int count) {
    const year_month_day moved = year_month_day{date} - months{count};
    return moved.ok() ? Date{moved} : lastDayOf(moved.year() / moved.month());
}

/// The x at which Σ amount · e^(-x term) is `value`. The logarithm is convex and nearly straight, so Newton's
/// method needs few steps from anywhere.
double rateThatDiscounts(std::span<const Payment> payments, double value) {
    double rate = 0;
    for (int step = 0; step < 50; ++step) {
        double sum = 0;
        double timed = 0;
        for (const auto& [term, amount] : payments) {
            const double present = amount * std::exp(-rate * term.inYears());
            sum += present;
            timed += present * term.inYears();
        }
        const double change = std::log(sum / value) * sum / timed;
        rate += change;
        if (!(std::abs(change) > 1e-13))
            break;
    }
    return rate;
}

} // namespace

CurveId curveOf(Instrument bond) {
    if (bond == Instrument::NtnB)
        return CurveId::Ipca;
    return bond == Instrument::NtnC ? CurveId::Igpm : CurveId::Pre;
}

Bond::Bond(const Quote& quote) : yield_(quote.rate()) {
    const double coupon = couponOf(quote);
    payments_.push_back({quote.term, 100 + coupon});
    for (int back = 6; coupon > 0 && monthsBefore(quote.maturity, back) > quote.date; back += 6)
        payments_.push_back(
            {Term::between(quote.date, monthsBefore(quote.maturity, back), DayCount::Business252), coupon});
    std::ranges::reverse(payments_);
}

double Bond::priceAt(Rate yield) const {
    double sum = 0;
    for (const auto& [term, amount] : payments_)
        sum += amount * yield.discount(term);
    return sum;
}

double Bond::priceOn(const Curve& curve) const {
    double sum = 0;
    for (const auto& [term, amount] : payments_)
        sum += amount * curve.discount(term);
    return sum;
}

double Bond::durationAt(Rate yield) const {
    double timed = 0;
    for (const auto& [term, amount] : payments_)
        timed += term.inYears() * amount * yield.discount(term);
    return timed / priceAt(yield);
}

Rate Bond::yieldFor(double price) const {
    return Rate::continuous(rateThatDiscounts(payments_, price)).as(Compounding::Annual, term());
}

Points bootstrap(std::span<const Bond> bonds) {
    Points zeros;
    for (const Bond& bond : bonds) {
        const Term known = zeros.empty() ? Term{} : zeros.back().term;
        if (bond.term() == known)
            continue;
        const FlatForwardCurve soFar{zeros.empty() ? Points{{bond.term(), Rate{}}} : zeros};

        // What the known part of the curve leaves of the price fixes the forward rate beyond it.
        double rest = bond.price();
        std::vector<Payment> later;
        for (const auto& [term, amount] : bond.payments()) {
            if (term <= known)
                rest -= amount * soFar.discount(term);
            else
                later.push_back(
                    {Term::years(term.inYears() - known.inYears()), amount * soFar.discount(known)});
        }
        require(
            rest > 0,
            Text::tr("The bond of %1 years is worth less than its early coupons at the shorter bonds' rates.")
                .arg(bond.term().inYears(), 2));
        const double growth =
            rateThatDiscounts(later, rest) * later.back().term.inYears() - std::log(soFar.discount(known));
        zeros.push_back({bond.term(), Rate::continuous(growth / bond.term().inYears())});
    }
    return zeros;
}

} // namespace vertice
