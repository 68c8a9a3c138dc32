#pragma once

#include "ui/charts/chart.h"

#include <span>

namespace vertice::ui {

struct Sample {
    Text name;
    Ink ink = Ink::Blue;
    std::vector<double> values;
};

struct Bins {
    int mostEachSide = 6;
    double covered = 0.97; ///< the share of the values that they reach; the two outer bins take the rest
};

/// A value to draw a line at.
struct Landmark {
    Text label;
    double value = 0;
};

/// Bars in percent of each sample, over round bins centred on zero.
Chart histogramChart(const Text& title, const Text& measure, std::span<const Sample> samples, Bins bins = {},
                     std::span<const Landmark> landmarks = {});

} // namespace vertice::ui
