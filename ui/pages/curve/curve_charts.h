#pragma once

#include "ui/pages/common/curve_traces.h"

namespace vertice::ui {

struct CurveView {
    Quantity quantity = Quantity::Spot;
    std::optional<Term> horizon; ///< a little past the last quote if there is none
    Method method;
    QuoteClicked clicked;
};

/// The quotes, the previous curve or the anchor, and the fit if `estimate` is not null.
Chart curveChart(const Problem& problem, const Estimate* estimate, const CurveView& view);

Chart residualChart(const Estimate& estimate, const QuoteClicked& clicked);

} // namespace vertice::ui
