#include "core/analyses/extrapolation.h"

#include "core/analyses/curves.h"

namespace vertice {
namespace {

Table scoresTable(const HoldOut& holdOut) {
    using S = const MethodScore&;
    return TableOf{"extrapolation", Text::tr("Misses past %1 years").arg(holdOut.cut.inYears(), 1),
                   holdOut.scores}
        .add("method", Text::tr("Method"), &MethodScore::method)
        .add("dates", Text::tr("Dates"), [](S s) { return s.dates.size(); })
        .add("rmse_bp", Text::tr("RMSE, bp"), &MethodScore::rmseBasisPoints, {1})
        .add("bias_bp", Text::tr("Bias, bp"), &MethodScore::biasBasisPoints, {1})
        .add("worst_bp", Text::tr("Worst, bp"), &MethodScore::worstBasisPoints, {0})
        .add("llr_rmse_bp", Text::tr("At the LLR, bp"), &MethodScore::llrRmseBasisPoints, {1})
        .add("fit_bp", Text::tr("Fit error, bp"), &MethodScore::fitBasisPoints, {1})
        .add("swing_ratio", Text::tr("Swing, × LLR"), &MethodScore::swingRatio)
        .add("sees_later_dates", Text::tr("Sees ahead"), &MethodScore::seesLaterDates)
        .done();
}

Table missesTable(const HoldOut& holdOut) {
    struct Row : HeldOutDate {
        Label method;
    };
    std::vector<Row> rows;
    for (const MethodScore& score : holdOut.scores)
        for (const HeldOutDate& date : score.dates)
            rows.push_back({date, score.method});
    using R = const Row&;
    Table table =
        TableOf{"extrapolation_misses", Text::tr("Miss of the last liquid rate"), std::move(rows)}
            .add("method", Text::tr("Method"), &Row::method)
            .add("date", Text::tr("Date"), &Row::date)
            .add("llr_miss_bp", Text::tr("At the LLR, bp"), [](R r) { return r.missesBasisPoints.back(); }, {1})
            .add("rmse_bp", Text::tr("RMSE, bp"), [](R r) { return rootMeanSquare(r.missesBasisPoints); }, {1})
            .add("rate_50y_pct", Text::tr("50 years, %"), &Row::fiftyYearPercent)
            .add("llr_pct", Text::verbatim("LLR, %"), &Row::llrPercent)
            .add("bias_bp", Text::tr("Bias, bp"), [](R r) { return mean(r.missesBasisPoints); }, {1})
            .add("quotes", Text::tr("Quotes"), [](R r) { return r.missesBasisPoints.size(); })
            .asDetail()
            .done();
    if (holdOut.dates > 1)
        table.plot = Plot{"date", {"llr_miss_bp"}, Text::tr("Curve less market, bp"), "method"};
    return table;
}

Text conclusionOf(const HoldOut& holdOut) {
    const MethodScore* best = holdOut.best();
    if (best == nullptr)
        return {};
    Text closest = Text::tr("Fitted to %1 years, “%2” comes closest to the longer quotes, at %3 bp.")
                       .arg(holdOut.cut.inYears(), 1)
                       .arg(best->method.name)
                       .arg(best->rmseBasisPoints(), 1);
    for (const MethodScore& other : holdOut.scores)
        if (&other != best && other.dates.size() == best->dates.size() &&
            std::abs(other.rmseBasisPoints() - best->rmseBasisPoints()) < 0.05)
            closest = Text::tr("%1 So does “%2”.").arg(closest).arg(other.method.name);
    const MethodScore* steadiest = holdOut.steadiestOfTheClose();
    if (steadiest == nullptr)
        return closest;
    if (steadiest == best)
        return Text::tr("%1 The 50-year rate of “%2” has %3 times the swing of the last liquid rate, and no "
                        "method nearly as close is steadier.")
            .arg(closest)
            .arg(best->method.name)
            .arg(best->swingRatio().value(), 2);
    return Text::tr("%1 Of those that come nearly as close, “%2” has the steadiest 50-year rate, at %3 times "
                    "the swing of the last liquid rate.")
        .arg(closest)
        .arg(steadiest->method.name)
        .arg(steadiest->swingRatio().value(), 2);
}

} // namespace

const NumberSetting& cutYearsSetting() {
    static const NumberSetting cut{"cut-years",
                                   Text::tr("Cut, years"),
                                   "Fit to the quotes up to this term; default: half the usual last point",
                                   {0.25, 100}};
    return cut;
}

ExtrapolationAnalysis analyseExtrapolation(const Study& study, const Request& request, const Monitor& monitor) {
    study.requireQuotes(request.curve);
    const SeriesPlan plan = planUpTo(study, request);
    const std::optional<double> years = cutYearsSetting().in(study);
    const HoldOut holdOut = scoreExtrapolations(
        study.market(), plan, years ? Term::years(*years) : usualCut(study.market(), plan), monitor);
    return {holdOut, scoresTable(holdOut), missesTable(holdOut), conclusionOf(holdOut)};
}

ListedAnalysis listedExtrapolation() {
    return {"validate",
            "Score each method on the long quotes that it was not fitted to",
            [](const Study& study, const Request& request, const Monitor& monitor) {
                return analyseExtrapolation(study, request, monitor).results();
            },
            Text::tr("Extrapolation"),
            {cutYearsSetting()}};
}

} // namespace vertice
