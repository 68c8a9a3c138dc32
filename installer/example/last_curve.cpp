// Fits the month ends of a file, or of the simulated sample, and discounts a payment on the last curve.

#include "core/study/opening/open.h"
#include "core/study/sample/sample.h"

#include <iostream>

int main(int argc, char** argv) {
    using namespace vertice;
    try {
        const std::span arguments{argv, static_cast<std::size_t>(argc)};
        const Study study =
            argc > 1 ? openFile({}, arguments[1], {.curve = CurveId::Pre}).study : sampleStudy();
        const Series series = fitSeries(study.market(), study.plan(CurveId::Pre));
        series.requireEstimates();

        const Estimate& last = *series.estimates.back();
        const CashFlows flows{{Term::years(30), Money::reais(1000)}};
        std::cout << toIso(last.date()) << ": R$ 1,000 in 30 years is worth R$ "
                  << presentValue(flows, *last.curve).inReais() << '\n';
    } catch (const Error& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
