#pragma once

#include "core/analyses/adequacy.h"
#include "core/liabilities/adequacy.h"
#include "ui/charts/chart.h"
#include "ui/document/analysis.h"
#include "ui/widgets/figures.h"

namespace vertice::ui {

// What every page that shows the liabilities shares.

/// The curves' settings, and the current closing alone, on its own date. The curve and date at the top have no
/// part.
Inputs liabilityInputs(const Document& document);

/// The test's "Surplus" or "Deficit", over its size.
Figures::Figure findingFigure(const Settlement& settled);

} // namespace vertice::ui
