#pragma once

#include "core/fitting/calibration/landscape.h"
#include "ui/charts/chart.h"

namespace vertice::ui {

/// The objective over the decays: a heat map for two, a line for one. It has the minima as its last trace.
Chart landscapeChart(const Text& title, const Landscape& landscape, bool labelled);

/// Adds a point of the landscape to a trace of that chart.
void addPlace(Trace& trace, const Landscape& landscape, const Decays& decays, double objective);

} // namespace vertice::ui
