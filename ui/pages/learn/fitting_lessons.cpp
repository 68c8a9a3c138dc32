#include "ui/pages/calibration/landscape_chart.h"
#include "ui/pages/common/series_traces.h"
#include "ui/pages/curve/curve_charts.h"
#include "ui/pages/learn/lesson.h"

namespace vertice::ui {
namespace {

Date lastSampleDate() {
    return lessonSample().plan(CurveId::Pre).dates(lessonSample().market()).back();
}

std::vector<Chart> parameterCharts(Lesson::Values v) {
    const Coefficients all{
        v[0] / percentPerUnit, v[1] / percentPerUnit, v[2] / percentPerUnit, v[3] / percentPerUnit, v[4], v[5]};
    const auto line = [](Trace look, const Coefficients& coefficients) {
        return sampled(std::move(look), SvenssonCurve{coefficients, Compounding::Annual}, CurveId::Pre,
                       Quantity::Spot, {}, Term::years(30));
    };
    Chart parts{Text::tr("Its four parts"), termAxis(), rateAxis(CurveId::Pre)};
    constexpr std::array inks{Ink::Grey, Ink::Orange, Ink::Green, Ink::Purple};
    for (std::size_t i = 0; i < inks.size(); ++i) {
        Coefficients::Array part{0, 0, 0, 0, all.lambda1, all.lambda2};
        part[i] = all.toArray()[i];
        parts.traces.push_back(
            line({nameOf(static_cast<Parameter>(i)), Mark::Dashed, inks[i]}, Coefficients::from(part)));
    }

    const SeriesPlan& plan = lessonSample().plan(CurveId::Pre);
    const Estimate byHand =
        estimateOf(plan.problemOn(lessonSample().market(), lastSampleDate(), {}), plan.method,
                   std::make_shared<const SvenssonCurve>(all, Compounding::Annual));
    Chart sum{Text::tr("Their sum misses the quotes by %1").arg(basisPointsText(byHand.rmseBasisPoints())),
              termAxis(),
              rateAxis(CurveId::Pre),
              {line({Text::tr("Curve"), Mark::Line, Ink::Blue}, all),
               quoteTraces(byHand.problem.selection, &Quote::percent).front()}};
    sum.simulated = true;
    return {parts, sum};
}

std::vector<Chart> longEndCharts(Lesson::Values v) {
    SeriesPlan held = lessonSample().plan(CurveId::Pre);
    held.useRecipe(Recipe::Anchored);
    held.method.selection.maxDays = Term::years(v[2]).inDays(DayCount::Business252);
    SeriesPlan loose = held;
    loose.method.weight = 0;
    held.method.ufrPercent = v[0];
    held.method.anchorSpeed = v[1];
    const Estimate anchored = estimateInSeries(lessonSample().market(), held, lastSampleDate());
    const Estimate free = estimateInSeries(lessonSample().market(), loose, lastSampleDate());

    const Term far = Term::years(50);
    Chart chart = curveChart(anchored.problem, &anchored, {.horizon = Term::years(80), .method = held.method});
    chart.title = Text::tr("The 50-year rate is %1 with the anchor, and %2 without it")
                      .arg(percentText(anchored.spot(far).percent()))
                      .arg(percentText(free.spot(far).percent()));
    chart.traces.push_back(sampled({Text::tr("Without the anchor"), Mark::Dashed, Ink::Red}, *free.curve,
                                   CurveId::Pre, Quantity::Spot, free.lastLiquid().term, Term::years(80)));
    chart.y.range = Interval{2, 16};
    chart.simulated = true;
    return {chart};
}

std::vector<Chart> weightCharts(Lesson::Values v) {
    SeriesPlan plan = lessonSample().plan(CurveId::Pre);
    plan.method.weight = v[0];
    const Series series = fitSeries(lessonSample().market(), plan);
    const LongRatePaths paths = pathsOf(series);
    const Steadiness swings = steadinessOf(series, Stage::All);
    Chart chart =
        chartThroughTime(Text::tr("β0 has a standard deviation of %1 pp, and the last liquid rate (LLR) of %2")
                             .arg(swings.beta0.value(), 2)
                             .arg(swings.llr.value(), 2),
                         plan, paths.dates);
    chart.zones.clear();
    chart.y.range = Interval{3, 14};
    chart.traces = {
        throughTime({nameOf(LongRate::Llr), Mark::LineAndDots, Ink::Orange}, paths, LongRate::Llr),
        throughTime({nameOf(LongRate::Beta0), Mark::LineAndDots, Ink::Blue}, paths, LongRate::Beta0)};
    chart.simulated = true;
    return {chart};
}

/// It keeps the last run, so that the generations play without waiting.
std::function<std::vector<Chart>(Lesson::Values)> searchCharts() {
    struct Run {
        std::optional<Landscape> landscape;
        Recording recording;
    };
    return [run = std::make_shared<Run>()](Lesson::Values v) {
        const Market& market = lessonSample().market();
        SeriesPlan plan = lessonSample().plan(CurveId::Pre);
        plan.method.seed = static_cast<std::uint64_t>(v[2]);
        const Date date = plan.dates(market).at(static_cast<std::size_t>(v[1]) - 1);
        if (!run->landscape || run->landscape->problem.date != date || run->landscape->method != plan.method) {
            run->landscape = surveyLandscape(problemInSeries(market, plan, date), plan.method);
            run->recording = recordEvolution(run->landscape->problem, plan.method);
        }

        const Landscape& landscape = *run->landscape;
        const std::vector<Generation>& generations = run->recording.generations;
        Chart chart = landscapeChart(
            Text::tr("This run ends at %1 times the lowest objective")
                .arg(run->recording.fit->summary.objective.total() / landscape.minima.front().objective, 2),
            landscape, false);
        Trace everyone{.name = Text::tr("Individuals"), .mark = Mark::Specks, .ink = Ink::White, .size = 3.4};
        for (const auto& [lambda1, lambda2, objective] :
             generations[std::min(static_cast<std::size_t>(v[0]), generations.size()) - 1].individuals)
            addPlace(everyone, landscape, {lambda1, lambda2}, objective);
        Trace lowest{Text::tr("Lowest possible"), Mark::Target, Ink::Red};
        addPlace(lowest, landscape, landscape.minima.front().coefficients.decays(),
                 landscape.minima.front().objective);
        chart.traces.insert(chart.traces.begin(), std::move(everyone));
        chart.traces.push_back(std::move(lowest));
        chart.simulated = true;
        return std::vector{chart};
    };
}

Lesson::Dial betaDial(Parameter beta, double start) {
    return {Text::tr("%1, %").arg(nameOf(beta)), {-15, 15, 0.1, 1}, start};
}

} // namespace

std::vector<Lesson> fittingLessons() {
    return {
        {.name = "svensson",
         .tab = Text::tr("Svensson's parameters"),
         .title = Text::tr("What each parameter does"),
         .idea = Text::tr(
             "Svensson's curve is a sum of four parts. β0 is where it ends, and β0 + β1 is where it "
             "starts. β2 and β3 each add a hump, and the decays λ1 and λ2 say where: near 1.8 ÷ λ years."),
         .formula = Text::verbatim("r(τ) = β0 + β1 g(λ1 τ) + β2 h(λ1 τ) + β3 h(λ2 τ)"),
         .symbols = Text::tr("τ is the term in years. g(x) = (1 − exp(−x)) ÷ x falls from 1 to 0, and h(x) "
                             "= g(x) − exp(−x) is a hump."),
         .exercise = Text::tr("Fit the quotes by hand: first the two ends, with β0 and β1, and then the "
                              "humps. Can you miss them by less than 15 bp?"),
         .question =
             Text::tr("Why can two curves fit the quotes equally well, and have very different values of β0?"),
         .answer = Text::tr("With a small λ2, its hump lies past the last quote. There a larger β3 makes "
                            "up for a smaller β0, and no quote tells them apart."),
         .dials = {betaDial(Parameter::Beta0, 10),
                   betaDial(Parameter::Beta1, -4),
                   betaDial(Parameter::Beta2, -6),
                   betaDial(Parameter::Beta3, 7),
                   {nameOf(Parameter::Lambda1), {0.02, 3, 0.01, 2}, 1.2},
                   {nameOf(Parameter::Lambda2), {0.02, 3, 0.01, 2}, 0.2}},
         .charts = parameterCharts},
        {.name = "longend",
         .tab = Text::tr("The long end"),
         .title = Text::tr("What holds the long end"),
         .idea = Text::tr(
             "The quotes stop at about ten years, and pensions run for sixty. Past the last quote every "
             "rate is an assumption. Left alone, the formula makes one by accident; an anchor states it."),
         .formula = Text::verbatim("f(T + h) = A + (f(T) − A) × e<sup>−a h</sup>"),
         .symbols = Text::tr("h years past the last liquid point T, the anchor's forward rate has faded "
                             "from the market's f(T) towards the long-run level A, at the speed a."),
         .exercise = Text::tr("Change the years of quotes, one at a time, and see which curve jumps. Then "
                              "move the long-run level: the quoted part hardly stirs."),
         .question =
             Text::tr("At a speed of 0.1, how long does the forward rate take to go halfway to its level?"),
         .answer = Text::tr("ln 2 ÷ 0.1, or about seven years. The spot rate is an average of forwards, so "
                            "it takes far longer."),
         .dials = {{Text::tr("Long-run level, %"), {5, 14, 0.1, 2}, 9},
                   {Text::tr("Speed, a year"), {0.02, 0.5, 0.01, 2}, 0.1},
                   {Text::tr("Years of quotes"), {3, 11}, 10}},
         .charts = longEndCharts},
        {.name = "weight",
         .tab = Text::tr("The stability weight"),
         .title = Text::tr("Why β0 jumps"),
         .idea = Text::tr("Very different values of β0 fit the quotes almost equally well. So it leaps "
                          "from month to month, and takes long liabilities with it. SUSEP's weight charges "
                          "the fit for leaving last month's long end."),
         .formula = Text::tr("Objective = (1 − w) × misfit + w × change of the long end"),
         .symbols = Text::tr("The misfit is against today's quotes, and the change is against last month's "
                             "curve. Both are squared. w is the weight."),
         .exercise = Text::tr("SUSEP's criterion is that β0 swing less than the last liquid rate. See how "
                              "little weight that takes, and what more of it does to the gap between them."),
         .question = Text::tr("If weight steadies β0, why not use a great deal of it?"),
         .answer = Text::tr("The curve would fit today's quotes worse, and its long end would stay "
                            "wherever the first month put it."),
         .dials = {{Text::tr("Stability weight"), {0, 0.3, 0.005, 3}, 0}},
         .charts = weightCharts},
        {.name = "search",
         .tab = Text::tr("The genetic search"),
         .title = Text::tr("How the genetic algorithm searches, and gets stuck"),
         .idea = Text::tr("Each white speck is a curve, placed by its two decays; the brighter the ground, "
                          "the better the fit. The best breed, so the crowd gathers in a valley. It ends "
                          "as a cross, because most mutants change only one of the two decays."),
         .formula = Text::tr("child = θ × father + (1 − θ) × mother + mutation"),
         .symbols = Text::tr("The parents are drawn from the best of their generation, and θ is a random "
                             "share. Now and then, noise is added to a parameter."),
         .exercise = Text::tr("Move through the generations, and see whether the crowd reaches the red "
                              "ring. Then try another month, or another draw."),
         .question = Text::tr(
             "Once the crowd is in the wrong valley, why do the arms of the cross not find the right one?"),
         .answer = Text::tr("Another valley needs other betas too. A mutant that reaches it keeps the old "
                            "ones, so it fits badly and leaves no children."),
         .dials = {{Text::tr("Generation"), {1, 120}, 1},
                   {Text::tr("Month number"), {1, 21}, 5},
                   {Text::tr("Draw"), {1, 20}, 1}},
         .charts = searchCharts()}};
}

} // namespace vertice::ui
