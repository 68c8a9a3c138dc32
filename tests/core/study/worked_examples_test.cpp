#include "core/study/sample/worked_examples.h"
#include "tests/support/support.h"

#include "core/study/file/study_file.h"
#include "core/study/sample/sample.h"

namespace vertice::test {
namespace {

/// Of 1 at the end of each year.
double annuity(int years, double rate) {
    return (1 - std::pow(1 + rate, -years)) / rate;
}

} // namespace

TEST_CASE("At its coupon's own yield, the lessons' NTN-B is worth its face and the interest accrued") {
    const ExampleBond bond{2035, Rate::annual(0.06), Money::reais(1000)};
    // 138 days have passed since the coupon of 15 May. Business years are not quite calendar ones.
    CHECK(bond.price().inReais() == within(1000 * std::pow(1.06, 138 / 365.0), 3));
    CHECK(bond.flows.size() == 28);
}

TEST_CASE("Duration leaves an error of the second order, and convexity one of the third") {
    const ExampleBond bond{2050, Rate::annual(0.06), Money::reais(1000)};
    const auto missOf = [&bond](auto approximation, double shift) {
        return bond.priceAfter(shift) - (bond.*approximation)(shift);
    };
    CHECK(missOf(&ExampleBond::byDuration, 0.002) / missOf(&ExampleBond::byDuration, 0.001) == within(4, 0.1));
    CHECK(missOf(&ExampleBond::byConvexity, 0.002) / missOf(&ExampleBond::byConvexity, 0.001) ==
          within(8, 0.2));
}

TEST_CASE("The lessons' pension moves as the annuity formula says") {
    const GroupMovement total = movementOf({Rate::annual(0.05), Rate::annual(0.04), 10, -5}).movement.total;
    const double left = 100 * annuity(29, 0.05);
    CHECK(total.opening.inReais() == within(100 * annuity(30, 0.05), 1e-6));
    CHECK(total.interest.inReais() == within(5 * annuity(30, 0.05), 1e-6));
    CHECK(total.payments.inReais() == within(-100, 1e-6));
    CHECK(total.indexation.inReais() == within(0.1 * left, 1e-6));
    CHECK(total.flows.inReais() == within(-0.05 * 1.1 * left, 1e-6));
    CHECK(total.closing.inReais() == within(104.5 * annuity(29, 0.04), 1e-6));
}

TEST_CASE("In the lessons' crises the plain VaR is exceeded more often than the filtered one") {
    const VarBacktest test = exampleBacktest(4, {.window = 500});
    const auto of = [&test](VarMethod method) {
        return *std::ranges::find(test.methods, method, &MethodCoverage::method);
    };
    CHECK(of(VarMethod::Historical).exceedances > of(VarMethod::Filtered).exceedances);
    CHECK(of(VarMethod::Historical).worst250 > of(VarMethod::Filtered).worst250);
}

TEST_CASE("A teacher's slides are saved whole, and stay when real data replace the sample") {
    Study study = sampleStudy();
    const Slide own{.page = "learn",
                    .tabName = "di1",
                    .title = "Preço",
                    .notes = "Perguntar\nantes",
                    .dials = {{"learn/di1/1", 12.5}},
                    .weight = 0.2,
                    .shaped = Scenario::through("B", {{252, 50}}, 5)};
    study.presentation().slides.push_back(own);
    CHECK(parseStudy("aula", serialise(study)).presentation().slides.back() == own);
    CHECK(withoutSample(study).presentation().slides == std::vector{own});
}

} // namespace vertice::test
