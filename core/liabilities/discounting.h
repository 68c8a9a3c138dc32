#pragma once

#include "core/curves/cash_flow.h"
#include "core/curves/shifted.h"
#include "core/fitting/series.h"

namespace vertice {

/// Our own fit of the quotes, or the coefficients that somebody published for that month.
enum class CurveSource { Fitted, Official };
const Choices<CurveSource>& choicesOf(CurveSource);

struct DiscountCurve {
    std::shared_ptr<const Curve> curve;
    Label model;
    std::optional<Term> lastLiquid;     ///< not known of bare coefficients
    std::optional<Term> shortEndNeeded; ///< see `shortEndNeededBy`

    static DiscountCurve of(const Estimate& estimate, Label model);
    static DiscountCurve of(const OfficialCurve& official);
};

/// The curves of one valuation.
struct CurveSet {
    std::map<CurveId, DiscountCurve> curves;
    std::optional<Date> date;
    Warnings warnings;

    /// Of them all, if they share one.
    [[nodiscard]] Label model() const;
};

/// Where the curves that some liabilities need come from, on any date.
struct CurveSupply {
    const Market& market;
    std::vector<SeriesPlan> plans; ///< one for each curve
    CurveSource source = CurveSource::Fitted;
    bool chained = true; ///< each fit follows those of the dates before, as in a study

    /// Throws InputError, naming the curve, if one cannot be had. No curve ever stands in for another.
    [[nodiscard]] CurveSet on(Date date, const Monitor& monitor = {}) const;

    /// The last with quotes, which may be a few days earlier: the market is shut on 31 December.
    [[nodiscard]] Date quoteDate(const SeriesPlan& plan, Date date) const;
    [[nodiscard]] Problem problemOn(const SeriesPlan& plan, Date date, const Monitor& monitor = {}) const;

    /// The last date on which the first curve has quotes or coefficients. Throws InputError if it has none.
    [[nodiscard]] Date lastDate() const;
};

struct DiscountedFlow {
    CurveId curve = CurveId::Pre;
    Term term;
    Money amount;
    Rate rate; ///< as the market quotes it
    std::optional<bool> extrapolated;

    [[nodiscard]] Money value() const { return amount * rate.discount(term); }
    [[nodiscard]] Money valueShifted(double shift) const {
        return amount * shifted(rate, shift, term).discount(term);
    }
};
using DiscountedFlows = std::vector<DiscountedFlow>;

/// Flows by the curve that discounts them, each list in order of term.
using Streams = std::map<CurveId, CashFlows>;

/// Throws InputError if a stream's curve is not in the set.
DiscountedFlows discounted(const Streams& streams, const CurveSet& curves);

Money valueOf(std::span<const DiscountedFlow> flows);
/// With the same shift on every curve.
Money valueUnder(std::span<const DiscountedFlow> flows, const Shift& shift);

} // namespace vertice
