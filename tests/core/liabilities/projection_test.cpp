#include "tests/support/support.h"

namespace vertice::test {
namespace {

constexpr auto reais = Money::reais;

/// Short and steep, so that every year of it counts.
const std::vector<MortalityTable> inventedTables{
    {"steep", Sex::Male, 60, {0.05, 0.1, 0.12, 0.2, 0.25, 0.3, 0.4, 0.6, 1}},
    {"steep", Sex::Female, 55, {0.01, 0.02, 0.03, 0.05, 0.08, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 0.9, 1}}};

ProjectedGroup projectOne(const Contract& contract, const Lives& lives, const Amounts& amounts,
                          const Assumptions& assumptions = {}) {
    return project({"p.csv", false, {contract}, {{2, 0, lives, amounts}}}, inventedTables, assumptions)
        .groups.at(0);
}

double chanceOfDyingIn(const MortalityTable& table, int age, int year) {
    const auto q = [&](int at) {
        return table.covers(at) ? table.q[static_cast<std::size_t>(at - table.firstAge)] : 1;
    };
    double alive = 1;
    for (int passed = 0; passed < year; ++passed)
        alive *= 1 - q(age + passed);
    return alive * q(age + year);
}

/// What the plan's rules pay at time t, once it is known in which year each of the two dies.
double paidAt(BenefitForm form, int t, int first, int participantDies, int spouseDies) {
    using enum BenefitForm;
    const bool alive = t <= participantDies;
    const bool inTerm = t < first + 3;
    if (form == LumpSum)
        return t == 0 ? 1 : 0;
    if (t < first)
        return 0;
    if ((form == Certain && inTerm) || (form == Guaranteed && inTerm) || (form == Temporary && inTerm && alive))
        return 1;
    if (form == Certain || form == Temporary)
        return 0;
    if (alive)
        return 1;
    const bool reverts = (form == Reversionary && t <= spouseDies) ||
                         (form == SpouseAndMinors && (t <= spouseDies || 18 + t < 24));
    return reverts ? 0.6 : 0;
}

Money valueAt(double percent, const CashFlows& flows) {
    return presentValue(flows, SvenssonCurve{{.beta0 = percent / 100}, Compounding::Annual});
}

Participant anyParticipant(std::size_t contract) {
    Participant one{2,
                    contract,
                    {.sex = anyInteger(0, 1) == 0 ? Sex::Male : Sex::Female,
                     .age = anyInteger(40, 43),
                     .retirementAge = 60,
                     .beneficiaryAge = 45,
                     .childAge = 3}};
    const int kind = anyInteger(0, 2);
    one.lives.phase = kind == 0 ? Phase::Payment : Phase::Accumulation;
    one.amounts.contribution = reais(kind == 0 ? 0 : anyNumber(0, 1000));
    (kind == 2 ? one.amounts.fund : one.amounts.benefit) = reais(anyNumber(100, 50'000));
    return one;
}

Contract anyContract() {
    return {"g",
            Index::Ipca,
            anyNumber(0, 8),
            "",
            static_cast<BenefitForm>(anyInteger(0, 6)),
            anyInteger(1, 20),
            anyNumber(0, 100),
            true,
            anyNumber(0, 100),
            anyNumber(0, 100),
            anyInteger(0, 30)};
}

} // namespace

TEST_CASE("On Makeham's law at 5% the life annuity-due at 65 is 13.5498") {
    CHECK(projectOne({.ratePercent = 5, .table = "makeham"}, {.age = 65}, {.benefit = reais(1)})
              .provisions[Account::Pmbc]
              .inReais() == within(13.5498, 5e-5));
}

TEST_CASE("Each benefit form is worth its mean over every pair of years of death") {
    const auto form = static_cast<BenefitForm>(GENERATE(range(0, 7)));
    const int first = GENERATE(0, 1);
    double expected = 0;
    for (int his = 0; his < 15; ++his)
        for (int hers = 0; hers < 15; ++hers)
            for (int t = 0; t < 20; ++t)
                expected += chanceOfDyingIn(inventedTables[0], 62, his) *
                            chanceOfDyingIn(inventedTables[1], 61, hers) * paidAt(form, t, first, his, hers) /
                            std::pow(1.04, t);

    ProjectedGroup group = projectOne({.ratePercent = 4, .form = form, .termYears = 3, .reversionPercent = 60},
                                      {.age = 62, .beneficiaryAge = 61, .childAge = 18},
                                      {.benefit = reais(1000)}, {.inArrears = first == 1});
    CAPTURE(codeOf(form), first);
    CHECK(group.provisions[Account::Pmbc].inReais() == within(1000 * expected, 1e-8));
    CHECK(valueAt(4, group.netFlows()).inReais() == within(1000 * expected, 1e-8));
}

TEST_CASE("A fund is followed by hand through one year and its conversion") {
    // 1,100 earns 4% and half of the 2% above it: 1,155. Of the participants 0.9 × 0.6 stay.
    ProjectedGroup group = projectOne(
        {.ratePercent = 4, .surplusSharePercent = 50, .conversionPercent = 25, .payoutYears = 2},
        {Phase::Accumulation, Sex::Male, 66, 67}, {reais(900), reais(100), reais(100)},
        {.returnPercent = 6, .surrenderPercent = 10, .expense = reais(10), .accounting = Accounting::Duarte});
    const double fund = 1155 * 0.54;
    const double factor = 1 + 0.4 / 1.04;
    const double instalment = 0.75 * fund / (1 + 1 / 1.05); // the rest goes on earning
    REQUIRE(group.years.size() == 3);
    CHECK(group.years[0].net().inReais() == Approx(-100));
    CHECK(group.years[1][FlowPart::FinancialSurplus].inReais() == Approx(11));
    CHECK(group.years[1][FlowPart::Surrenders].inReais() == Approx(1155 * 0.46 + instalment));
    CHECK(group.years[2][FlowPart::Surrenders].inReais() == Approx(instalment));
    CHECK(group.years[2][FlowPart::Benefits].inReais() == Approx(0.25 * fund / factor * 0.4));
    CHECK(group.provisions[Account::Pda].inReais() == Approx(10 * 0.54 * 0.25 * factor / 1.04));
    CHECK(group.provisions[Account::Pmbac] == reais(900));
    CHECK(group.provisions[Account::Pef] == reais(100));
}

TEST_CASE("A guarantee above the return is a financial deficit, and without one the fund earns the return") {
    const Lives lives{Phase::Accumulation, Sex::Male, 60, 61};
    ProjectedGroup guaranteed = projectOne({.ratePercent = 6}, lives, {reais(1000)},
                                           {.returnPercent = 4, .accounting = Accounting::Duarte});
    CHECK(guaranteed.years[1][FlowPart::FinancialDeficit].inReais() == Approx(20));
    CHECK(guaranteed.provisions[Account::Pic].inReais() == Approx(20 / 1.06));
    ProjectedGroup inCash = projectOne({.ratePercent = 6}, lives, {reais(1000)}, {.returnPercent = 4});
    CHECK((guaranteed.years[1].net() - inCash.years[1].net()).inReais() == Approx(20));
    CHECK(inCash.provisions == guaranteed.provisions);
    const ProjectedGroup free =
        projectOne({.ratePercent = 6, .form = BenefitForm::LumpSum, .guaranteed = false}, lives, {reais(1000)},
                   {.returnPercent = 4});
    CHECK(free.years.at(1).net().inReais() == Approx(1040));
}

TEST_CASE("A defined benefit is provided for by its value less the contributions'") {
    ProjectedGroup group = projectOne({.ratePercent = 5}, {Phase::Accumulation, Sex::Male, 65, 67},
                                      {.contribution = reais(100), .benefit = reais(1000)});
    CHECK(group.provisions[Account::Pmbac].inReais() ==
          Approx(1000 * 0.7 * 0.6 / (1.05 * 1.05) * (1 + 0.4 / 1.05) - 100 * (1 + 0.7 / 1.05)));
}

TEST_CASE("Improvement lowers each later year's mortality, and a heavier realistic table makes no PIC") {
    ProjectedGroup longer = projectOne({}, {.age = 66}, {.benefit = reais(1)}, {.improvementPercent = 10});
    CHECK(longer.years[2].net().inReais() == Approx(0.6 * (1 - 0.6 * 0.9)));
    CHECK(longer.provisions[Account::Pic].inReais() == Approx(0.6 * 0.06));
    CHECK(projectOne({.table = "Makeham"}, {.age = 66}, {.benefit = reais(1)}, {.realisticTable = "steep"})
              .provisions[Account::Pic] == Money{});
}

TEST_CASE("At the contract's rate, its own flows give the PMBC and Duarte's list all the provisions") {
    forAll("both hold for any contract", [] {
        Roster roster{.contracts = {anyContract()}, .participants = {anyParticipant(0)}};
        const bool isDefined = roster.participants[0].lives.phase == Phase::Accumulation &&
                               roster.participants[0].amounts.benefit > Money{};
        if (isDefined) // whose PIC, as defined, leaves out the contributions of those who live longer
            roster.participants[0].amounts.contribution = {};
        const Assumptions assumptions{"",
                                      "",
                                      anyNumber(0, 3),
                                      anyNumber(0, 9),
                                      anyNumber(0, 20),
                                      100,
                                      0,
                                      reais(anyNumber(0, 500)),
                                      24,
                                      anyInteger(0, 1) == 1,
                                      Accounting::Duarte};
        if (assumptions.returnPercent >
            roster.contracts[0].ratePercent) // the list has no surplus after retirement
            roster.contracts[0].payoutYears = 0;
        ProjectedGroup group = project(roster, {}, assumptions).groups.at(0);
        CashFlows own = group.netFlows();
        for (std::size_t year = 0; year < own.size(); ++year)
            own[year].amount = group.years[year].contractBenefits;
        const double rate = roster.contracts[0].ratePercent;
        RC_ASSERT(std::abs((valueAt(rate, own) - group.provisions[Account::Pmbc]).inReais()) < 1e-6);
        RC_ASSERT(std::abs((valueAt(rate, group.netFlows()) - netOf(group.provisions).value()).inReais()) <
                  1e-6);
    });
}

TEST_CASE("Participants projected together are the sum of each alone") {
    forAll("cohorts change nothing", [] {
        Roster roster{.contracts = {anyContract(), anyContract()}};
        const Assumptions assumptions{.improvementPercent = 1, .returnPercent = 4, .expense = reais(50)};
        Money flows;
        Money provisions;
        for (int i = 0; i < 30; ++i) {
            roster.participants.push_back(anyParticipant(static_cast<std::size_t>(i % 2)));
            const ProjectedGroup alone =
                project({"", false, roster.contracts, {roster.participants.back()}}, {}, assumptions)
                    .groups.at(0);
            flows += valueAt(3, alone.netFlows());
            provisions += netOf(alone.provisions).value();
        }
        const ProjectedGroup together = project(roster, {}, assumptions).groups.at(0);
        RC_ASSERT(std::abs(valueAt(3, together.netFlows()) / flows - 1) < 1e-11);
        RC_ASSERT(std::abs(netOf(together.provisions).value() / provisions - 1) < 1e-11);
    });
}

TEST_CASE("An age outside the table is reported with its row, and gives no total unless it may be left out") {
    const Amounts pension{.benefit = reais(1)};
    const Roster roster{
        "p.csv",
        false,
        {{}},
        {{2, 0, {.age = 61}, pension}, {3, 0, {.age = 75}, pension}, {9, 0, {.age = 75}, pension}}};
    CHECK_THAT(
        failureOf([&] { project(roster, inventedTables, {}); }),
        Contains("used: 2") &&
            Contains("p.csv, lines 3, 9: the age 75 is outside the table steep, which runs from 60 to 68"));
    const Projection partial = project(roster, inventedTables, {}, true);
    CHECK(partial.groups.at(0).participants == 1);
    CHECK(partial.groups.at(0).name == "PMBC nominal+0% steep 0%");
    CHECK_THAT(partial.warnings.at(0).english(), Contains("left out of every total: 2"));
    CHECK_THAT(failureOf([&] { project(roster, inventedTables, {.realisticTable = "AT-49"}); }),
               Contains("no mortality table “AT-49”, only: steep, Makeham"));
}

TEST_CASE("Rows that fail alike share one line of the message, and no row goes uncounted") {
    Roster roster{"p.csv", false, {{}}, {}};
    for (std::size_t line = 2; line < 14; ++line)
        roster.participants.push_back({line, 0, {.age = 75}, {.benefit = reais(1)}});
    roster.participants.push_back({14, 0, {.age = 76}, {.benefit = reais(1)}});
    CHECK_THAT(failureOf([&] { project(roster, inventedTables, {}); }),
               Contains("used: 13") && Contains("lines 2, 3, 4, 5, 6, 7, 8, 9 and 4 more: the age 75") &&
                   Contains("line 14: the age 76"));
}

TEST_CASE("A projection says so when nothing makes lives longer than the contracts have them") {
    const Roster roster{"p.csv", false, {{}}, {{2, 0, {.age = 61}, {.benefit = reais(1)}}}};
    CHECK_THAT(project(roster, inventedTables, {}).warnings.at(0).english(), Contains("No realistic table"));
    CHECK(project(roster, inventedTables, {.realisticTable = "Makeham"}).warnings.empty());
    CHECK(project(roster, inventedTables, {.improvementPercent = 1}).warnings.empty());
}

} // namespace vertice::test
