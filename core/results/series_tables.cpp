#include "core/results/series_tables.h"

#include "core/base/statistics.h"
#include "core/fitting/long_end.h"
#include "core/results/fit_tables.h"
#include "core/study/published.h"

namespace vertice {
namespace {

struct StageErrors {
    Stage stage;
    std::vector<double> percents;
};

std::vector<StageErrors> errorsByStage(const Series& series) {
    std::vector<StageErrors> stages;
    for (const Stage stage : {Stage::Before, Stage::Calibration, Stage::After})
        if (std::vector<double> errors = relativeErrorsOf(series, stage); !errors.empty())
            stages.push_back({stage, std::move(errors)});
    return stages;
}

Table volatilityTable(const Series& series) {
    struct Row {
        LongRate rate;
        std::optional<double> all;
        std::optional<double> calibration;
        std::optional<double> after;
        double mean;
        Interval range;
    };
    std::vector<Row> rows;
    for (const auto& rate : choicesOf(LongRate{})) {
        const std::vector<double> all = percentsOf(series, rate.value);
        if (!all.empty())
            rows.push_back({rate.value,
                            sampleDeviation(all),
                            sampleDeviation(percentsOf(series, rate.value, Stage::Calibration)),
                            sampleDeviation(percentsOf(series, rate.value, Stage::After)),
                            mean(all),
                            {std::ranges::min(all), std::ranges::max(all)}});
    }
    return TableOf{"volatility", Text::tr("Standard deviations"), std::move(rows)}
        .add("rate", Text::tr("Rate"), &Row::rate)
        .add("sd_pct", Text::tr("All dates, pp"), &Row::all, {3})
        .add("sd_calibration_pct", Text::tr("Calibration, pp"), &Row::calibration, {3})
        .add("sd_after_pct", Text::tr("After, pp"), &Row::after, {3})
        .add("mean_pct", Text::tr("Mean, %"), &Row::mean)
        .add("min_pct", Text::tr("Lowest, %"), [](const Row& row) { return row.range.low; })
        .add("max_pct", Text::tr("Highest, %"), [](const Row& row) { return row.range.high; })
        .done();
}

Table volatilityByTermTable(const Series& series) {
    struct Row {
        Term term;
        std::optional<double> deviation;
        std::optional<double> franklin;
    };
    std::vector<Row> rows;
    for (const auto& [term, published] : volatilityByFranklin) {
        std::vector<double> percents;
        for (const EstimatePtr& estimate : series.estimates)
            percents.push_back(estimate->spot(term).percent());
        rows.push_back({term, sampleDeviation(percents),
                        series.plan.curve == CurveId::Ipca ? std::optional{published} : std::nullopt});
    }
    return TableOf{"volatility_by_term", Text::tr("Volatility by term"), std::move(rows)}
        .add("term_years", Text::tr("Term, years"), [](const Row& row) { return row.term.inYears(); }, {1})
        .add("sd_pct", Text::tr("Deviation, pp"), &Row::deviation, {3})
        .add("franklin_sd_pct", Text::tr("Franklin's IPCA of 2006–2010, pp"), &Row::franklin, {3})
        .done();
}

Table errorsTable(const Series& series) {
    struct Row {
        Stage stage;
        std::size_t points;
        double mean;
        double median;
        double high;
        double highest;
    };
    std::vector<Row> rows;
    for (const auto& [stage, errors] : errorsByStage(series))
        rows.push_back({stage, errors.size(), mean(errors), quantile(errors, 0.5), quantile(errors, 0.95),
                        std::ranges::max(errors)});
    return TableOf{"errors", Text::tr("Relative errors"), std::move(rows)}
        .add("period", Text::tr("Period"), &Row::stage)
        .add("points", Text::tr("Points"), &Row::points)
        .add("mean_pct", Text::tr("Mean, %"), &Row::mean, {3})
        .add("median_pct", Text::tr("Median, %"), &Row::median, {3})
        .add("p95_pct", Text::tr("95th percentile, %"), &Row::high, {3})
        .add("max_pct", Text::tr("Highest, %"), &Row::highest, {3})
        .done();
}

Table histogramTable(const Series& series) {
    struct Row {
        Stage stage;
        double from;
        double share;
    };
    std::vector<Row> rows;
    for (const auto& [stage, histogram] : errorHistograms(series))
        for (std::size_t bin = 0; bin < histogram.shares.size(); ++bin)
            rows.push_back({stage, static_cast<double>(bin) * histogram.binWidth, histogram.shares[bin]});
    return TableOf{"histogram", Text::tr("Histogram of the relative errors"), std::move(rows)}
        .add("period", Text::tr("Period"), &Row::stage)
        .add("from_pct", Text::tr("From, %"), &Row::from, {3})
        .add("share", Text::tr("Share"), &Row::share, {4})
        .done();
}

/// Ours beside SUSEP's, for the months that both have.
Table publishedTable(const Series& series) {
    struct Row : PublishedMonth {
        EstimatePtr ours;
    };
    std::vector<Row> rows;
    for (const PublishedMonth& month : publishedBySusep(series.plan.curve))
        if (const EstimatePtr ours = series.lastIn(monthOf(month.date)))
            rows.push_back({month, ours});
    return TableOf{"published", Text::tr("Against SUSEP"), std::move(rows)}
        .add("date", Text::tr("Date"), [](const Row& row) { return row.ours->date(); })
        .add("beta0_pct", Text::verbatim("β0, %"), [](const Row& row) { return row.ours->beta0().percent(); })
        .add("susep_beta0_pct", Text::tr("SUSEP's β0, %"), &Row::beta0)
        .add("llr_pct", Text::verbatim("LLR, %"), [](const Row& row) { return row.ours->lastLiquid().percent; })
        .add("susep_llr_pct", Text::tr("SUSEP's LLR, %"), &Row::llr)
        .add("former_beta0_pct", Text::tr("Former method's β0, %"), &Row::formerBeta0)
        .add("fenaprevi_beta0_pct", Text::tr("FenaPrevi's β0, %"), &Row::fenapreviBeta0)
        .done();
}

Table skippedTable(const Series& series) {
    return TableOf{"skipped", Text::tr("Skipped dates"), series.skipped}
        .add("date", Text::tr("Date"), [](const SkippedDate& skipped) { return skipped.problem.date; })
        .add("reason", Text::tr("Reason"), &SkippedDate::reason)
        .done();
}

} // namespace

std::vector<std::pair<Stage, Histogram>> errorHistograms(const Series& series) {
    constexpr std::size_t bins = 12;
    const std::vector<StageErrors> stages = errorsByStage(series);
    double reach = 0.01;
    for (const StageErrors& errors : stages)
        reach = std::max(reach, quantile(errors.percents, 0.9));

    std::vector<std::pair<Stage, Histogram>> histograms;
    for (const StageErrors& errors : stages)
        histograms.emplace_back(errors.stage, Histogram::of(errors.percents, roundStep(reach / bins), bins));
    return histograms;
}

Table methodsTable(const BothMethods& both) {
    using Row = std::array<EstimatePtr, 2>;
    std::vector<Row> rows;
    for (const EstimatePtr& anchored : both.anchored.estimates)
        rows.push_back({anchored, both.susep.on(anchored->date())});
    TableOf table{"methods", Text::tr("Both methods"), std::move(rows)};
    table.add("date", Text::tr("Date"), [](const Row& row) { return row[0]->date(); })
        .add("llr_pct", Text::verbatim("LLR, %"), [](const Row& row) { return row[0]->lastLiquid().percent; });
    for (const LongRate rate : {LongRate::Years30, LongRate::Years50, LongRate::Beta0})
        for (const std::size_t i : {0U, 1U})
            table.add((i == 0 ? "anchored_" : "susep_") + codeOf(rate) + "_pct",
                      Text::tr("%1: %2, %")
                          .arg(nameOf(i == 0 ? Recipe::Anchored : both.otherRecipe()))
                          .arg(nameOf(rate)),
                      [i, rate](const Row& row) {
                          return row[i] ? std::optional{longRate(*row[i], rate).percent()} : std::nullopt;
                      });
    return table.done();
}

SeriesTables tablesOfSeries(const Series& series, std::span<const Term> terms) {
    const auto detail = [](Table table) {
        table.isDetail = true;
        return table;
    };
    SeriesTables tables{fitsTable(series.estimates),
                        volatilityTable(series),
                        errorsTable(series),
                        detail(solverTable(series.estimates)),
                        detail(ratesTable(series.estimates, terms)),
                        detail(residualsTable(series.estimates)),
                        detail(histogramTable(series)),
                        detail(volatilityByTermTable(series)),
                        detail(publishedTable(series)),
                        detail(officialTable(series.estimates, series.plan.method)),
                        detail(skippedTable(series))};

    constexpr std::size_t mostNamed = 5;
    for (const SkippedDate& skipped :
         std::span{series.skipped}.first(std::min(series.skipped.size(), mostNamed)))
        tables.warnings.push_back(Text::tr("%1 was skipped. %2").arg(skipped.problem.date).arg(skipped.reason));
    if (series.skipped.size() > mostNamed)
        tables.warnings.push_back(Text::tr("Dates skipped in all: %1.").arg(series.skipped.size()));
    std::ranges::move(warningsAbout(series.estimates, series.plan.method), std::back_inserter(tables.warnings));
    if (!series.estimates.empty())
        tables.longEnd = Text::tr("%1: %2")
                             .arg(series.estimates.back()->date())
                             .arg(whatHoldsLongEnd(*series.estimates.back(), series.plan.method));
    return tables;
}

Results SeriesTables::results() const {
    return {{fits, volatility, errors, solver, rates, residuals, histogram, volatilityByTerm, published,
             official, skipped},
            warnings,
            longEnd};
}

Results describeSeries(const Series& series, std::span<const Term> terms) {
    return tablesOfSeries(series, terms).results();
}

} // namespace vertice
