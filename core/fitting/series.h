#pragma once

#include "core/fitting/estimate.h"

namespace vertice {

enum class PreviousCurve { Chained, Typed, FlatAtLlr, None };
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

    static SeriesPlan preset(CurveId curve);

    [[nodiscard]] std::vector<Date> dates(const QuoteBook& book) const {
        return book.dates(curve, every, period);
    }
    [[nodiscard]] const DateEdits& editsOn(Date date) const;
    /// The problem of `date`, when the chain so far has ended in `chained`.
    [[nodiscard]] Problem problemOn(const QuoteBook& book, Date date,
                                    const std::optional<Coefficients>& chained) const;

    [[nodiscard]] SeriesPlan solvedBy(Solver solver) const;
    /// With every date as the calibration period, if that has fewer than two.
    [[nodiscard]] SeriesPlan withUsableCalibration(const QuoteBook& book) const;

    void validate() const;
    bool operator==(const SeriesPlan&) const = default;
};

using EstimatePtr = std::shared_ptr<const Estimate>;

struct SkippedDate {
    Problem problem;
    Text reason;
};

/// Curves in order of date, each the previous curve of the next. Cheap to copy.
struct Series {
    SeriesPlan plan;
    std::vector<EstimatePtr> estimates;
    std::vector<SkippedDate> skipped; ///< the chain passes over these

    /// Null if the date was skipped or is not in the series.
    [[nodiscard]] EstimatePtr on(Date date) const;
    [[nodiscard]] const SkippedDate* skippedOn(Date date) const;

    /// Throws InputError, with the first reason, if no date could be fitted.
    void requireEstimates() const;
};

/// The fits of `earlier` are taken over wherever their inputs are unchanged.
Series fitSeries(const QuoteBook& book, const SeriesPlan& plan, const Watch<Series>& watch = {},
                 const Series* earlier = nullptr);

/// The curve in which the plan's chain ends before `date`.
std::optional<Coefficients> chainBefore(const QuoteBook& book, SeriesPlan plan, Date date,
                                        const Monitor& monitor = {});

} // namespace vertice
