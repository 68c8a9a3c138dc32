#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/base/statistics.h"
#include "tests/support/support.h"

#include <atomic>

namespace vertice::test {

TEST_CASE("A value that looks like a placeholder is not replaced") {
    CHECK(Text::tr("%1 and %2, 5%").arg("a%2.csv").arg(1.25, 1).english() == "a%2.csv and 1.2, 5%");
    CHECK(Text::tr("%1 {day|days}, %2 {row|rows}, {file}").arg(1).arg(11).english() ==
          "1 day, 11 rows, {file}");
    CHECK(Text::tr("%1 {year|years}, %2 {year|years}").arg(1.2, 0).arg(1.0, 2).english() ==
          "1 year, 1.00 years");
    CHECK(Text::tr("%2 %1").arg(day("2020-01-31")).arg(Text::tr("on")).english() == "on 2020-01-31");
}

TEST_CASE("Boxplot fences stand on Tukey's hinges, not on quartiles") {
    // R's fivenum gives hinges of 2 and 5 for 1:6, and 2.5 and 5.5 for 1:7.
    CHECK(boxplotFences({6, 1, 5, 2, 4, 3}) == Interval{2 - 4.5, 5 + 4.5});
    CHECK(boxplotFences({1, 2, 3, 4, 5, 6, 7}) == Interval{2.5 - 4.5, 5.5 + 4.5});
    CHECK(boxplotFences({3}) == Interval{3, 3});
}

TEST_CASE("The sample deviation divides by n - 1, and quantiles interpolate") {
    CHECK(sampleDeviation(std::vector{2., 4., 4., 4., 5., 5., 7., 9.}).value() == Approx(std::sqrt(32.0 / 7)));
    CHECK_FALSE(sampleDeviation(std::vector{2.0}));
    CHECK(quantile({40, 10, 30, 20}, 0.25) == 17.5);
}

TEST_CASE("Normal draws follow the normal distribution into the tails") {
    constexpr int draws = 2'000'000;
    constexpr std::array cuts{-4.0, -3.0, -1.5, -0.2, 0.0, 0.7, 2.0, 3.7, 4.0};
    std::array<int, cuts.size()> below{};
    Random random{1};
    for (int i = 0; i < draws; ++i) {
        const double x = random.normal();
        for (std::size_t k = 0; k < cuts.size(); ++k)
            below[k] += x < cuts[k] ? 1 : 0;
    }
    for (std::size_t k = 0; k < cuts.size(); ++k) {
        const double p = std::erfc(-cuts[k] / std::sqrt(2.0)) / 2;
        CAPTURE(cuts[k]);
        CHECK(below[k] == within(draws * p, 4 * std::sqrt(draws * p * (1 - p))));
    }
}

TEST_CASE("A seed and a stream fix the numbers, and either changes them") {
    CHECK(Random(7, 3).bits() == Random(7, 3).bits());
    CHECK(Random(7, 3).bits() != Random(7, 4).bits());
    CHECK(Random(7, 3).bits() != Random(3, 7).bits());
}

TEST_CASE("The generator gives the first values of Blackman and Vigna's reference code") {
    Random random = Random::inState({1, 2, 3, 4});
    for (const std::uint64_t published : std::initializer_list<std::uint64_t>{
             41943041U, 58720359U, 3588806011781223U, 3591011842654386U, 9228616714210784205U,
             9973669472204895162U, 14011001112246962877U, 12406186145184390807U, 15849039046786891736U,
             10450023813501588000U})
        CHECK(random.bits() == published);
}

TEST_CASE("An option stands beside a sentence, also inside another, and never in it") {
    const Text inner = Text::tr("a date is needed").settledBy("--date");
    const Text outer = Text::tr("%1; %2").arg(inner).arg(inner);
    CHECK(outer.english() == "a date is needed; a date is needed");
    CHECK(outer.options() == std::vector<std::string>{"--date"});
}

TEST_CASE("Parallel work visits each index once and passes an error on") {
    std::vector<std::atomic<int>> visits(500);
    forEachInParallel(visits.size(), [&](std::size_t i) { ++visits[i]; });
    CHECK(std::ranges::all_of(visits, [](const auto& count) { return count == 1; }));
    CHECK(failureOf([] {
              forEachInParallel(50, [](std::size_t i) { require(i != 20, Text::tr("twenty")); });
          }) == "twenty");
}

} // namespace vertice::test
