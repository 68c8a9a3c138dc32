#pragma once

// Curves and quotes as traces, for every page that draws a date's term structure.

#include "core/fitting/estimate.h"
#include "ui/charts/chart.h"

namespace vertice::ui {

enum class Quantity { Spot, Forward, Discount };
/// In the order of the enumeration.
std::vector<Text> quantityNames();
Axis axisOf(Quantity quantity, CurveId curve);

/// `trace` with the curve's values between two terms, closer together at the short end, where it bends.
Trace sampled(Trace trace, const Curve& curve, CurveId id, Quantity quantity, Term from, Term to);

using QuoteClicked = std::function<void(const JudgedQuote&)>;

/// The kept quotes, those that a rule dropped and those excluded by hand, at the height that `y` gives.
std::vector<Trace> quoteTraces(const Selection& selection, const std::function<double(const Quote&)>& y,
                               const QuoteClicked& clicked = {});

} // namespace vertice::ui
