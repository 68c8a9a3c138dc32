#pragma once

#include "core/fitting/estimate.h"

namespace vertice {

// The faults of a curve that can change a valuation, as against the routine notes on a fit.

/// If the curve strays over 10 points from its first quote before reaching it, the flat short end that would
/// stop that: whole months, up to that quote.
std::optional<Term> shortEndNeededBy(const Estimate& estimate);

/// Past a miss of this much, a curve does not describe its quotes.
inline constexpr double poorFitBasisPoints = 50;

/// A poor fit, a limit far from the last liquid rate, a negative nominal rate, a stray short end, a dropped
/// spike and a failed solver. Each sentence names the curve and its date.
Warnings alarmsAbout(const Estimate& estimate);

/// If the anchor averages under a year of the months that it asks for, so that loading more would move it.
std::optional<Text> noteOnThinAnchor(const Estimate& estimate, const Method& method);

/// Where the fixed-rate curve's forward rate is below that of IPCA or IGP-M, which implies falling prices.
/// The first year is passed over, since months of deflation do happen. Nothing for any other curve.
std::optional<Text> alarmAboutDeflation(const Curve& nominal, const Curve& real, CurveId index,
                                        Term upTo = Term::years(120));

/// "The curve IPCA coupon of 2019-08-30: …".
Text aboutCurve(CurveId curve, Date date, const Text& what);

} // namespace vertice
