#include "core/analyses/adequacy.h"
#include "core/base/parallel.h"
#include "core/liabilities/method_risk.h"
#include "core/liabilities/sensitivity.h"
#include "core/report/closing_prose.h"
#include "core/results/adequacy_tables.h"
#include "core/study/sample/sample.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

FlowGroup yearly(const std::string& name, Index index, const std::vector<std::pair<int, double>>& amounts) {
    std::vector<Flow> flows;
    for (const auto& [year, amount] : amounts)
        flows.push_back({index, Due::inYear(year), Money::reais(amount), flows.size() + 2});
    return {name, flows, name + ".csv"};
}

DiscountCurve flatAt(double percent) {
    return {std::make_shared<SvenssonCurve>(Coefficients{.beta0 = percent / 100}, Compounding::Annual),
            {},
            Term::years(10)};
}

Adequacy testOnFlat(const LiabilityOptions& options) {
    const Date date = day("2020-12-31");
    return testAdequacy(liabilitiesOn(date, options),
                        {{{CurveId::Pre, flatAt(10)}, {CurveId::Ipca, flatAt(5)}}, date}, options);
}

Books carrying(double amount, const std::string& pool = {}) {
    return {lumped(Money::reais(amount)), pool};
}

const HjmModel longModel{{Volatility{-0.01, 0.004, -1.2, 0.016}, Volatility{-0.012, 0.001, -0.5, 0.005},
                          Volatility{-0.002, 0.009, -0.8, -0.002}},
                         {84, 252, 756, 1260, 2520},
                         Tail::Flat};

} // namespace

TEST_CASE("The papers' example: a range of 399,163, 26.4%, and a verdict that the model reverses") {
    Dispersion dispersion;
    for (const double estimate : {1'636'254, 1'653'525, 1'254'362})
        dispersion.balances.push_back({Money::reais(estimate), Money::reais(1'525'746)});
    CHECK(dispersion.range() == Money::reais(399'163));
    CHECK(dispersion.variation() == within(0.264, 5e-4));
    CHECK(dispersion.balances[0].surplus() == Money::reais(-110'508));
    CHECK(dispersion.balances[1].surplus() == Money::reais(-127'779));
    CHECK(dispersion.balances[2].surplus() == Money::reais(271'384));
    CHECK(dispersion.reversesVerdict());
    dispersion.balances.pop_back();
    CHECK_FALSE(dispersion.reversesVerdict());
}

TEST_CASE(
    "A flow falls at the start, middle or end of its period, and one on the valuation date is worth itself") {
    const auto years = [](Due due, Timing timing, DayCount count = DayCount::Business252) {
        return due.termFrom(day("2021-06-30"), timing, count).inYears();
    };
    CHECK(years(Due::inYear(3), Timing::Start) == 2);
    CHECK(years(Due::inYear(3), Timing::Middle) == 2.5);
    CHECK(years({DueKind::MonthNumber, 18}, Timing::End) == 1.5);
    CHECK(years(Due::inYear(0), Timing::Start) == 0);
    CHECK(years(Due::on(day("2021-07-07")), Timing::Start) == 5.0 / 252);
    CHECK(years(Due::inYear(2021), Timing::Middle, DayCount::Calendar360) == Approx(92.0 / 360));
    CHECK(years(Due::inMonth(monthOf(day("2021-08-01"))), Timing::Start, DayCount::Calendar360) ==
          Approx(32.0 / 360));
    CHECK(testOnFlat({{{"now", std::vector<Flow>{{Index::Ipca, Due::on(day("2020-12-31")), Money::reais(7)}}}}})
              .total.balance.estimate == Money::reais(7));
}

TEST_CASE("Each index takes its own curve, and one without a curve is an error") {
    const Adequacy test =
        testOnFlat({{yearly("a", Index::Nominal, {{2, 121}}), yearly("b", Index::Inpc, {{1, 105}})}});
    CHECK(test.groups[0].balance.estimate.inReais() == Approx(100));
    CHECK(test.groups[1].balance.estimate.inReais() == Approx(100));
    CHECK_FALSE(test.settlement().pcc);
    CHECK_THAT(failureOf([] {
                   testOnFlat({{yearly("c", Index::IgpDi, {{1, 1}})}});
               }),
               Contains("need the curve IGP-M coupon"));
}

TEST_CASE("A flow before the valuation date is reported with its row") {
    LiabilityOptions options{{yearly("a", Index::Nominal, {{1, 110}, {2019, 5}})}};
    CHECK_THAT(failureOf([&] { testOnFlat(options); }),
               Contains("a.csv, line 3: the flow of 2019 is before the valuation date, 2020-12-31"));
    options.leaveOutBadRows = true;
    CHECK(testOnFlat(options).total.balance.estimate.inReais() == Approx(100));
}

TEST_CASE(
    "Only groups of one set offset each other, and the gain on bonds reduces the PCC to no less than zero") {
    LiabilityOptions options{{yearly("a", Index::Nominal, {{1, 110}}), yearly("b", Index::Nominal, {{1, 110}}),
                              yearly("c", Index::Nominal, {{1, 110}})}};
    options.books = {{"a", carrying(70)},
                     {"b", carrying(112)},
                     {"c",
                      {{{Account::Pmbc, Money::reais(130)},
                        {Account::AcquisitionCosts, Money::reais(4)},
                        {Account::Intangibles, Money::reais(1)}}}}};
    const auto pcc = [&] { return testOnFlat(options).settlement().pcc.value().inReais(); };
    CHECK(pcc() == Approx(30));
    options.books["a"].pool = options.books["b"].pool = "x";
    CHECK(pcc() == Approx(18));
    options.heldToMaturityGain = Money::reais(5);
    CHECK(pcc() == Approx(13));
    options.heldToMaturityGain = Money::reais(50);
    CHECK(pcc() == 0);
    options.offsetAll = true;
    CHECK_THAT(verdictOf(testOnFlat(options)).english(), Catch::StartsWith("Surplus") && Contains("R$ 7.00"));
}

TEST_CASE("A total in surplus does not pass for the verdict while a group's deficit stands") {
    LiabilityOptions options{
        {yearly("a", Index::Nominal, {{1, 110}}), yearly("b", Index::Nominal, {{1, 110}})}};
    options.books = {{"a", carrying(70)}, {"b", carrying(150)}};
    const auto wordsOfTotal = [&] {
        return std::get<Label>(describeAdequacy(testOnFlat(options)).table("lat").column("verdict")->cell(2));
    };
    CHECK(wordsOfTotal().name.english() == "Surplus only if offset");
    CHECK(wordsOfTotal().code == "surplus");
    options.offsetAll = true;
    CHECK(wordsOfTotal().name.english() == "Surplus");
}

TEST_CASE("The sensitivities of two flows on a flat curve are the textbook's") {
    LiabilityOptions options{
        {yearly("a", Index::Ipca, {{4, 100 * std::pow(1.05, 4)}, {20, 300 * std::pow(1.05, 20)}})}};
    options.wholeCarrying = Money::reais(100 * std::pow(1.05 / 1.04, 4) + 300 * std::pow(1.05 / 1.04, 20));
    const GroupTest total = testOnFlat(options).total;
    const Sensitivity found = sensitivityOf(total.flows);
    CHECK(found.duration.value() == Approx(16));
    CHECK(found.modifiedDuration.value() == Approx(16 / 1.05));
    CHECK(found.convexity.value() == Approx((0.25 * 4 * 5 + 0.75 * 20 * 21) / (1.05 * 1.05)));
    CHECK(found.dv01.inReais() == Approx(400 * 16 / 1.05 / 1e4));
    CHECK(found.keyRates[2].inReais() == Approx(100 * 4 / 1.05 / 1e4 / 2));
    CHECK(found.keyRates[6].inReais() == Approx(300 * 20 / 1.05 / 1e4));
    CHECK(found.extrapolatedShare.value() == Approx(0.75));
    CHECK(breakEvenShift(total).value() == within(-100, 1e-6));
    CHECK(meanTermOf(
              {{CurveId::Pre, {{Term::years(1), Money::reais(3)}, {Term::years(5), Money::reais(1)}}}}) == 2);
}

TEST_CASE("A test without offsetting fails at the shift that exhausts its weakest group, before the total's") {
    LiabilityOptions options{
        {yearly("a", Index::Nominal, {{1, 1e8}}), yearly("b", Index::Nominal, {{1, 1e8}})}};
    options.books = {{"a", carrying(1e8 / 1.05)}, {"b", carrying(1e8 / 1.09)}};
    const Adequacy test = testOnFlat(options);
    const FirstDeficit first = firstDeficitOf(test).value();
    CHECK(first.shiftBasisPoints == within(-100, 1e-4));
    CHECK(first.pool == 1);
    CHECK(breakEvenShift(test.total) < -300);
    CHECK_THAT(sensitivityInWords(test).at(0).english(),
               Contains("as if all the groups offset each other") &&
                   Contains("The first deficit that no surplus offsets, in “b”, comes if all rates fall"));

    options.books["b"] = carrying(9e7);
    CHECK_FALSE(firstDeficitOf(testOnFlat(options)));
}

TEST_CASE("The share beyond the quotes needs only the market's last liquid point, whatever the curve") {
    const LiabilityOptions options{
        {yearly("a", Index::Ipca, {{4, 100 * std::pow(1.05, 4)}, {20, 300 * std::pow(1.05, 20)}})}};
    Adequacy test = testOnFlat(options);
    CHECK_FALSE(shareBeyondQuotes(test));
    test.curves.curves.at(CurveId::Ipca).quotedTo = Term::years(15);
    CHECK(shareBeyondQuotes(test).value() == Approx(0.75));
}

TEST_CASE("A conclusion says which groups make up a set that it names") {
    LiabilityOptions options{{yearly("a", Index::Nominal, {{0, 5}}), yearly("b", Index::Nominal, {{0, 5}}),
                              yearly("c", Index::Nominal, {{0, 5}})}};
    options.books = {{"a", carrying(1, "Long")}, {"b", carrying(6, "Long")}, {"c", carrying(4)}};
    const Closing closing{.baseDate = day("2020-12-31")};
    CHECK_THAT(conclusionInWords(closing, testOnFlat(options)).at(0).english(),
               Contains("by R$ 4.00, which no surplus offsets, in: “Long”, “c”.") &&
                   Contains("“Long” (“a” + “b”)"));
}

TEST_CASE("A conclusion gives the thinnest surplus, and what became of the last PCC") {
    LiabilityOptions options{{yearly("a", Index::Nominal, {{0, 5}}), yearly("b", Index::Nominal, {{0, 5}})}};
    options.books = {{"a", carrying(50)}, {"b", carrying(2)}};
    const Adequacy failed = testOnFlat(options);
    options.books["b"] = carrying(6);
    const Adequacy passed = testOnFlat(options);
    CHECK_THAT(conclusionInWords({.baseDate = day("2020-12-31")}, passed).at(0).english(),
               Contains("the smallest surplus is R$ 1.00, in “b”."));
    CHECK_THAT(pccChangeInWords(passed, failed).english(), Contains("was R$ 3.00, so it falls by R$ 3.00"));
    CHECK_THAT(pccChangeInWords(failed, passed).english(), Contains("was R$ 0.00, so it rises by R$ 3.00"));
    CHECK(pccChangeInWords(passed, passed).empty());
}

TEST_CASE("Every group that lacks a carrying amount is named") {
    LiabilityOptions options{{yearly("a", Index::Nominal, {{1, 1}}), yearly("b", Index::Nominal, {{1, 1}}),
                              yearly("c", Index::Nominal, {{1, 1}})}};
    options.books = {{"b", carrying(1)}};
    CHECK_THAT(notesOnCarrying(testOnFlat(options)).at(0).english(), Contains("missing for: “a”, “c”."));
}

TEST_CASE("The reverse stress gives a surplus of zero, and nothing with a smaller ξ does") {
    forAll("also when money comes in as well as out", [] {
        std::vector<std::pair<int, double>> amounts{{30, 500}};
        for (int year = 1; year < 14; ++year)
            amounts.emplace_back(year, anyNumber(-100, 150));
        LiabilityOptions options{{yearly("a", Index::Ipca, amounts)}};
        options.wholeCarrying = testOnFlat(options).total.balance.estimate + Money::reais(anyNumber(5, 60));
        const Adequacy test = testOnFlat(options);
        const Shock found = reverseStress(test.total, longModel, 252).value();
        RC_ASSERT(std::abs(adequacyUnder(test, found).settlement.total.surplus()->inReais()) < 1e-6);

        // Half the draws lie all over the ball, and half crowd round the answer, where a better one would hide.
        Random random{1};
        for (int draw = 0; draw < 400; ++draw) {
            Xi xi{};
            for (std::size_t j = 0; j < xi.size(); ++j)
                xi[j] =
                    draw % 2 == 0 ? random.normal() : found.xi()[j] / found.distance() + 0.02 * random.normal();
            const double scale = found.distance() * (draw % 4 == 0 ? random.uniform() : 1 - 1e-6) /
                                 std::hypot(xi[0], xi[1], xi[2]);
            const auto shift = [&](Term term) {
                return longModel.response(term, 252).to({xi[0] * scale, xi[1] * scale, xi[2] * scale});
            };
            RC_ASSERT(test.total.under(shift).surplus() > Money{});
        }
    });
}

TEST_CASE("No reverse stress is offered when rates cannot reach the surplus") {
    LiabilityOptions options{{yearly("a", Index::Ipca, {{0, 100}})}};
    options.wholeCarrying = Money::reais(101);
    CHECK_FALSE(reverseStress(testOnFlat(options).total, longModel, 252));
    CHECK_FALSE(breakEvenShift(testOnFlat(options).total));
}

TEST_CASE(
    "On Duarte's curves the sample's dispersion grows with its mean term, and the model reverses a verdict") {
    Study study = sampleStudy();
    study.liabilities().comparesPublished = true;
    std::vector<GroupDispersion> rows = modelRiskOf(study, day("2021-09-30")).rows;
    std::erase_if(rows,
                  [](const GroupDispersion& row) { return row.isTotal || row.date != day("2012-06-29"); });
    std::ranges::sort(rows, {}, &GroupDispersion::meanTerm);
    REQUIRE(rows.size() == 4);
    CHECK(std::ranges::is_sorted(rows, {}, &Dispersion::variation));
    CHECK(std::ranges::any_of(rows, &Dispersion::reversesVerdict));
    for (std::size_t i = 0; const double published : {10.0, 13.1, 25.2, 33.3})
        CHECK(rows[i++].meanTerm.value() == within(published, 1.5));
}

TEST_CASE("The estimate through time ends at today's, and its seeds do not depend on the threads", "[heavy]") {
    Study study = sampleStudy();
    const Adequacy today = assess(study, day("2021-09-30"));
    const Streams& flows = today.total.liability.streams;
    const EstimateHistory history = estimateThroughTime(flows, supplyOf(study));
    CHECK(history.months.back().weighted.inReais() == Approx(today.total.balance.estimate.inReais()));
    CHECK(history.swing(&DatedEstimate::weighted) < history.swing(&DatedEstimate::unweighted));

    const auto seeds = [&](int threads) {
        const ThreadLimit limit{threads};
        return estimateOverSeeds(flows, supplyOf(study), day("2020-03-31"), 3).bySeed;
    };
    CHECK(seeds(1) == seeds(2));
    study.plan(CurveId::Igpm).method.solver = Solver::Genetic;
    study.plan(CurveId::Igpm).method.seed = 5;
    CHECK(seeds(2).at(5).inReais() ==
          Approx(assess(study, day("2020-03-31")).total.balance.estimate.inReais()));
}

} // namespace vertice::test
