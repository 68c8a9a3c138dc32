#include "core/fitting/series_statistics.h"

#include "core/base/statistics.h"

namespace vertice {
namespace {

std::vector<double> measureErrors(const Series& series, Stage stage,
                                  const std::function<std::optional<double>(const Residual&)>& measure) {
    std::vector<double> errors;
    for (const EstimatePtr& estimate : series.estimates) {
        if (!isIn(stage, estimate->date(), series.plan.calibration))
            continue;
        for (const Residual& residual : estimate->residuals())
            if (const std::optional<double> error = measure(residual); error && residual.judged.kept())
                errors.push_back(*error);
    }
    return errors;
}

} // namespace

const Choices<LongRate>& choicesOf(LongRate) {
    static const Choices<LongRate> all{{LongRate::Beta0, "beta0", Text::verbatim("β0")},
                                       {LongRate::Llr, "llr", Text::verbatim("LLR")},
                                       {LongRate::Years30, "30y", Text::tr("30 years")},
                                       {LongRate::Years50, "50y", Text::tr("50 years")},
                                       {LongRate::Years120, "120y", Text::tr("120 years")}};
    return all;
}

const Choices<Stage>& choicesOf(Stage) {
    static const Choices<Stage> all{{Stage::All, "all", Text::tr("All dates")},
                                    {Stage::Before, "before", Text::tr("Before calibration")},
                                    {Stage::Calibration, "calibration", Text::tr("Calibration period")},
                                    {Stage::After, "after", Text::tr("After calibration")}};
    return all;
}

Rate longRate(const Estimate& estimate, LongRate which) {
    switch (which) {
    case LongRate::Llr:
        return estimate.lastLiquid().rate();
    case LongRate::Years30:
        return estimate.spot(Term::years(30));
    case LongRate::Years50:
        return estimate.spot(Term::years(50));
    case LongRate::Years120:
        return estimate.spot(Term::years(120));
    case LongRate::Beta0:
        break;
    }
    return estimate.beta0();
}

void LongRatePaths::append(const Estimate& estimate) {
    dates.push_back(estimate.date());
    for (std::size_t rate = 0; rate < count; ++rate)
        percents[rate].push_back(longRate(estimate, static_cast<LongRate>(rate)).percent());
}

LongRatePaths pathsOf(const Series& series) {
    LongRatePaths paths;
    for (const EstimatePtr& estimate : series.estimates)
        paths.append(*estimate);
    return paths;
}

bool isIn(Stage stage, Date date, const Period& calibration) {
    if (stage == Stage::All)
        return true;
    if (calibration.contains(date))
        return stage == Stage::Calibration;
    return stage == (calibration.endsBefore(date) ? Stage::After : Stage::Before);
}

std::vector<double> percentsOf(const Series& series, LongRate which, Stage stage) {
    std::vector<double> percents;
    for (const EstimatePtr& estimate : series.estimates)
        if (isIn(stage, estimate->date(), series.plan.calibration))
            percents.push_back(longRate(*estimate, which).percent());
    return percents;
}

Steadiness steadinessOf(const Series& series, Stage stage) {
    return {sampleDeviation(percentsOf(series, LongRate::Beta0, stage)),
            sampleDeviation(percentsOf(series, LongRate::Llr, stage))};
}

double rmseBasisPointsOf(const Series& series, Stage stage) {
    return rootMeanSquare(measureErrors(series, stage, &Residual::basisPoints));
}

std::vector<double> relativeErrorsOf(const Series& series, Stage stage) {
    std::vector<double> errors = measureErrors(series, stage, &Residual::relative);
    for (double& error : errors)
        error *= percentPerUnit;
    return errors;
}

Histogram Histogram::of(std::span<const double> values, double binWidth, std::size_t bins) {
    Histogram histogram{binWidth, std::vector<double>(bins)};
    for (const double value : values) {
        const auto bin = static_cast<std::size_t>(std::min(value / binWidth, static_cast<double>(bins - 1)));
        histogram.shares[bin] += 1 / static_cast<double>(values.size());
    }
    return histogram;
}

} // namespace vertice
