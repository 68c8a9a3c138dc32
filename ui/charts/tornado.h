#pragma once

#include "ui/charts/chart.h"

namespace vertice::ui {

/// Of a table whose plot is one. The assumption that matters most is at the top.
Chart tornadoOf(const Table& table);

} // namespace vertice::ui
