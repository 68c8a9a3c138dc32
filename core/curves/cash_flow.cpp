#include "core/curves/cash_flow.h"

#include <algorithm>

namespace vertice {

Money presentValue(std::span<const CashFlow> flows, const Curve& curve) {
    Money sum;
    for (const auto& [term, amount] : flows)
        sum += amount * curve.discount(term);
    return sum;
}

CashFlows merged(CashFlows flows) {
    std::ranges::stable_sort(flows, {}, &CashFlow::term);
    CashFlows sums;
    for (const CashFlow& flow : flows) {
        if (sums.empty() || sums.back().term != flow.term)
            sums.push_back({flow.term, {}});
        sums.back().amount += flow.amount;
    }
    return sums;
}

} // namespace vertice
