#pragma once

#include "core/fitting/estimate.h"

namespace vertice {

// The faults of a curve that can change a valuation, as against the routine notes on a fit.

/// If the curve strays over 10 points from its first quote before reaching it, the flat short end that would
/// stop that: whole months, up to that quote.
std::optional<Term> shortEndNeededBy(const Estimate& estimate);

/// A limit far from the last liquid rate, and a stray short end. Each sentence names the curve and its date.
Warnings alarmsAbout(const Estimate& estimate);

/// "The curve IPCA coupon of 2019-08-30: …".
Text aboutCurve(CurveId curve, Date date, const Text& what);

} // namespace vertice
