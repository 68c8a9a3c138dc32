#pragma once

// A curve's past as rates at fixed vertices. A vertex is a count of business days, 252 to the year.

#include "core/curves/interpolated.h"
#include "core/fitting/series.h"

namespace vertice {

/// `Own` is the thesis's ten for the fixed-rate curve, and for any other about ten over its own quotes.
enum class VertexSet { Traded, All, MostTraded, Typed, Own };
const Choices<VertexSet>& choicesOf(VertexSet);

/// The thesis's ten.
std::vector<int> tradedVertices();
/// 1, then 21 to 2016 by 21.
std::vector<int> allVertices();

inline constexpr int longestVertex = 200 * 252;
/// Throws InputError unless `days` is from 1 to `longestVertex`.
void validateVertex(int days);

struct FactorOptions {
    VertexSet vertices = VertexSet::Own;
    std::vector<int> typed = tradedVertices();
    Period period;
    int window = 1260; ///< changes in each rolling window

    void validate() const;
    bool operator==(const FactorOptions&) const = default;
};

/// One date's quotes joined flat-forward. Only the user's own exclusions drop a quote.
struct MarketCurve {
    Date date;
    Compounding quoted = Compounding::Annual;
    std::shared_ptr<const FlatForwardCurve> curve;
    Term lastQuote;

    [[nodiscard]] Rate at(Term term) const { return curve->spot(term).as(quoted, term); }
};

/// Throws InputError if the date has no quotes, or bonds whose prices contradict each other.
MarketCurve marketCurveOn(const Market& market, const SeriesPlan& plan, Date date);

/// A row for each date and a column for each vertex, in fractions.
struct Panel {
    std::vector<int> vertices;
    std::vector<Date> dates;
    std::vector<double> values;

    [[nodiscard]] std::span<const double> row(std::size_t index) const {
        return std::span{values}.subspan(index * vertices.size(), vertices.size());
    }
    /// Of the first date that is not before this one.
    [[nodiscard]] std::size_t indexOf(Date date) const {
        return static_cast<std::size_t>(std::ranges::lower_bound(dates, date) - dates.begin());
    }
    [[nodiscard]] std::span<const double> rowOn(Date date) const { return row(indexOf(date)); }
    [[nodiscard]] std::vector<double> column(std::size_t index) const;
};

struct RateHistory {
    Panel rates;
    Panel changes;       ///< since the date before, except across a long gap
    double stepDays = 1; ///< the usual business days between dates: 1, or about 21 for month ends
    Warnings warnings;
    std::vector<Term> lastQuotes; ///< of each date
};

inline constexpr std::size_t fewestChanges = 12;

/// Close together over the range that the curve has usually been quoted on, in the last five years of the
/// period, up to 30 years. Throws InputError if it has no quotes then.
std::vector<int> quotedVertices(const Market& market, const SeriesPlan& plan, const Period& period = {});

/// Only the rates, with a warning of dates that have no curve.
RateHistory ratesOf(const Market& market, const SeriesPlan& plan, std::vector<int> vertices,
                    const Period& period, const Monitor& monitor = {});

/// From its rates. Throws InputError if they are too few.
void takeChanges(RateHistory& history);

/// Throws InputError for too short a history, a vertex that never moves, or one that no quote ever reaches.
RateHistory historyOf(const Market& market, const SeriesPlan& plan, const FactorOptions& options,
                      const Monitor& monitor = {});

} // namespace vertice
