// Our side of the projection's benchmark: prints the median seconds of the projection alone, the sum of its
// flows and the sum of its provisions, as projection.py and monthly_projection.py do.
//
//     vertice-projection-bench PARTICIPANTS_FILE

#include "core/base/statistics.h"
#include "core/study/opening/open.h"

#include <fmt/format.h>

int main(int argc, char** argv) {
    using namespace vertice;
    if (argc != 2)
        return 2;
    const Study study = openFile({}, std::span{argv, 2}[1]).study;
    const Roster& roster = *study.liabilities().roster;
    const bool isMonthly = roster.contracts.at(0).stepsPerYear() == 12;
    const Assumptions assumptions{.improvementPercent = 1,
                                  .returnPercent = isMonthly ? std::nullopt : std::optional{4.5},
                                  .surrenderPercent = 2,
                                  .conversionPercent = 70,
                                  .expense = Money::reais(240)};
    const auto onCurve =
        [curve = SvenssonCurve{{0.055, -0.03, 0, 0, 0.5, 1}, Compounding::Continuous}](const GroupRunoff&) {
            return Discount{[curve](Term term) { return curve.discount(term); }};
        };

    Projection projection;
    std::vector<double> seconds;
    for (int run = 0; run < 5; ++run) {
        const auto start = std::chrono::steady_clock::now();
        projection = project(runoffOf({roster, {}, assumptions, false, makeDate(2024, 12, 31)}), onCurve);
        seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }

    Money flows;
    Money provisions;
    for (const ProjectedGroup& group : projection.groups) {
        provisions += netOf(group.provisions).value();
        for (const CashFlow& flow : group.netFlows())
            flows += flow.amount;
    }
    fmt::print("{} {} {}\n", quantile(seconds, 0.5), flows.inReais(), provisions.inReais());
}
