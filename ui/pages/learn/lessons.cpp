#include "core/liabilities/adequacy.h"
#include "core/liabilities/discounting.h"
#include "core/study/published.h"
#include "core/study/sample/sample.h"
#include "ui/pages/calibration/landscape_chart.h"
#include "ui/pages/common/curve_traces.h"
#include "ui/pages/common/factor_settings.h"
#include "ui/pages/common/series_traces.h"
#include "ui/pages/learn/lesson.h"
#include "ui/pages/stress/stress_charts.h"

namespace vertice::ui {
namespace {

using Values = Lesson::Values;

const Study& lessonSample() {
    static const Study sample = sampleStudy();
    return sample;
}

Trace annualCurve(Trace look, const Coefficients& coefficients, Quantity quantity = Quantity::Spot) {
    return sampled(std::move(look), SvenssonCurve{coefficients, Compounding::Annual}, CurveId::Pre, quantity,
                   {}, Term::years(30));
}

Chart shapesChart(Values v) {
    const Coefficients curve{.beta0 = v[1] / percentPerUnit,
                             .beta1 = (v[0] - v[1]) / percentPerUnit,
                             .beta2 = v[2] / percentPerUnit,
                             .lambda1 = 0.45};
    Chart chart{Text::tr("Spot and forward rates"),
                termAxis(),
                rateAxis(CurveId::Pre),
                {annualCurve({Text::tr("Spot"), Mark::Line, Ink::Blue}, curve),
                 annualCurve({Text::tr("Forward"), Mark::Dashed, Ink::Orange}, curve, Quantity::Forward)}};
    chart.y.range = Interval{-1, 20};
    return chart;
}

Chart parametersChart(Values v) {
    const Coefficients all{
        v[0] / percentPerUnit, v[1] / percentPerUnit, v[2] / percentPerUnit, v[3] / percentPerUnit, v[4], v[5]};
    Chart chart{Text::tr("The curve is the sum of its four parts"), termAxis(), rateAxis(CurveId::Pre)};
    constexpr std::array inks{Ink::Grey, Ink::Orange, Ink::Green, Ink::Purple};
    for (std::size_t i = 0; i < inks.size(); ++i) {
        Coefficients::Array part{0, 0, 0, 0, all.lambda1, all.lambda2};
        part[i] = all.toArray()[i];
        chart.traces.push_back(
            annualCurve({nameOf(static_cast<Parameter>(i)), Mark::Dashed, inks[i]}, Coefficients::from(part)));
    }
    chart.traces.push_back(annualCurve({Text::tr("Curve"), Mark::Line, Ink::Blue}, all));
    return chart;
}

Chart weightChart(Values v) {
    SeriesPlan plan = lessonSample().plan(CurveId::Pre);
    plan.method.weight = v[0];
    const Series series = fitSeries(lessonSample().market(), plan);
    const LongRatePaths paths = pathsOf(series);
    const Steadiness swings = steadinessOf(series, Stage::All);
    Chart chart = chartThroughTime(Text::tr("β0 swings by %1 points, and the last liquid rate by %2")
                                       .arg(swings.beta0.value(), 2)
                                       .arg(swings.llr.value(), 2),
                                   plan, paths.dates);
    chart.zones.clear();
    chart.y.range = Interval{3, 14};
    chart.traces = {
        throughTime({nameOf(LongRate::Llr), Mark::LineAndDots, Ink::Orange}, paths, LongRate::Llr),
        throughTime({nameOf(LongRate::Beta0), Mark::LineAndDots, Ink::Blue}, paths, LongRate::Beta0)};
    chart.simulated = true;
    return chart;
}

/// It keeps the last run, so that the generations play without waiting.
std::function<Chart(Values)> searchChart() {
    struct Run {
        std::optional<Landscape> landscape;
        Recording recording;
    };
    return [run = std::make_shared<Run>()](Values v) {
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
        return chart;
    };
}

Chart factorsChart(Values v) {
    const Study& sample = lessonSample();
    static const HjmModel model =
        analyseFactors(historyOf(sample.market(), sample.plan(CurveId::Pre), {})).model(Tail::Flat);
    const Shock shock{withXi({.holdingDays = 21}, model, {v[0], v[1], v[2]}), model};
    Chart chart = shockChart({.shock = shock}, model.vertices.back());
    for (Trace& trace : chart.traces)
        trace.hiddenAtFirst = false;
    chart.zones.clear();
    chart.y.range = Interval{-220, 220};
    chart.simulated = true;
    return chart;
}

Chart pathsChart(Values v) {
    constexpr int months = 240;
    const ContinuousVasicek model{v[0], 0.06, v[1] / percentPerUnit};
    Chart chart{Text::tr("Twenty possible futures of the short rate"),
                {Text::tr("Years from now")},
                {Text::tr("% a year")}};
    const auto add = [&](Trace trace, const ContinuousVasicek& of, std::uint64_t stream) {
        Random random{1, stream};
        for (double month = 0;
             const double rate : of.path(v[2] / percentPerUnit, Term::months(1), months, random))
            trace.add(Term::months(month++).inYears(), rate * percentPerUnit);
        chart.traces.push_back(std::move(trace));
    };
    for (std::uint64_t path = 0; path < 20; ++path)
        add(path == 0 ? Trace{Text::tr("One path"), Mark::Thin, Ink::Blue}
                      : Trace{Text::tr("Others"), Mark::Hair, Ink::Blue},
            model, path);
    add({Text::tr("Expected"), Mark::Line, Ink::Red}, {model.reversion, model.mean}, 0);
    chart.y.range = Interval{-8, 22};
    chart.simulated = true;
    return chart;
}

Chart verdictChart(Values v) {
    const auto [date, vasicek] =
        std::ranges::max(vasicekByDuarte(CurveId::Ipca), {}, &std::pair<Date, VasicekCurve>::first);
    const SvenssonCurve svensson = lessonSample().market().officialIn(CurveId::Ipca, monthOf(date))->asCurve();
    const auto years = static_cast<int>(v[1]);
    Chart chart{{}, termAxis(), {Text::tr("Present value so far, R$")}};
    const auto add = [&](Model model, Ink ink, const Curve& curve) {
        Trace& trace = chart.traces.emplace_back(Trace{nameOf(model), Mark::Line, ink, {0}, {0}});
        CashFlows flows;
        for (int year = 1; year <= years; ++year) {
            flows.push_back({Term::years(year), Money::reais(100)});
            trace.add(year, presentValue(flows, curve).inReais());
        }
        return nameOf(Balance{presentValue(flows, curve), Money::reais(v[0])}.finding().value());
    };
    const Text bySvensson = add(Model::Svensson, Ink::Blue, svensson);
    chart.title =
        Text::tr("Svensson: %1. Vasicek: %2.").arg(bySvensson).arg(add(Model::Vasicek, Ink::Orange, vasicek));
    chart.traces.push_back({Text::tr("Carrying amount"), Mark::Dashed, Ink::Strong, {0, v[1]}, {v[0], v[0]}});
    return chart;
}

Lesson::Dial betaDial(Parameter beta, double start) {
    return {Text::tr("%1, %").arg(nameOf(beta)), {-15, 15, 0.1, 1}, start};
}

} // namespace

std::vector<Lesson> allLessons() {
    const NumberRange deviations{-3, 3, 0.05, 2};
    return {
        {"shapes",
         Text::tr("Shapes"),
         Text::tr("Spot and forward"),
         Text::tr("The spot rate is what money earns from today until a term. The forward rate is what it "
                  "earns at that moment, so the "
                  "spot is the average of the forwards before it. Where the curve rises the forward lies above "
                  "it, and they cross at "
                  "the top of a hump. Put the short rate above the long one to invert the curve."),
         {{Text::tr("Short rate, %"), {2, 15, 0.1, 1}, 5},
          {Text::tr("Long rate, %"), {2, 15, 0.1, 1}, 10},
          {Text::tr("Hump"), {-12, 12, 0.1, 1}, 10}},
         shapesChart},
        {"svensson",
         Text::verbatim("Svensson"),
         Text::tr("What each parameter does"),
         Text::tr("β0 is where the curve ends, and β0 + β1 is where it starts. β2 and β3 each add a hump, and "
                  "the decays λ1 and λ2 say "
                  "where: near 1.8 ÷ λ years. Make λ2 small and its hump moves out past the last quotes, where "
                  "it can trade places "
                  "with β0 unnoticed."),
         {betaDial(Parameter::Beta0, 10),
          betaDial(Parameter::Beta1, -4),
          betaDial(Parameter::Beta2, -6),
          betaDial(Parameter::Beta3, 7),
          {nameOf(Parameter::Lambda1), {0.02, 3, 0.01, 2}, 1.2},
          {nameOf(Parameter::Lambda2), {0.02, 3, 0.01, 2}, 0.2}},
         parametersChart},
        {"weight",
         Text::tr("The weight"),
         Text::tr("Why β0 jumps"),
         Text::tr(
             "The quotes stop at about ten years, and very different values of β0 fit them almost equally "
             "well. So with no weight it "
             "leaps from month to month, and takes long liabilities with it. The weight charges the fit for "
             "leaving last month's "
             "long end. Raise it until β0 swings less than the last liquid rate: that is SUSEP's criterion."),
         {{Text::tr("Stability weight"), {0, 0.3, 0.005, 3}, 0}},
         weightChart},
        {"search",
         Text::tr("The search"),
         Text::tr("How the genetic algorithm searches, and gets stuck"),
         Text::tr("Each white speck is one curve, placed by its two decays; the brighter the ground, the "
                  "better the fit. In each generation "
                  "the best survive and breed, so the crowd gathers in a valley. It need not be the deepest, "
                  "and once all are in it none "
                  "finds the way out. Move through the generations, then try another month or seed."),
         {{Text::tr("Generation"), {1, 120}, 1},
          {Text::tr("Month number"), {1, 21}, 5},
          {Text::tr("Seed"), {1, 20}, 1}},
         searchChart()},
        {"factors",
         Text::tr("Factors"),
         Text::tr("Level, slope and curvature"),
         Text::tr("Nearly every move of a curve is a mix of three: all rates together, long against short, and "
                  "the middle against the "
                  "ends. Each slider is in standard deviations over a month. See how much more one deviation "
                  "of level does than one of "
                  "curvature, and when their sum leaves the band of likely moves."),
         {{nameOf(Factor::Level), deviations, 1},
          {nameOf(Factor::Slope), deviations, 2},
          {nameOf(Factor::Curvature), deviations, 2}},
         factorsChart},
        {"vasicek",
         Text::verbatim("Vasicek"),
         Text::tr("Paths that return to a mean"),
         Text::tr("In Vasicek's model the short rate is shaken at random and pulled back to its mean, here 6%. "
                  "With a strong pull it soon "
                  "forgets where it started, and so its long rates come from history and hardly follow today's "
                  "market. Take the pull "
                  "away, and the paths wander off."),
         {{Text::tr("Pull, a year"), {0, 2, 0.01, 2}, 0.3},
          {Text::tr("Volatility, %"), {0, 4, 0.1, 1}, 1.5},
          {Text::tr("Starting rate, %"), {0, 16, 0.1, 1}, 13}},
         pathsChart},
        {"verdict",
         Text::tr("The verdict"),
         Text::tr("How the model can reverse the adequacy test"),
         Text::tr("A pension of R$ 100 a year is discounted on the two IPCA curves that Duarte (2013) "
                  "published for June 2012. Their rates differ, and year by year the difference adds up. Any "
                  "carrying amount between the ends of the two lines is a surplus under one curve and a "
                  "deficit under the other. Shorten the pension, and that gap narrows."),
         {{Text::tr("Carrying amount, R$"), {200, 2500, 10}, 1700},
          {Text::tr("Years of pension"), {3, 80}, 50}},
         verdictChart}};
}

} // namespace vertice::ui
