#pragma once

#include "core/curves/cash_flow.h"
#include "core/curves/shifted.h"
#include "core/fitting/series.h"
#include "core/market/discounted_flow.h"

namespace vertice {

/// Our own fit of the quotes, or the coefficients that somebody published for that month, or those for each
/// curve that has them and our fit for the rest.
enum class CurveSource { Fitted, Official, OfficialFirst };
const Choices<CurveSource>& choicesOf(CurveSource);

struct DiscountCurve {
    std::shared_ptr<const Curve> curve;
    Label model;
    std::optional<Term> lastLiquid;     ///< not known of bare coefficients
    std::optional<Term> shortEndNeeded; ///< see `shortEndNeededBy`
    double missBasisPoints =
        0; ///< see `worstMissBasisPoints`; 0 for an official curve, which is not ours to judge
    bool isAdrift = false;
    std::optional<OfficialCurve> passedOver; ///< the month's official curve, when this is a fit instead
    std::optional<Date> date;                ///< of its quotes or its coefficients
    Text origin;                             ///< how it came about, in a report's words
    std::optional<Term> quotedTo; ///< the market's last liquid point that day, also under official coefficients

    /// As the market quotes the curve `id`.
    [[nodiscard]] Rate rateAt(Term term, CurveId id, double spreadBasisPoints = 0) const;

    static DiscountCurve of(const Estimate& estimate, Label model);
    static DiscountCurve of(const OfficialCurve& official);
};

/// The curves of one valuation.
struct CurveSet {
    std::map<CurveId, DiscountCurve> curves;
    std::optional<Date> date;
    Warnings warnings;
    std::map<CurveId, Text> missing; ///< those that could not be had, and why

    /// Throws InputError if it is not in the set.
    [[nodiscard]] const DiscountCurve& at(CurveId id) const;
    /// Of them all, if they share one.
    [[nodiscard]] Label model() const;
    /// With each official curve that was passed over in the place of its fit.
    [[nodiscard]] CurveSet withOfficial() const;
    /// The source that gives `withOfficial`; nothing if no official curve was passed over.
    [[nodiscard]] std::optional<CurveSource> officialSource() const;
};

/// Where the curves that some liabilities need come from, on any date.
struct CurveSupply {
    const Market& market;
    std::vector<SeriesPlan> plans; ///< one for each curve
    CurveSource source = CurveSource::Fitted;
    bool chained = true; ///< off, every date is fitted as if the plan had no others; a study never does that

    /// Throws InputError, naming the curve, if one cannot be had. No curve ever stands in for another.
    [[nodiscard]] CurveSet on(Date date, const Monitor& monitor = {}) const;

    /// The same, but a curve that cannot be had is only listed as missing.
    [[nodiscard]] CurveSet availableOn(Date date, const Monitor& monitor = {}) const;

    /// Whether the plan's curve of that date comes from its quotes, and not from official coefficients.
    [[nodiscard]] bool fits(const SeriesPlan& plan, Date date) const;
    /// The last with quotes, which may be a few days earlier: the market is shut on 31 December.
    [[nodiscard]] Date quoteDate(const SeriesPlan& plan, Date date) const;
    [[nodiscard]] Problem problemOn(const SeriesPlan& plan, Date date, const Monitor& monitor = {}) const;

    /// The last date on which the first curve has quotes or coefficients. Throws InputError if it has none.
    [[nodiscard]] Date lastDate() const;
};

/// Flows by the curve that discounts them, each list in order of term.
using Streams = std::map<CurveId, CashFlows>;

/// Throws InputError if a stream's curve is not in the set.
DiscountedFlows discounted(const Streams& streams, const CurveSet& curves);
DiscountedFlows discounted(const Streams& streams, const CurveSet& curves, double spreadBasisPoints);

} // namespace vertice
