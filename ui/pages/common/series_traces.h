#pragma once

// Series as traces, for every page that draws rates through time.

#include "core/fitting/series_statistics.h"
#include "ui/charts/chart.h"

namespace vertice::ui {

/// `trace` with one long rate of each date, in percent.
Trace throughTime(Trace trace, const LongRatePaths& paths, LongRate rate);

/// SUSEP's published β0 and LLR, and its two alternatives hidden at first, for the months that `dates` spans.
std::vector<Trace> publishedTraces(CurveId curve, std::span<const Date> dates);

/// A chart of rates by date that spans `dates`, with the calibration period tinted.
Chart chartThroughTime(const Text& title, const SeriesPlan& plan, std::span<const Date> dates);

Text criterionText();

} // namespace vertice::ui
