#pragma once

// How a chapter asks for one of its tables to be shown.

#include "core/tables/table.h"

namespace vertice {

inline Text percentAYear() {
    return Text::tr("% a year");
}

inline Table plotted(Table table, Plot plot) {
    table.plot = std::move(plot);
    return table;
}

inline Table printed(Table table, bool inFull = true) {
    table.isDetail = !inFull;
    return table;
}

} // namespace vertice
