#pragma once

#include "ui/charts/chart.h"

namespace vertice::ui {

/// Of a table whose plot is a waterfall of money. A row without an amount is passed over.
Chart waterfallOf(const Table& table);

} // namespace vertice::ui
