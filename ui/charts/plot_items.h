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
void addZone(QCustomPlot& plot, const Zone& zone);
void addSurface(QCustomPlot& plot, const Surface& surface, QCPColorScale& scale);

} // namespace vertice::ui
