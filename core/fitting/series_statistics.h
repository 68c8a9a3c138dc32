#pragma once

#include "core/fitting/series.h"

namespace vertice {

/// The rates by which the long end of a series is judged.
enum class LongRate { Beta0, Llr, Years30, Years50, Years120 };
const Choices<LongRate>& choicesOf(LongRate);

/// In the market's compounding.
Rate longRate(const Estimate& estimate, LongRate which);

/// The long rates of a chain, in percent: all that calibration needs to keep of it.
struct LongRatePaths {
    static constexpr std::size_t count = 5;

    std::vector<Date> dates;
    std::array<std::vector<double>, count> percents;

    void append(const Estimate& estimate);
    [[nodiscard]] const std::vector<double>& operator[](LongRate rate) const {
        return percents[static_cast<std::size_t>(rate)];
    }
    bool operator==(const LongRatePaths&) const = default;
};

LongRatePaths pathsOf(const Series& series);

/// A part of a series, placed by its calibration period.
enum class Stage { All, Before, Calibration, After };
const Choices<Stage>& choicesOf(Stage);

bool isIn(Stage stage, Date date, const Period& calibration);

/// One long rate through a stage, in percent.
std::vector<double> percentsOf(const Series& series, LongRate which, Stage stage = Stage::All);

/// The sample deviations of β0 and the LLR, in percentage points; nothing for fewer than two dates.
struct Steadiness {
    std::optional<double> beta0;
    std::optional<double> llr;

    /// SUSEP's criterion for the stability weight.
    [[nodiscard]] bool holds() const { return beta0 && llr && *beta0 < *llr; }
};

Steadiness steadinessOf(const Series& series, Stage stage);

/// Over every kept point in a stage, which must have one.
double rmseBasisPointsOf(const Series& series, Stage stage);

/// |market - fitted| / |market| of every kept point in a stage, in percent.
std::vector<double> relativeErrorsOf(const Series& series, Stage stage);

/// Shares of values in bins of one width from 0. The last bin also takes all that lies beyond it.
struct Histogram {
    double binWidth = 1;
    std::vector<double> shares;

    static Histogram of(std::span<const double> values, double binWidth, std::size_t bins);
};

} // namespace vertice
