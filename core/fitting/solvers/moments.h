#pragma once

// Vasicek's parameters by the method of moments (Duarte 2013): those whose long-run mean and deviation of the
// rate at each term come closest to a history's.

#include "core/curves/vasicek.h"
#include "core/fitting/solvers/sample_shape.h"
#include "core/fitting/solvers/stop.h"
#include "core/market/market.h"
#include <map>

namespace vertice {

inline constexpr std::size_t shortestHistory = 12; ///< month ends

/// Of continuous monthly rates.
struct MonthlyMoment {
    double months = 0;
    double mean = 0;
    double deviation = 0;
};

struct MonthlyMoments {
    std::vector<MonthlyMoment> terms;     ///< by rising term
    double autocorrelation = 0.9;         ///< of the shortest term's rate; only a first guess
    std::size_t monthEnds = 0;            ///< behind them; 0 if they came from a table
    std::map<double, SampleShape> shapes; ///< by months; none from a table
};

/// At 1, 12, 18, 24, 30 and 36 months, then every year to ten, from each month end's zero rates, flat-forward.
/// Throws InputError for too short a history.
MonthlyMoments momentsOf(std::span<const Points> monthEnds);

/// From a table of annual rates, to second order.
MonthlyMoments momentsOf(std::span<const Moment> table);

struct VasicekFit {
    VasicekParameters parameters;
    Stop stop = Stop::NotRun;
};

/// A UFR fixes the curve's limit. The dissertation fixes b instead, which leaves the limit free to follow λ.
/// Throws InputError for fewer than three terms.
VasicekFit solveVasicek(const MonthlyMoments& moments, std::optional<Rate> ufr = {});
/// Only the parameters.
VasicekParameters fitVasicek(const MonthlyMoments& moments, std::optional<Rate> ufr = {});

} // namespace vertice
