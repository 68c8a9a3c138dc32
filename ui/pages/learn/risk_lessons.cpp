#include "core/study/sample/worked_examples.h"
#include "ui/pages/learn/lesson.h"
#include "ui/pages/stress/stress_charts.h"

namespace vertice::ui {
namespace {

Shock shockOf(Lesson::Values factors, int holdingDays) {
    const HjmModel model = exampleFactors();
    return {withXi({.holdingDays = holdingDays}, model, {factors[0], factors[1], factors[2]}), model};
}

Chart chartOfShock(const Shock& shock) {
    Chart chart = shockChart({.shock = shock}, shock.model().vertices.back());
    chart.zones.clear();
    chart.simulated = true;
    return chart;
}

std::vector<Chart> factorCharts(Lesson::Values v) {
    Chart sum = chartOfShock(shockOf(v, 21));
    Chart parts{Text::tr("The three factors"), sum.x, sum.y};
    parts.y.range = Interval{-190, 190};
    for (Trace trace : sum.traces) {
        if (std::exchange(trace.hiddenAtFirst, false)) {
            trace.mark = Mark::Line;
            parts.traces.push_back(trace);
        }
    }
    std::erase_if(sum.traces, [](const Trace& trace) { return trace.hiddenAtFirst; });
    sum.title = Text::tr("Their sum, over a month's likely moves");
    sum.y.range = Interval{-320, 320};
    return {parts, sum};
}

std::vector<Chart> scenarioCharts(Lesson::Values v) {
    const Shock shock = shockOf(v, static_cast<int>(v[3]));
    Chart move = chartOfShock(shock);
    std::erase_if(move.traces, [](const Trace& trace) { return trace.hiddenAtFirst; });
    move.title = Text::tr("%1 standard deviations. Chance of more, in any direction: %2")
                     .arg(shock.distance(), 2)
                     .arg(oddsText(shock.probability()));

    const Market& market = lessonSample().market();
    const SeriesPlan& plan = lessonSample().plan(CurveId::Pre);
    const StressTest test{.base = marketCurveOn(market, plan, plan.dates(market).back()), .shock = shock};
    Chart curves = curvesChart(test, CurveId::Pre, shock.model().vertices.back());
    const Term term = Term::years(5);
    const DiscountedFlow bond{CurveId::Pre, term, Money::reais(1000), test.base.at(term)};
    curves.title = Text::tr("A five-year LTN moves by %1%")
                       .arg((bond.valueShifted(shock.at(term)) / bond.value() - 1) * percentPerUnit, 2);
    curves.simulated = true;
    return {move, curves};
}

std::vector<Chart> varCharts(Lesson::Values v) {
    const VarBacktest test = exampleBacktest(v[1], {.confidence = v[0] / percentPerUnit, .window = 500});
    const auto exceedancesBy = [&test](VarMethod method) {
        return std::ranges::find(test.methods, method, &MethodCoverage::method)->exceedances;
    };
    Chart chart = lossesChart(test);
    std::erase_if(chart.traces, [](const Trace& trace) {
        return trace.name.english() == nameOf(VarMethod::Normal).english();
    });
    chart.traces.back().name = Text::tr("Past the filtered VaR");
    const MoneyUnit unit = MoneyUnit::fitting(test.periods.back().valueAtRisk(VarMethod::Filtered));
    Trace& ofPlain = chart.traces.emplace_back(Trace{Text::tr("Past the plain VaR"), Mark::Rings, Ink::Orange});
    for (const TestedPeriod& period : test.periods)
        if (period.exceeds(VarMethod::Historical))
            ofPlain.add(axisValue(period.end), unit.of(period.loss));
    chart.title = Text::tr("Exceedances: %1 expected, %2 of the filtered VaR and %3 of the plain one")
                      .arg(test.methods.front().expected, 1)
                      .arg(exceedancesBy(VarMethod::Filtered))
                      .arg(exceedancesBy(VarMethod::Historical));
    chart.simulated = true;
    return {chart};
}

std::vector<Chart> pathCharts(Lesson::Values v) {
    constexpr int months = 240;
    const ContinuousVasicek model{v[0], 0.06, v[1] / percentPerUnit};
    const auto pathOf = [&v](const ContinuousVasicek& of, std::uint64_t stream) {
        Random random{1, stream};
        return of.path(v[2] / percentPerUnit, Term::months(1), months, random);
    };
    const auto drawn = [](Trace trace, const std::vector<double>& rates) {
        for (double month = 0; const double rate : rates)
            trace.add(Term::months(month++).inYears(), rate * percentPerUnit);
        return trace;
    };
    Chart futures{Text::tr("Twenty possible futures of the short rate"),
                  {Text::tr("Years from now")},
                  {.title = Text::tr("% a year"), .range = Interval{-8, 22}}};
    futures.simulated = true;
    Chart one = futures;
    const std::vector<double> first = pathOf(model, 0);
    futures.traces.push_back(drawn({Text::tr("One path"), Mark::Thin, Ink::Blue}, first));
    for (std::uint64_t path = 1; path < 20; ++path)
        futures.traces.push_back(drawn({Text::tr("Others"), Mark::Hair, Ink::Blue}, pathOf(model, path)));
    futures.traces.push_back(
        drawn({Text::tr("Expected"), Mark::Line, Ink::Red}, pathOf({model.reversion, model.mean}, 0)));

    one.title = Text::tr("The long rates along that path");
    one.traces.push_back(drawn({Text::tr("Short rate"), Mark::Thin, Ink::Blue}, first));
    for (const auto& [years, ink] : {std::pair{5, Ink::Green}, {30, Ink::Orange}}) {
        std::vector<double> rates;
        rates.reserve(first.size());
        for (const double shortRate : first)
            rates.push_back(-std::log(model.discount(shortRate, Term::years(years))) / years);
        one.traces.push_back(drawn({Text::tr("%1 years").arg(years), Mark::Line, ink}, rates));
    }
    return {futures, one};
}

Lesson::Dial factorDial(Factor factor, double start) {
    return {nameOf(factor), {-3, 3, 0.05, 2}, start};
}

} // namespace

std::vector<Lesson> riskLessons() {
    return {
        {.name = "factors",
         .tab = Text::tr("Level, slope and curvature"),
         .title = Text::tr("Level, slope and curvature"),
         .idea = Text::tr(
             "Nearly every move of a curve is a mix of three: all rates together, long against short, and the "
             "middle against the ends. Principal components find them in a history. These three are invented."),
         .formula = Text::tr("move(T) = a × level(T) + b × slope(T) + c × curvature(T)"),
         .symbols = Text::tr("Each shape is one standard deviation of its factor over a month. a, b and c are "
                             "the sliders, and are uncorrelated."),
         .exercise = Text::tr("Set two factors to zero, to see the third alone. Then build a move that raises "
                              "the short rates and leaves the long ones still."),
         .question = Text::tr("A book has no DV01 in total. Is it safe from these moves?"),
         .answer = Text::tr("Only from the level, and roughly. If its assets and liabilities lie at different "
                            "terms, slope and curvature still move it."),
         .dials = {factorDial(Factor::Level, 1.5), factorDial(Factor::Slope, 2.5),
                   factorDial(Factor::Curvature, 3)},
         .charts = factorCharts},
        {.name = "scenario",
         .tab = Text::tr("From factors to a scenario"),
         .title = Text::tr("From factors to a scenario"),
         .idea = Text::tr("Three numbers and a horizon give a shock at every term. Added to today's curve it "
                          "reprices any bond, and the model also says how rare it is. In Stress, dragging "
                          "handles finds these numbers for you."),
         .formula = Text::tr("shock(T) = h μ(T) + √h × Σ σ<sub>j</sub>(T) ξ<sub>j</sub>"),
         .symbols = Text::tr("h is the horizon in years, σ is each factor's volatility and ξ is its slider. μ "
                             "is the small drift that rules out arbitrage in the HJM model."),
         .exercise = Text::tr("Find a scenario that costs the LTN 5%, and then the likeliest one that does."),
         .question = Text::tr("The horizon becomes four times as long, and the sliders stay. What happens to "
                              "the shock and to its chance?"),
         .answer = Text::tr("The shock about doubles, since it grows with the root of time. Its chance stays, "
                            "since it is as many deviations as before."),
         .dials = {factorDial(Factor::Level, 2),
                   factorDial(Factor::Slope, -1.5),
                   factorDial(Factor::Curvature, 0),
                   {Text::tr("Business days"), {1, 252}, 21}},
         .charts = scenarioCharts},
        {.name = "var",
         .tab = Text::tr("VaR and its backtest"),
         .title = Text::tr("VaR and its backtest"),
         .idea = Text::tr(
             "A 99% VaR is a loss that should be exceeded on one day in a hundred. A backtest counts those "
             "days. Here R$ 1 million in a five-year bond goes through simulated years with two crises."),
         .formula = Text::tr("filtered move = past move × volatility today ÷ volatility then"),
         .symbols = Text::tr("The plain VaR is a quantile of the losses under the last 500 daily moves. The "
                             "filtered one first scales each move to today's volatility."),
         .exercise = Text::tr("Set the crises to 1, so that there are none, and then to 5. See which line "
                              "rises in time, and which stays high long after."),
         .question =
             Text::tr("A VaR has just the expected number of exceedances, all in one month. Is it a good one?"),
         .answer = Text::tr("No. It was too low in the crisis and too high otherwise. Kupiec's test only "
                            "counts exceedances; Christoffersen's finds them bunched."),
         .dials = {{Text::tr("Confidence, %"), {90, 99.5, 0.5, 1}, 99},
                   {Text::tr("Crises, × usual volatility"), {1, 5, 0.1, 1}, 3}},
         .charts = varCharts},
        {.name = "vasicek",
         .tab = Text::tr("Vasicek's model"),
         .title = Text::tr("Paths that return to a mean"),
         .idea = Text::tr("In Vasicek's model the short rate is shaken at random and pulled back to its mean, "
                          "here 6%. A long rate is close to the average short rate that is expected until its "
                          "term, so it moves much less."),
         .formula = Text::verbatim("dr = a (b − r) dt + σ dW"),
         .symbols = Text::tr(
             "r is the short rate, b its mean, a the pull and σ the volatility. dW is the random shake."),
         .exercise = Text::tr("Raise the pull and move the starting rate: the 30-year rate hardly notices. "
                              "Then take the pull away, and the paths wander off."),
         .question = Text::tr("Why does a pension's value under this model hardly follow the market?"),
         .answer = Text::tr("Its long rates stay near the mean, which comes from history. Today's market only "
                            "enters through the short rate, which is soon forgotten."),
         .dials = {{Text::tr("Pull, a year"), {0, 2, 0.01, 2}, 0.3},
                   {Text::tr("Volatility, %"), {0, 4, 0.1, 2}, 1.5},
                   {Text::tr("Starting rate, %"), {0, 16, 0.1, 2}, 13}},
         .charts = pathCharts}};
}

} // namespace vertice::ui
