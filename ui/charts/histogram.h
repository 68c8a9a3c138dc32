#pragma once

#include "ui/charts/chart.h"

#include <span>

namespace vertice::ui {

struct Sample {
    Text name;
    Ink ink = Ink::Blue;
    std::vector<double> values;
};

/// Bars in percent of each sample, over round bins centred on zero. The two outer bins take the tails.
Chart histogramChart(const Text& title, const Text& measure, std::span<const Sample> samples, int binsEachSide);

} // namespace vertice::ui
