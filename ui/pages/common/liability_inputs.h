#pragma once

#include "core/analyses/adequacy.h"
#include "core/liabilities/adequacy.h"
#include "ui/charts/chart.h"
#include "ui/document/analysis.h"

namespace vertice::ui {

// What every page that shows the liabilities shares.

/// The selected date, the curves' settings and the liabilities.
Inputs liabilityInputs(const Document& document);

/// The test's "Surplus" or "Deficit", over its size.
Figures::Figure findingFigure(const Settlement& settled);

} // namespace vertice::ui
