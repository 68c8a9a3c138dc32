#include "core/curves/interpolated.h"
#include "core/curves/smith_wilson.h"
#include "core/liabilities/closings/frozen_test.h"
#include "core/liabilities/closings/surplus_movement.h"
#include "tests/support/support.h"

#include <numeric>

namespace vertice::test {
namespace {

std::shared_ptr<const Curve> flatCurve(double fraction) {
    return std::make_shared<SvenssonCurve>(Coefficients{fraction}, Compounding::Annual);
}

/// What `curve` expects to be in force after `months`, exactly so at whole months.
std::shared_ptr<const Curve> expectedAfter(const Curve& curve, int months) {
    Points points;
    for (int month = 1; month <= 600; ++month) {
        const double discount =
            curve.discount(Term::months(months + month)) / curve.discount(Term::months(months));
        points.push_back({Term::months(month), Rate::continuous(-std::log(discount) * 12 / month)});
    }
    return std::make_shared<FlatForwardCurve>(points);
}

FlowGroup periodic(const std::string& name, const std::vector<double>& amounts,
                   DueKind kind = DueKind::YearNumber, int first = 1) {
    std::vector<Flow> flows;
    for (const double amount : amounts)
        flows.push_back({Index::Ipca, {kind, first++}, Money::reais(amount)});
    return {name, flows};
}

Adequacy testedOn(Date date, const std::shared_ptr<const Curve>& curve, const LiabilityOptions& options) {
    CurveSet curves{.date = date};
    curves.curves[CurveId::Ipca] = {.curve = curve, .quotedTo = Term::years(2)};
    return testAdequacy(liabilitiesOn(date, options), curves, options);
}

std::vector<double> anyAmounts(int fewest, int most) {
    std::vector<double> amounts(static_cast<std::size_t>(anyInteger(fewest, most)));
    std::ranges::generate(amounts, [] { return anyNumber(-200, 1000); });
    return amounts;
}

LiabilityOptions anyLiabilities() {
    LiabilityOptions options{.timing = static_cast<Timing>(anyInteger(0, 2)),
                             .offsetAll = anyInteger(0, 3) == 0,
                             .heldToMaturityGain = Money::reais(anyNumber(0, 500))};
    for (const char* name : {"a", "b", "c", "d"}) {
        if (anyInteger(0, 3) == 0 && !options.flows.empty())
            continue;
        options.flows.push_back(periodic(name, anyAmounts(1, 40),
                                         anyInteger(0, 1) == 0 ? DueKind::YearNumber : DueKind::MonthNumber));
        options.books[name] = {.accounts = lumped(Money::reais(anyNumber(0, 9000))),
                               .pool = anyInteger(0, 1) == 0 ? "" : "set",
                               .spreadBasisPoints = anyNumber(-50, 100)};
    }
    return options;
}

bool isNear(Money a, Money b) {
    return std::abs((a - b).inReais()) < 1e-6;
}

} // namespace

TEST_CASE("Five flows of 1,000 at 6%, and a year later four of 1,100 at 7%, move as the method's check says") {
    const Adequacy opening =
        testedOn(day("2023-12-31"), flatCurve(0.06), {.flows = {periodic("a", std::vector<double>(5, 1000))}});
    const Adequacy closing =
        testedOn(day("2024-12-31"), flatCurve(0.07), {.flows = {periodic("a", std::vector<double>(4, 1100))}});
    const GroupMovement total = movementBetween(opening, closing, {{Index::Ipca, 4}}).total;
    CHECK(total.opening.inReais() == within(4212.36, 0.005));
    CHECK(total.interest.inReais() == within(252.74, 0.005));
    CHECK(total.payments.inReais() == -1000);
    CHECK(total.indexation.inReais() == within(138.60, 0.005));
    CHECK(total.flows.inReais() == within(207.91, 0.005));
    CHECK(total.curve.whole.inReais() == within(-85.68, 0.005));
    CHECK(total.closing.inReais() == within(3725.93, 0.005));

    const auto effectAt = [](int years) { return 1100 * (std::pow(1.07, -years) - std::pow(1.06, -years)); };
    CHECK(total.curve.quoted.value().inReais() == Approx(effectAt(1) + effectAt(2)));
    CHECK(total.curve.extrapolated.value().inReais() == Approx(effectAt(3) + effectAt(4)));
    CHECK(total.curve.byKeyTerm[2].inReais() == Approx(effectAt(3) + effectAt(4) / 2));
    CHECK_THAT(movementBetween(opening, closing, {}).warnings.at(0).english(), Contains("IPCA"));
}

TEST_CASE("1,890 in three years, locked in at 10%, has the accumulated effects of the method's check at 5%") {
    const auto dueIn = [](int years) {
        return LiabilityOptions{.flows = {periodic("a", {1890}, DueKind::YearNumber, years)}};
    };
    const Adequacy lockedIn = testedOn(day("2021-12-31"), flatCurve(0.10), dueIn(3));
    for (const auto& [year, effect] : {std::pair{1, 152.30}, {2, 81.82}, {3, 0.0}}) {
        const Adequacy later =
            testedOn(makeDate(2021 + year, 12, 31).value(), flatCurve(0.05), dueIn(3 - year));
        CHECK((later.total.balance.estimate - estimatesAtLockedInRates(lockedIn, later).at(0).value())
                  .inReais() == within(effect, 0.005));
    }
}

TEST_CASE("Whatever changes, the steps add up to the estimate, the surplus and the PCC") {
    forAll("groups come and go, with their own spreads and offsetting", [] {
        const Date from = anyDate();
        const Adequacy opening =
            testedOn(from, std::make_shared<SvenssonCurve>(humped, Compounding::Continuous), anyLiabilities());
        const Adequacy closing = testedOn(from + std::chrono::days{anyInteger(5, 900)},
                                          flatCurve(anyNumber(0, 0.15)), anyLiabilities());
        const Movement movement = movementBetween(opening, closing, {{Index::Ipca, anyNumber(-5, 20)}});
        for (const GroupMovement& one : movement.groups) {
            RC_ASSERT(
                isNear(one.opening + one.interest + one.payments + one.indexation + one.flows + one.curve.whole,
                       one.closing));
            RC_ASSERT(
                isNear(*one.curve.quoted + *one.curve.extrapolated + one.curve.ofSpread, one.curve.whole));
            RC_ASSERT(
                isNear(std::reduce(one.curve.byKeyTerm.begin(), one.curve.byKeyTerm.end()), one.curve.whole));
        }
        const std::vector<StepEffect> steps = stepsOf(movement, opening, closing);
        for (const auto part : {&StepEffect::estimate, &StepEffect::surplus, &StepEffect::pcc}) {
            Money sum;
            for (const StepEffect& step : std::span{steps}.first(steps.size() - 1))
                sum += (step.*part).value_or(Money{});
            RC_ASSERT(std::abs((sum - *(steps.back().*part)).inReais()) < 0.005);
        }
        RC_ASSERT(isNear(*steps.front().estimate, opening.total.balance.estimate));
        RC_ASSERT(isNear(*steps.back().estimate, closing.total.balance.estimate));
    });
}

TEST_CASE("With the flows and the curve as expected, only interest and payments remain") {
    forAll("at the end of their months or in advance", [] {
        const int months = anyInteger(1, 24);
        const std::vector<double> amounts = anyAmounts(months + 1, 200);
        const Timing timing = anyInteger(0, 1) == 0 ? Timing::End : Timing::Start;
        const auto curve = std::make_shared<SvenssonCurve>(humped, Compounding::Continuous);
        const Month start = monthOf(anyDate());
        const GroupMovement total =
            movementBetween(
                testedOn(lastDayOf(start), curve,
                         {.flows = {periodic("a", amounts, DueKind::MonthNumber)}, .timing = timing}),
                testedOn(
                    lastDayOf(start + std::chrono::months{months}), expectedAfter(*curve, months),
                    {.flows = {periodic("a", {amounts.begin() + months, amounts.end()}, DueKind::MonthNumber)},
                     .timing = timing}),
                {{Index::Ipca, 0}})
                .total;
        RC_ASSERT(isNear(total.flows, {}) && isNear(total.curve.whole, {}) && isNear(total.indexation, {}));
        RC_ASSERT(
            isNear(-total.payments, Money::reais(std::reduce(amounts.begin(), amounts.begin() + months))));
    });
}

TEST_CASE("A calendar year's flow is paid at that year's end, however many business days the year has") {
    const auto fromYear = [](int first) {
        std::vector<Flow> flows;
        for (int year = first; year <= 2030; ++year)
            flows.push_back({Index::Ipca, Due::inYear(year), Money::reais(100)});
        return LiabilityOptions{.flows = {{"a", flows}}};
    };
    REQUIRE(Term::between(day("2019-12-31"), day("2020-12-31"), DayCount::Business252) != Term::years(1));
    for (const int year : {2019, 2020, 2025, 2026}) {
        const GroupMovement total =
            movementBetween(testedOn(makeDate(year - 1, 12, 31).value(), flatCurve(0.06), fromYear(year)),
                            testedOn(makeDate(year, 12, 31).value(), flatCurve(0.06), fromYear(year + 1)),
                            {{Index::Ipca, 0}})
                .total;
        CHECK(total.payments.inReais() == -100);
        CHECK(total.flows.inReais() == within(0, 1e-9));
    }
}

TEST_CASE(
    "Of flows on a Sunday's base date and the Monday after, which have one term, only the first is paid") {
    const Flow sunday{Index::Ipca, Due::on(day("2024-06-30")), Money::reais(30)};
    const Flow monday{Index::Ipca, Due::on(day("2024-07-01")), Money::reais(70)};
    const GroupMovement total =
        movementBetween(
            testedOn(day("2023-12-31"), flatCurve(0.06), {.flows = {{"a", std::vector{sunday, monday}}}}),
            testedOn(day("2024-06-30"), flatCurve(0.06), {.flows = {{"a", std::vector{monday}}}}), {})
            .total;
    CHECK(total.payments.inReais() == Approx(-30));
    CHECK(total.flows.inReais() == within(0, 1e-9));
}

TEST_CASE("A group that goes leaves through the revised flows, and a new one comes through them") {
    const Adequacy opening =
        testedOn(day("2023-12-31"), flatCurve(0.1), {.flows = {periodic("old", {0, 121})}});
    const Adequacy closing = testedOn(day("2024-12-31"), flatCurve(0.25), {.flows = {periodic("new", {55})}});
    const Movement movement = movementBetween(opening, closing, {{Index::Ipca, 10}});
    REQUIRE(movement.groups.size() == 2);
    CHECK(movement.groups[0].presence() == Presence::Came);
    CHECK(movement.groups[0].flows.inReais() == Approx(50));
    CHECK(movement.groups[0].curve.whole.inReais() == Approx(44 - 50));
    CHECK(movement.groups[1].presence() == Presence::Went);
    CHECK(movement.groups[1].flows.inReais() == Approx(-121));
}

TEST_CASE("A spread is added to its own group's rates, and its change is told apart from the curve's") {
    LiabilityOptions options{.flows = {periodic("a", {0, 112.36}), periodic("b", {105})}};
    const Adequacy opening = testedOn(day("2023-12-31"), flatCurve(0.05), options);
    options.books["a"].spreadBasisPoints = 100;
    const Adequacy closing = testedOn(day("2024-12-31"), flatCurve(0.05), options);
    CHECK(closing.total.balance.estimate.inReais() == Approx(200));
    CHECK(valueOf(closing.total.flows).inReais() == Approx(200));
    const CurveEffect effect = movementBetween(opening, closing, {}).total.curve;
    CHECK(effect.ofSpread.inReais() == Approx(100 - 112.36 / 1.05 / 1.05));
    CHECK(effect.whole.inReais() == Approx(effect.ofSpread.inReais()));
}

TEST_CASE("A total carrying amount beside the groups' own is only a control") {
    LiabilityOptions options{.flows = {periodic("a", {100}), periodic("b", {100})},
                             .books = {{"a", {lumped(Money::reais(150))}}, {"b", {lumped(Money::reais(70))}}},
                             .wholeCarrying = Money::reais(220)};
    CHECK(testedOn(day("2024-12-31"), flatCurve(0), options).settlement().pcc == Money::reais(30));
    options.wholeCarrying = Money::reais(500);
    CHECK_THAT(failureOf([&] { testedOn(day("2024-12-31"), flatCurve(0), options); }),
               Contains("add up to R$ 220.00"));
}

TEST_CASE("A frozen test keeps a curve that has no coefficients, and tells if its numbers are altered") {
    const LiabilityOptions options{.flows = {periodic("a", std::vector<double>(90, 1e6))},
                                   .timing = Timing::Middle};
    const auto curve =
        std::make_shared<SmithWilsonCurve>(SmithWilsonCurve::converging(pointsOn(humped), Rate::annual(0.06)));
    const Adequacy test = testedOn(day("2024-12-31"), curve, options);
    FrozenTest frozen = freeze(test);
    const Adequacy thawed = thaw(frozen, day("2024-12-31"), options);
    CHECK(thawed.total.balance.estimate.inReais() == within(test.total.balance.estimate.inReais(), 1e-6));
    CHECK(thawed.warnings.size() == test.warnings.size());
    CHECK(thawed.curves.curves.at(CurveId::Ipca).curve->discount(Term::years(7.013)) ==
          within(curve->discount(Term::years(7.013)), 1e-6));

    frozen.groups[0].streams[CurveId::Ipca][3].amount += Money::reais(1);
    CHECK_THAT(thaw(frozen, day("2024-12-31"), options).warnings.at(0).english(), Contains("has been altered"));
}

} // namespace vertice::test
