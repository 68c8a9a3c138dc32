#pragma once

#include "core/fitting/estimate.h"
#include "core/fitting/solvers/moments.h"

namespace vertice {

enum class PreviousCurve { Chained, Typed, Official, FlatAtLlr, None };
const Choices<PreviousCurve>& choicesOf(PreviousCurve);

/// The user's choices for one date.
struct DateEdits {
    Overrides points;
    PreviousCurve previous = PreviousCurve::Chained;
    Coefficients typed; ///< in the compounding of the curve's own coefficients
    std::optional<Decays> pin;

    bool operator==(const DateEdits&) const = default;
};

/// How one curve is estimated through time.
struct SeriesPlan {
    CurveId curve = CurveId::Pre;
    Method method;
    Period calibration;
    Frequency every = Frequency::Monthly;
    Period period;
    std::map<Date, DateEdits> edits;
    bool officialEveryMonth = false; ///< last month's official curve is the previous one, wherever there is one
    bool officialAsIs = false;       ///< read its numbers in our compounding, as SUSEP read ANBIMA's

    static SeriesPlan preset(CurveId curve);

    [[nodiscard]] const QuoteBook& book(const Market& market) const { return market.book(method.basis); }
    /// Those of the quotes; for a curve that has none, those of its official coefficients.
    [[nodiscard]] std::vector<Date> dates(const Market& market) const;
    /// For Vasicek: the curve's table of moments if there is one, else those of the period's month ends.
    [[nodiscard]] MonthlyMoments moments(const Market& market) const;
    [[nodiscard]] const DateEdits& editsOn(Date date) const;
    [[nodiscard]] Selection selectionOn(const Market& market, Date date) const;
    /// The problem of `date`, when the chain so far has ended in `chained`. The anchored method has no chain.
    [[nodiscard]] Problem problemOn(const Market& market, Date date,
                                    const std::optional<Coefficients>& chained) const;

    /// The recipe whose preset the method still is, if any.
    [[nodiscard]] std::optional<Recipe> recipe() const;
    /// For a date without quotes: throws InputError, naming the setting, if it has some of the other basis.
    void refuseOtherBasisOn(const Market& market, Date date) const;
    /// An untouched preset gives way to its counterpart; changed settings stay.
    void useBasis(Basis basis);

    /// Takes the recipe's whole method, on the same basis.
    void useRecipe(Recipe chosen) { method = presetFor(curve, chosen, method.basis); }
    /// Fits `date` without the dates before it, unless it is given a previous curve. That is kept as an edit,
    /// so that the study says how its numbers came about.
    void breakChainAt(const Market& market, Date date);
    /// The last official curve from which SUSEP's chain could start on its way to `date`; null if there is
    /// none.
    [[nodiscard]] const OfficialCurve* officialStartFor(const Market& market, Date date) const;
    /// That one, if this plan is chained and has been given no start of its own; else null.
    [[nodiscard]] const OfficialCurve* unusedOfficialStart(const Market& market, Date date) const;
    /// SUSEP's method, each date following last month's official curve wherever there is one, on to `date`.
    void startFromOfficial(Date date);

    [[nodiscard]] SeriesPlan solvedBy(Solver solver) const;
    /// With every date as the calibration period, if that has fewer than two.
    [[nodiscard]] SeriesPlan withUsableCalibration(const Market& market) const;

    void validate() const;
    bool operator==(const SeriesPlan&) const = default;
};

struct SkippedDate {
    Problem problem;
    Text reason;
};

/// Curves in order of date; in a chain, each is the previous curve of the next. Cheap to copy.
struct Series {
    SeriesPlan plan;
    std::vector<EstimatePtr> estimates;
    std::vector<SkippedDate> skipped; ///< the chain passes over these

    /// Null if the date was skipped or is not in the series.
    [[nodiscard]] EstimatePtr on(Date date) const;
    [[nodiscard]] EstimatePtr lastIn(Month month) const;
    [[nodiscard]] const SkippedDate* skippedOn(Date date) const;

    /// Throws InputError, with the first reason, if no date could be fitted.
    void requireEstimates() const;
};

/// The fits of `earlier` are taken over wherever their inputs are unchanged.
Series fitSeries(const Market& market, const SeriesPlan& plan, const Watch<Series>& watch = {},
                 const Series* earlier = nullptr);

/// The curve in which the plan's chain ends before `date`.
std::optional<Coefficients> chainBefore(const Market& market, SeriesPlan plan, Date date,
                                        const Monitor& monitor = {});

/// `SeriesPlan::problemOn`, with Vasicek's parameters too when that is the model.
Problem poseProblem(const Market& market, const SeriesPlan& plan, Date date,
                    const std::optional<Coefficients>& chained);

/// The problem of `date` as the plan's series meets it. This is the one rule of chaining: the plan alone
/// decides, and every view of a date comes through here.
Problem problemInSeries(const Market& market, const SeriesPlan& plan, Date date, const Monitor& monitor = {});
Estimate estimateInSeries(const Market& market, const SeriesPlan& plan, Date date, const Monitor& monitor = {});
/// That estimate, or the reason that there is none, for a date that need not be one of the plan's.
Series seriesOfOneDate(const Market& market, const SeriesPlan& plan, Date date, const Monitor& monitor = {});

} // namespace vertice
