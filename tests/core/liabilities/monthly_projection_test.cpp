#include "core/liabilities/assumption_shocks.h"
#include "core/liabilities/sensitivity.h"
#include "tests/support/support.h"

#include <ranges>

namespace vertice::test {
namespace {

using namespace std::chrono_literals;
constexpr auto inReais = Money::reais;
const Date yearEnd = 2024y / 12 / 31;

/// Gompertz's law from birth, closed at `lastAge`.
MortalityTable gompertz(const std::string& name, double level, int lastAge) {
    MortalityTable table{name};
    for (int age = 0; age <= lastAge; ++age)
        table.q.push_back(std::min(level * std::pow(1.09, age), 0.9));
    return table;
}

Discount discountOn(const Coefficients& coefficients) {
    return [curve = SvenssonCurve{coefficients, Compounding::Continuous}](Term term) {
        return curve.discount(term);
    };
}

ProjectedGroup projectedOn(const Discount& discount, const Roster& roster,
                           const std::vector<MortalityTable>& tables, const Assumptions& assumptions,
                           Date valuation = yearEnd, const std::vector<ImprovementScale>& scales = {}) {
    return runoffOf({roster, tables, assumptions, false, valuation, {}, scales}).groups.at(0).on(discount);
}

double worthOf(const ProjectedGroup& group, const Discount& discount) {
    double sum = 0;
    for (const auto& [term, amount] : group.netFlows())
        sum += amount.inReais() * discount(term);
    return sum;
}

CivilDate anyBirth(int youngest, int oldest) {
    return yearEnd - std::chrono::days{anyInteger(youngest * 366, oldest * 365)};
}

Contract anyMonthlyContract() {
    Contract contract{"g",
                      Index::Ipca,
                      anyNumber(0, 8),
                      "own",
                      static_cast<BenefitForm>(anyInteger(0, 7)),
                      anyInteger(1, 20),
                      anyNumber(0, 100),
                      anyInteger(0, 1) == 1,
                      anyNumber(0, 100)};
    contract.payoutYears = anyInteger(0, 25);
    contract.paymentsPerYear = std::array{1, 12, 13}.at(static_cast<std::size_t>(anyInteger(0, 2)));
    return contract;
}

Participant anySaver() {
    return {2,
            0,
            {.phase = Phase::Accumulation,
             .retirementAge = anyInteger(55, 70),
             .birth = anyBirth(30, 68),
             .beneficiaryBirth = anyBirth(25, 70),
             .childBirth = anyBirth(0, 20)},
            {inReais(anyNumber(1000, 1e6)), inReais(anyNumber(0, 1e4)), inReais(anyNumber(0, 3e4))}};
}

Schedule anySchedule(double most) {
    const bool byAge = anyInteger(0, 1) == 1;
    return {byAge ? ScheduleBy::Age : ScheduleBy::Year,
            {{byAge ? 40 : 1, anyNumber(0, most)}, {byAge ? 58 : 7, anyNumber(0, most)}}};
}

Assumptions anyBehaviour() {
    return {.inArrears = anyInteger(0, 1) == 1,
            .monthsInAdvance = anyInteger(0, 1) == 1,
            .partialSurrenderPercent = anyNumber(0, 10),
            .disabilityPercent = anyNumber(0, 3),
            .surrenders = anySchedule(20),
            .conversion = anySchedule(100)};
}

/// The rules of the manual for one participant, a month at a time, with nothing shared with the product.
struct ByHand {
    static constexpr int months = 12 * 110;
    Contract contract;
    double age = 0;
    double spouseAge = 0;
    double childAge = 0;
    int wait = 0;
    int valuationMonth = 12;

    static double rateOfDying(bool isRealistic, int age, int yearsAhead) {
        if (age >= (isRealistic ? 112 : 105))
            return 1;
        const double q = std::min((isRealistic ? 0.00004 : 0.00006) * std::pow(1.09, age), 0.9);
        const double improvement = age < 80 ? 0.015 : 0.005;
        return isRealistic ? 0.95 * q * std::pow(1 - improvement, 2024 - 2010 + yearsAhead) : q;
    }

    static double survivors(bool isRealistic, double ageToday, int month) {
        const double then = ageToday + month / 12.0;
        const int first = static_cast<int>(ageToday);
        double alive = 1;
        for (int x = first; x <= then; ++x)
            alive *= 1 - rateOfDying(isRealistic, x, x - first) * std::min(then - x, 1.0);
        return alive;
    }

    static double lives(bool isRealistic, double ageToday, int from, int to) {
        return survivors(isRealistic, ageToday, to) / survivors(isRealistic, ageToday, from);
    }

    /// Of a benefit of 1, for someone who is alive at retirement: what is paid, and the chance that anything
    /// is.
    [[nodiscard]] std::pair<double, double> paidAt(bool isRealistic, int month) const {
        using enum BenefitForm;
        const BenefitForm form = contract.form;
        if (form == LumpSum || form == Endowment)
            return month == wait ? std::pair{1.0, 12.0} : std::pair{0.0, 0.0};
        if (month <= wait)
            return {};
        const bool inTerm = month - wait <= 12 * contract.termYears;
        double own = lives(isRealistic, age, wait, month);
        if (inTerm && (form == Certain || form == Guaranteed))
            own = 1;
        if (!inTerm && (form == Certain || form == Temporary))
            own = 0;
        double others = 0;
        if (form == Reversionary || form == SpouseAndMinors)
            others = form == SpouseAndMinors && childAge + month / 12.0 < 24
                         ? 1
                         : lives(isRealistic, spouseAge, wait, month);
        const double payments = (valuationMonth + month) % 12 == 0 ? 2 : 1;
        return {payments * (own + 0.6 * (1 - own) * others), own + (1 - own) * others};
    }

    void pay(double benefit, double pensioners, std::vector<double>& flows) const {
        for (int month = wait; month < months; ++month) {
            const auto [paid, any] = paidAt(true, month);
            flows[static_cast<std::size_t>(month)] += benefit * paid + pensioners * any * 240 / 12;
        }
    }

    [[nodiscard]] std::vector<double> ofBenefit(double benefit, double contribution) const {
        std::vector<double> flows(months);
        for (int month = 0; month < wait; ++month) {
            const double alive = lives(true, age, 0, month);
            flows[static_cast<std::size_t>(month)] -= contribution * alive;
            if (contract.form == BenefitForm::Endowment)
                flows[static_cast<std::size_t>(month) + 1] +=
                    benefit * (alive - lives(true, age, 0, month + 1));
        }
        pay(benefit * lives(true, age, 0, wait), lives(true, age, 0, wait), flows);
        return flows;
    }

    [[nodiscard]] std::vector<double> ofFund(double fund, double contribution, const Discount& discount) const {
        const double promised = std::pow(1.04, 1 / 12.0);
        const auto growthIn = [&](int month) {
            const double earned = discount(Term::months(month)) / discount(Term::months(month + 1));
            return promised + 0.5 * std::max(earned - promised, 0.0);
        };
        std::vector<double> flows(months);
        double inForce = 1;
        for (int month = 0; month < wait; ++month) {
            flows[static_cast<std::size_t>(month)] -= inForce * contribution;
            fund = (fund + contribution) * growthIn(month);
            const double surrenders = age + month / 12.0 < 58 ? 0.08 : 0.03;
            const double disability = month < 24 ? 0.01 : 0.02;
            const double staying =
                lives(true, age, month, month + 1) * std::pow((1 - surrenders) * (1 - disability), 1 / 12.0);
            const double taken = fund * (1 - std::pow(0.98, 1 / 12.0));
            flows[static_cast<std::size_t>(month) + 1] += inForce * ((1 - staying) * fund + staying * taken);
            fund -= taken;
            inForce *= staying;
        }

        double instalments = 0;
        for (double left = 1; const int month : std::views::iota(wait, wait + 36))
            instalments += std::exchange(left, left / growthIn(month));
        for (int month = wait; month < wait + 36; ++month)
            flows[static_cast<std::size_t>(month)] += inForce * 0.3 * fund / instalments;
        double price = 0;
        for (int month = wait; month < months; ++month)
            price += paidAt(false, month).first / std::pow(promised, month - wait);
        pay(inForce * 0.7 * fund / price, inForce * 0.7, flows);
        return flows;
    }
};

Adequacy testOn(double flatPercent, const LiabilityOptions& options) {
    CurveSet curves{.date = yearEnd};
    curves.curves[CurveId::Ipca] = DiscountCurve::of(
        OfficialCurve{CurveId::Ipca, yearEnd, Compounding::Annual, {flatPercent / 100, -0.02, 0.01, 0, 1, 1}});
    return testAdequacy(liabilitiesOn(yearEnd, options), curves, options);
}

LiabilityOptions savingUnder(Contract contract) {
    contract.index = Index::Ipca;
    contract.form = BenefitForm::LumpSum;
    contract.paymentsPerYear = 12;
    return {.roster = Roster{.contracts = {contract},
                             .participants = {{2,
                                               0,
                                               {Phase::Accumulation, Sex::Male, 45, 65},
                                               {inReais(100'000), {}, inReais(6000)}}}},
            .assumptions = {.surrenderPercent = 4}};
}

} // namespace

TEST_CASE(
    "On Makeham's law at 5%, the annuity at 65 in twelve parts is 13.0860 in advance and 13.0026 in arrears") {
    const Roster roster{.contracts = {{.ratePercent = 5, .paymentsPerYear = 12}},
                        .participants = {{2, 0, {.age = 65}, {.benefit = inReais(1)}}}};
    const auto provision = [&](bool inAdvance) {
        return project(roster, {}, {.monthsInAdvance = inAdvance})
            .groups.at(0)
            .provisions[Account::Pmbc]
            .inReais();
    };
    CHECK(provision(true) == within(13.0860, 5e-5));
    CHECK(provision(false) == within(13.0026, 5e-5));
}

TEST_CASE("An exact age counts the days since the last birthday, over those of that year of age") {
    CHECK(yearsFrom(1954y / 12 / 31, yearEnd) == 70);
    CHECK(yearsFrom(1955y / 1 / 1, yearEnd) == Approx(69 + 365.0 / 366));
    CHECK(yearsFrom(1960y / 2 / 29, 2023y / 3 / 1) == 63);
    CHECK(yearsFrom(1960y / 2 / 29, 2023y / 2 / 28) < 63);
}

TEST_CASE("A calculation by hand, month by month, agrees on every form of benefit") {
    const auto form = static_cast<BenefitForm>(GENERATE(range(0, 8)));
    const std::string kind = GENERATE("in payment", "defined", "fund");
    CAPTURE(codeOf(form), kind);
    const Date valuation = 2024y / 6 / 30;
    Contract contract{"g", Index::Ipca, 4, "own", form, 9, 60, true, 50, 70, 3, 13, true};
    const Lives lives{.phase = kind == "in payment" ? Phase::Payment : Phase::Accumulation,
                      .retirementAge = 62,
                      .birth = 1969y / 3 / 17,
                      .beneficiaryBirth = 1973y / 10 / 2,
                      .childBirth = 2016y / 1 / 20};
    // 105, 272 and 162 days after their last birthdays. He is 62 in 6 years and 8.5 months, of which 9 is
    // nearest.
    const ByHand hand{
        contract, 55 + 105 / 365.0, 50 + 272 / 366.0, 8 + 162 / 366.0, kind == "in payment" ? 0 : 81, 6};
    const double contribution = kind == "in payment" ? 0 : 500;
    const Discount discount = discountOn({0.05, -0.03, 0.02, 0, 0.8, 1});
    const std::vector<double> expected =
        kind == "fund" ? hand.ofFund(200'000, contribution, discount) : hand.ofBenefit(3000, contribution);

    const Amounts amounts{inReais(kind == "fund" ? 200'000 : 0),
                          {},
                          inReais(12 * contribution),
                          inReais(kind == "fund" ? 0 : 3000)};
    const Assumptions assumptions{.realisticTable = "real",
                                  .expense = inReais(240),
                                  .mortalityPercent = 95,
                                  .improvementScale = "s",
                                  .tableYear = 2010,
                                  .partialSurrenderPercent = 2,
                                  .surrenders = {ScheduleBy::Age, {{30, 8}, {58, 3}}},
                                  .disability = {ScheduleBy::Year, {{1, 1}, {3, 2}}}};
    Timeline months = projectedOn(discount, {.contracts = {contract}, .participants = {{2, 0, lives, amounts}}},
                                  {gompertz("own", 0.00006, 105), gompertz("real", 0.00004, 112)}, assumptions,
                                  valuation, {{"s", {}, 79, {0.015, 0.005}}})
                          .months;
    REQUIRE(months.size() <= expected.size());
    months.resize(expected.size());
    double worst = 0;
    for (std::size_t month = 0; month < expected.size(); ++month)
        worst = std::max(worst, std::abs(months[month].net().inReais() - expected[month]));
    CHECK(worst < 1e-7);
}

TEST_CASE("A fund that earns the discount rate, and converts at that rate on the realistic table, is worth the "
          "fund") {
    forAll("on a flat curve, whatever it converts", [] {
        Contract contract = anyMonthlyContract();
        const Participant saver = anySaver();
        const Discount flat = [&](Term term) {
            return std::pow(1 + contract.ratePercent / 100, -term.inYears());
        };
        const ProjectedGroup group =
            projectedOn(flat, {.contracts = {contract}, .participants = {saver}},
                        {gompertz("own", anyNumber(2e-5, 2e-4), anyInteger(95, 125))}, anyBehaviour());
        RC_ASSERT(std::abs(worthOf(group, flat) / (saver.amounts.fund + saver.amounts.undistributed).inReais() -
                           1) < 1e-9);
    });
    forAll("on any curve, if it buys no annuity", [] {
        Contract contract = anyMonthlyContract();
        contract.guaranteed = false;
        if (!isPaidOnce(contract.form))
            contract.conversionPercent = 0;
        const Participant saver = anySaver();
        const Discount curve = discountOn({anyNumber(0, 0.1), anyNumber(-0.05, 0.05), anyNumber(-0.1, 0.1),
                                           anyNumber(-0.1, 0.1), anyNumber(0.3, 3), anyNumber(0.05, 0.3)});
        const ProjectedGroup group = projectedOn(curve, {.contracts = {contract}, .participants = {saver}},
                                                 {gompertz("own", anyNumber(2e-5, 2e-4), 115)}, anyBehaviour());
        RC_ASSERT(
            std::abs(worthOf(group, curve) / (saver.amounts.fund + saver.amounts.undistributed).inReais() - 1) <
            1e-9);
    });
}

TEST_CASE("A longer life never lowers a life annuity") {
    forAll("by a lighter table or by more improvement", [] {
        Contract contract = anyMonthlyContract();
        contract.form = static_cast<BenefitForm>(anyInteger(0, 4));
        Participant pensioner = anySaver();
        pensioner.lives.phase = Phase::Payment;
        pensioner.amounts = {.benefit = inReais(1000)};
        const auto worth = [&, curve = discountOn(humped)](double factor, double improvement) {
            return worthOf(projectedOn(curve, {.contracts = {contract}, .participants = {pensioner}},
                                       {gompertz("own", 1e-4, 110)},
                                       {.improvementPercent = improvement, .mortalityPercent = factor}),
                           curve);
        };
        const double factor = anyNumber(50, 300);
        const double improvement = anyNumber(0, 3);
        const double before = worth(factor, improvement) * (1 - 1e-13);
        RC_ASSERT(worth(factor * anyNumber(0.3, 1), improvement) >= before);
        RC_ASSERT(worth(factor, improvement + anyNumber(0, 2)) >= before);
    });
}

TEST_CASE("Splitting a participant in two changes nothing") {
    forAll("in flows or in provisions", [] {
        Roster roster{.contracts = {anyMonthlyContract()}, .participants = {anySaver()}};
        Amounts& amounts = roster.participants[0].amounts;
        if (anyInteger(0, 1) == 1)
            std::swap(amounts.fund, amounts.benefit);
        Assumptions assumptions = anyBehaviour();
        assumptions.improvementPercent = 1;
        const std::vector tables{gompertz("own", 1e-4, 110)};
        const Discount curve = discountOn({0.04, -0.02, 0.02, 0, 1, 1});
        const ProjectedGroup whole = projectedOn(curve, roster, tables, assumptions);

        Participant other = roster.participants[0];
        const double share = anyNumber(0.1, 0.9);
        for (const auto part :
             {&Amounts::fund, &Amounts::undistributed, &Amounts::contribution, &Amounts::benefit}) {
            other.amounts.*part = amounts.*part * (1 - share);
            amounts.*part = amounts.*part * share;
        }
        roster.participants.push_back(other);
        const ProjectedGroup halves = projectedOn(curve, roster, tables, assumptions);
        RC_ASSERT(std::abs(worthOf(halves, curve) - worthOf(whole, curve)) < 1e-6);
        RC_ASSERT(std::abs((*netOf(halves.provisions) - *netOf(whole.provisions)).inReais()) < 1e-6);
    });
}

TEST_CASE("A fund with no guarantee has no DV01, and is worth the fund under any shift, curve or spread") {
    LiabilityOptions options = savingUnder({.group = "g", .guaranteed = false});
    options.books["g"].spreadBasisPoints = GENERATE(0, 80);
    const Adequacy test = testOn(6, options);
    const Sensitivity sensitivity = sensitivityOf(test.total);
    CHECK(sensitivityOf(test.total.flows).dv01 > inReais(100)); // what it would be if the flows stood still
    CHECK(sensitivity.dv01.inReais() == within(0, 1e-7));
    for (const Money key : sensitivity.keyRates)
        CHECK(key.inReais() == within(0, 1e-7));
    CHECK(test.settlement([](Term term) { return 0.002 * term.inYears(); }).total.estimate.inReais() ==
          within(100'000, 1e-6));
    CHECK(test.on(testOn(2, options).curves).total.balance.estimate.inReais() == within(100'000, 1e-6));
    for (const ShockedTest& shocked : shockAssumptions(test, options).tests)
        CHECK(shocked.settlement.total.estimate.inReais() == within(100'000, 1e-6));
}

TEST_CASE("A guarantee costs nothing until the forward rates fall below it, and the test says when they do") {
    const LiabilityOptions options = savingUnder({.group = "g", .ratePercent = 3, .surplusSharePercent = 100});
    const Adequacy high = testOn(7, options);
    CHECK(high.total.balance.estimate.inReais() == within(100'000, 1e-6));
    CHECK_THAT(high.warnings.back().english(), Contains("without their time value") && Contains("None bites"));

    const Adequacy low = testOn(4, options);
    CHECK(low.total.balance.estimate > inReais(100'100));
    CHECK_THAT(low.warnings.back().english(), Contains("“g”, in the year 1"));
    const Money shifted = high.settlement([](Term) { return -0.03; }).total.estimate;
    CHECK(shifted.inReais() == within(low.total.balance.estimate.inReais(), 1e-6));
}

TEST_CASE("A shock of an assumption gives what that assumption, changed by hand, would") {
    LiabilityOptions options = savingUnder({.group = "g", .ratePercent = 5});
    options.roster.edit([](Roster& roster) { roster.contracts[0].form = BenefitForm::Life; });
    options.assumptions = {
        .improvementPercent = 1, .surrenderPercent = 4, .conversionPercent = 50, .expense = inReais(300)};
    const AssumptionShocks shocks = shockAssumptions(testOn(4, options), options);
    const auto check = [&](Shocked shocked, const GroupAssumptions& changed) {
        LiabilityOptions byHand = options;
        byHand.assumptions.byGroup["g"] = changed;
        const ShockedTest& rise = *std::next(std::ranges::find(shocks.tests, shocked, &ShockedTest::shocked));
        CAPTURE(codeOf(shocked));
        CHECK(rise.settlement.total.estimate.inReais() ==
              within(testOn(4, byHand).total.balance.estimate.inReais(), 1e-6));
        CHECK(rise.settlement.total.estimate != shocks.base.total.estimate);
        CHECK(rise.settlement.total.carrying == shocks.base.total.carrying);
    };
    check(Shocked::Mortality, {.mortalityPercent = 110});
    check(Shocked::Improvement, {.improvementPercent = 1.5});
    check(Shocked::Surrenders, {.surrenderPercent = 4.4});
    check(Shocked::Conversion, {.conversionPercent = 55});
    check(Shocked::Expenses, {.expense = inReais(330)});
}

} // namespace vertice::test
