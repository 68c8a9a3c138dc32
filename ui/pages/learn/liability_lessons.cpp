#include "core/results/movement_tables.h"
#include "core/study/published.h"
#include "core/study/sample/worked_examples.h"
#include "ui/charts/waterfall.h"
#include "ui/pages/common/curve_traces.h"
#include "ui/pages/learn/lesson.h"

namespace vertice::ui {
namespace {

std::vector<Chart> verdictCharts(Lesson::Values v) {
    const auto [date, vasicek] =
        std::ranges::max(vasicekByDuarte(CurveId::Ipca), {}, &std::pair<Date, VasicekCurve>::first);
    const SvenssonCurve svensson = lessonSample().market().officialIn(CurveId::Ipca, monthOf(date))->asCurve();
    const auto years = static_cast<int>(v[1]);
    Chart rates{Text::tr("The two curves"), termAxis(), rateAxis(CurveId::Ipca)};
    Chart values{{}, termAxis(), {Text::tr("Present value so far, R$")}};
    const auto add = [&](Model model, Ink ink, const Curve& curve) {
        rates.traces.push_back(sampled({nameOf(model), Mark::Line, ink}, curve, CurveId::Ipca, Quantity::Spot,
                                       Term::years(1), Term::years(years)));
        Trace& trace = values.traces.emplace_back(Trace{nameOf(model), Mark::Line, ink, {0}, {0}});
        CashFlows flows;
        for (int year = 1; year <= years; ++year) {
            flows.push_back({Term::years(year), Money::reais(100)});
            trace.add(year, presentValue(flows, curve).inReais());
        }
        trace.name = Text::tr("%1: R$ %2").arg(trace.name).arg(trace.y.back(), 0);
        return nameOf(Balance{presentValue(flows, curve), Money::reais(v[0])}.finding().value());
    };
    const Text bySvensson = add(Model::Svensson, Ink::Blue, svensson);
    values.title =
        Text::tr("Svensson: %1. Vasicek: %2.").arg(bySvensson).arg(add(Model::Vasicek, Ink::Orange, vasicek));
    values.traces.push_back({Text::tr("Carrying amount"), Mark::Dashed, Ink::Strong, {0, v[1]}, {v[0], v[0]}});
    return {rates, values};
}

std::vector<Chart> movementCharts(Lesson::Values v) {
    const auto [movement, steps] =
        movementOf({Rate::annual(0.05), Rate::annual(v[0] / percentPerUnit), v[1], v[2]});
    Chart chart = waterfallOf(tablesOfMovement(movement, steps).steps);
    chart.title = Text::tr("From R$ %1 to R$ %2 in a year")
                      .arg(movement.total.opening.inReais(), 2)
                      .arg(movement.total.closing.inReais(), 2);
    return {chart};
}

} // namespace

std::vector<Lesson> liabilityLessons() {
    return {
        {.name = "verdict",
         .tab = Text::tr("The test's verdict"),
         .title = Text::tr("How the model can reverse the adequacy test"),
         .idea =
             Text::tr("A pension of R$ 100 a year is discounted on the two IPCA curves that Duarte (2013) "
                      "published for June 2012. Their rates differ, and year by year the difference adds up."),
         .formula = Text::tr("surplus = carrying amount − Σ flow ÷ (1 + r(t))<sup>t</sup>"),
         .symbols = Text::tr("The sum is the current estimate, and r(t) is the curve's rate for t years. A "
                             "negative surplus calls for a complementary provision, the PCC."),
         .exercise = Text::tr("Find the carrying amounts for which the two curves disagree on the verdict. "
                              "Then shorten the pension, and see that range narrow."),
         .question = Text::tr("Which gives the larger current estimate: the higher curve, or the lower?"),
         .answer = Text::tr(
             "The lower. Money that earns less must be set aside in a larger amount to pay the same pension."),
         .dials = {{Text::tr("Carrying amount, R$"), {200, 2500, 10}, 1700},
                   {Text::tr("Years of pension"), {3, 80}, 50}},
         .charts = verdictCharts},
        {.name = "movement",
         .tab = Text::tr("Why the estimate moved"),
         .title = Text::tr("Why the estimate moved"),
         .idea = Text::tr("An indexed pension of R$ 100 a year for 30 years was valued at a real rate of 5%. A "
                          "year later the estimate is another. Each bar is one cause of the change, and "
                          "together they explain all of it."),
         .formula = Text::tr("closing = opening + interest − payments + indexation + revision + curve"),
         .symbols = Text::tr("Interest and payments were expected a year ago. The revision is valued at the "
                             "old rate, and the change of rate comes last."),
         .exercise = Text::tr("Put the new rate back at 5%, and the other two at zero. Then find the revision "
                              "that weighs as much as one point less of rate."),
         .question =
             Text::tr("With no surprise at all, R$ 100 is paid. Why does the estimate fall by only R$ 23?"),
         .answer = Text::tr(
             "Every payment that is left is a year nearer. That adds 5% of R$ 1,537, or R$ 77, of interest."),
         .dials = {{Text::tr("New real rate, %"), {2, 8, 0.05, 2}, 4.5},
                   {Text::tr("Inflation, %"), {0, 15, 0.1, 2}, 4},
                   {Text::tr("Revision of the flows, %"), {-15, 15, 0.5, 2}, -3}},
         .charts = movementCharts}};
}

} // namespace vertice::ui
