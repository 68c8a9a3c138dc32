#include "core/market/di1.h"
#include "core/study/sample/worked_examples.h"
#include "ui/pages/common/curve_traces.h"
#include "ui/pages/learn/lesson.h"

namespace vertice::ui {
namespace {

std::vector<Chart> shapesCharts(Lesson::Values v) {
    const SvenssonCurve curve{{.beta0 = v[1] / percentPerUnit,
                               .beta1 = (v[0] - v[1]) / percentPerUnit,
                               .beta2 = v[2] / percentPerUnit,
                               .lambda1 = 0.45},
                              Compounding::Annual};
    const auto line = [&curve](Trace look, Quantity quantity) {
        return sampled(std::move(look), curve, CurveId::Pre, quantity, {}, Term::years(30));
    };
    Chart chart{Text::tr("Spot and forward rates"),
                termAxis(),
                rateAxis(CurveId::Pre),
                {line({Text::tr("Spot"), Mark::Line, Ink::Blue}, Quantity::Spot),
                 line({Text::tr("Forward"), Mark::Dashed, Ink::Orange}, Quantity::Forward)}};
    chart.y.range = Interval{-1, 20};
    return {chart};
}

std::vector<Chart> di1Charts(Lesson::Values v) {
    const auto price = [](double percent, double days) {
        return Di1Contract::price(Rate::annual(percent / percentPerUnit), Term::businessDays(days));
    };
    const double now = price(v[0], v[1]);
    Chart chart{Text::tr("The PU is %1, and 1 bp more takes R$ %2 off it")
                    .arg(now, 2)
                    .arg(now - price(v[0] + percentPerUnit / basisPointsPerUnit, v[1]), 2),
                {.title = Text::tr("Business days to expiry"), .digits = {0}},
                {.title = Text::tr("PU, points"), .range = Interval{10'000, 104'000}},
                {{Text::tr("At this rate"), Mark::Line, Ink::Blue},
                 {Text::tr("At 100 bp more"), Mark::Dashed, Ink::Grey},
                 {.name = Text::tr("This contract"),
                  .mark = Mark::Dots,
                  .ink = Ink::Red,
                  .x = {v[1]},
                  .y = {now},
                  .size = 13}}};
    for (int days = 0; days <= 2520; days += 21) {
        chart.traces[0].add(days, price(v[0], days));
        chart.traces[1].add(days, price(v[0] + 1, days));
    }
    return {chart};
}

std::vector<Chart> ntnBCharts(Lesson::Values v) {
    const Money face = Money::reais(v[2]);
    const ExampleBond bond{static_cast<int>(v[1]), Rate::annual(v[0] / percentPerUnit), face};
    Chart payments{
        Text::tr("The coupons, in today's money"),
        termAxis(),
        {Text::verbatim("R$")},
        {{Text::tr("Coupon"), Mark::Stems, Ink::Sky}, {Text::tr("Present value"), Mark::Dots, Ink::Blue}}};
    Chart sum{Text::tr("The price is R$ %1, or %2% of the VNA")
                  .arg(bond.price().inReais(), 2)
                  .arg(bond.price() / face * percentPerUnit, 2),
              termAxis(),
              {Text::tr("Present value so far, R$")},
              {{Text::tr("Present value"), Mark::LineAndDots, Ink::Blue},
               {Text::verbatim("VNA"),
                Mark::Dashed,
                Ink::Strong,
                {0, bond.flows.back().term.inYears()},
                {v[2], v[2]}}}};
    for (Money soFar; const DiscountedFlow& flow : bond.flows) {
        soFar += flow.value();
        const Money coupon = bond.flows.front().amount; // the principal would dwarf them
        payments.traces[0].add(flow.term.inYears(), coupon.inReais());
        payments.traces[1].add(flow.term.inYears(), coupon.inReais() * (flow.value() / flow.amount));
        sum.traces[0].add(flow.term.inYears(), soFar.inReais());
    }
    return {payments, sum};
}

std::vector<Chart> durationCharts(Lesson::Values v) {
    const ExampleBond bond{static_cast<int>(v[0]), Rate::annual(0.06), Money::reais(1)};
    const auto change = [&bond](Money price) { return (price / bond.price() - 1) * percentPerUnit; };
    const double shift = v[1] / basisPointsPerUnit;
    Chart chart{Text::tr("The price moves %1%. A modified duration of %2 says %3%, and with convexity %4%")
                    .arg(change(bond.priceAfter(shift)), 2)
                    .arg(bond.sensitivity.modifiedDuration.value(), 2)
                    .arg(change(bond.byDuration(shift)), 2)
                    .arg(change(bond.byConvexity(shift)), 2),
                {.title = Text::tr("Change in the yield, bp"), .digits = {0}},
                {Text::tr("Change in the price, %")},
                {{Text::tr("True price"), Mark::Line, Ink::Blue},
                 {Text::tr("By duration"), Mark::Dashed, Ink::Orange},
                 {Text::tr("With a convexity of %1").arg(bond.sensitivity.convexity.value(), 1), Mark::Dotted,
                  Ink::Green},
                 {.mark = Mark::Dots,
                  .ink = Ink::Red,
                  .x = {v[1]},
                  .y = {change(bond.priceAfter(shift))},
                  .size = 13}}};
    for (int basisPoints = -400; basisPoints <= 400; basisPoints += 10) {
        const double moved = basisPoints / basisPointsPerUnit;
        chart.traces[0].add(basisPoints, change(bond.priceAfter(moved)));
        chart.traces[1].add(basisPoints, change(bond.byDuration(moved)));
        chart.traces[2].add(basisPoints, change(bond.byConvexity(moved)));
    }
    return {chart};
}

Lesson::Dial maturityDial(double start) {
    return {Text::tr("Year of maturity"), {2022, 2060}, start};
}

} // namespace

std::vector<Lesson> pricingLessons() {
    return {
        {.name = "shapes",
         .tab = Text::tr("Spot and forward"),
         .title = Text::tr("Spot and forward"),
         .idea = Text::tr("The spot rate is what money earns from today until a term. The forward rate is what "
                          "it earns at that moment, so the spot is the average of the forwards before it."),
         .formula = Text::verbatim(
             "(1 + r<sub>2</sub>)<sup>T2</sup> = (1 + r<sub>1</sub>)<sup>T1</sup> × (1 + f)<sup>T2 − T1</sup>"),
         .symbols = Text::tr("Investing until T2 must pay the same as investing until T1, and then at the "
                             "forward rate f. The chart has f for terms an instant apart."),
         .exercise = Text::tr("Set the hump to zero and put the short rate above the long one. The curve "
                              "inverts, and the forward passes below the spot."),
         .question = Text::tr("Why do the two lines cross exactly where the spot rate is highest?"),
         .answer = Text::tr("An average rises while each new value is above it, and falls once they are below "
                            "it. So it peaks where the two are equal."),
         .dials = {{Text::tr("Short rate, %"), {2, 15, 0.1, 2}, 5},
                   {Text::tr("Long rate, %"), {2, 15, 0.1, 2}, 10},
                   {Text::tr("Hump"), {-12, 12, 0.1, 1}, 10}},
         .charts = shapesCharts},
        {.name = "di1",
         .tab = Text::tr("Pricing a DI1"),
         .title = Text::tr("Pricing a DI1"),
         .idea = Text::tr(
             "A DI1 future is worth 100,000 points at expiry. It trades by its rate, and its price, the PU, is "
             "those points discounted at that rate. Each contract so gives one point of the curve."),
         .formula = Text::tr("PU = 100,000 ÷ (1 + r)<sup>n ÷ 252</sup>"),
         .symbols = Text::tr(
             "r is the annual rate, and n is the number of business days to expiry. One point is worth R$ 1."),
         .exercise = Text::tr("Go from 252 business days to 1260, and watch what one basis point is worth. "
                              "Then raise the rate."),
         .question = Text::tr("At 10% a year, what is the PU with 504 business days to go?"),
         .answer = Text::tr("That is two years: 100,000 ÷ 1.1² = 82,644.63."),
         .dials = {{Text::tr("Rate, % a year"), {2, 20, 0.05, 3}, 10},
                   {Text::tr("Business days"), {1, 2520}, 252}},
         .charts = di1Charts},
        {.name = "ntnb",
         .tab = Text::tr("Pricing an NTN-B"),
         .title = Text::tr("Pricing an NTN-B"),
         .idea =
             Text::tr("An NTN-B pays 6% a year in half-yearly coupons, on a face value, the VNA, that follows "
                      "the IPCA. Its rate is therefore a real one. This one is bought on 30 September 2021."),
         .formula =
             Text::tr("Price = VNA × [ Σ c ÷ (1 + y)<sup>n ÷ 252</sup> + 1 ÷ (1 + y)<sup>N ÷ 252</sup> ]"),
         .symbols = Text::tr("y is the real yield. Each coupon c is √1.06 − 1, or 2.956%, and is n business "
                             "days away. The maturity is N away."),
         .exercise = Text::tr("Find the yield at which the price equals the VNA. Then lengthen the bond, and "
                              "see how little of its price the principal is."),
         .question = Text::tr("At a yield of 6%, the coupon's own, why is the price above the VNA?"),
         .answer = Text::tr("The price includes the interest that has accrued since the last coupon. The buyer "
                            "will receive the whole of the next one."),
         .dials = {{Text::tr("Real yield, %"), {0, 12, 0.05, 4}, 5},
                   maturityDial(2035),
                   {Text::verbatim("VNA, R$"), {1000, 6000, 10, 2}, 3600}},
         .charts = ntnBCharts},
        {.name = "duration",
         .tab = Text::tr("Duration and convexity"),
         .title = Text::tr("Duration and convexity"),
         .idea =
             Text::tr("A bond's price falls as its yield rises, along a curve. Duration is the slope of "
                      "that curve, and convexity is its bend. This is an NTN-B at 6%, on 30 September 2021."),
         .formula = Text::verbatim("ΔP ÷ P ≈ −D × Δy + ½ × C × Δy²"),
         .symbols = Text::tr("D, the modified duration, is the mean term of the payments, weighted by present "
                             "value, over 1 + y. C is the convexity."),
         .exercise = Text::tr("Compare a move of 10 bp with one of 300, and then the bond of 2024 with that of "
                              "2060. See when duration alone is enough."),
         .question = Text::tr("Assets and liabilities have the same value and duration, and the liabilities "
                              "are more convex. What does a large move do?"),
         .answer = Text::tr("A loss, in either direction. The liabilities rise more than the assets when rates "
                            "fall, and fall less when rates rise."),
         .dials = {maturityDial(2050), {Text::tr("Move, bp"), {-400, 400, 10}, 200}},
         .charts = durationCharts}};
}

} // namespace vertice::ui
