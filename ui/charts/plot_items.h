#pragma once

// The parts of a Chart as QCustomPlot's objects, in the theme's colours.

#include "ui/charts/chart.h"

class QCPAxis;
class QCPColorScale;
class QCustomPlot;

namespace vertice::ui {

void styleAxis(QCPAxis& axis, const Axis& description);
/// Puts these names at 0, 1, 2 and so on, in place of numbers.
void nameTicks(QCPAxis& axis, const std::vector<Text>& names);
void addTrace(QCustomPlot& plot, const Trace& trace);
/// With an `ink` it stands out.
void addZone(QCustomPlot& plot, const Zone& zone, std::optional<Ink> ink = {});
void addSurface(QCustomPlot& plot, const Surface& surface, QCPColorScale& scale);

/// Before painting, since the plot may have moved to a screen of another density.
void followScreenDensity(QCustomPlot& plot);

} // namespace vertice::ui
