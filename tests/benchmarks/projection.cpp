// Our side of the projection's benchmark: prints the median seconds of the projection alone, the sum of its
// flows and the sum of its provisions, as projection.py does.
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
    const Assumptions assumptions{.improvementPercent = 1,
                                  .returnPercent = 4.5,
                                  .surrenderPercent = 2,
                                  .conversionPercent = 70,
                                  .expense = Money::reais(240)};

    Projection projection;
    std::vector<double> seconds;
    for (int run = 0; run < 5; ++run) {
        const auto start = std::chrono::steady_clock::now();
        projection = project(*study.liabilities().roster, {}, assumptions);
        seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }

    Money flows;
    Money provisions;
    for (const ProjectedGroup& group : projection.groups) {
        provisions += netOf(group.provisions).value();
        for (const ProjectedYear& year : group.years)
            flows += year.net();
    }
    fmt::print("{} {} {}\n", quantile(seconds, 0.5), flows.inReais(), provisions.inReais());
}
