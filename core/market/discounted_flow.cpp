#include "core/market/discounted_flow.h"

#include <algorithm>
#include <tuple>

namespace vertice {

Money valueOf(std::span<const DiscountedFlow> flows) {
    Money sum;
    for (const DiscountedFlow& flow : flows)
        sum += flow.value();
    return sum;
}

Money valueUnder(std::span<const DiscountedFlow> flows, const Shift& shift) {
    return valueUnderEach(flows, [&shift](CurveId, Term term) { return shift(term); });
}

Money valueUnderEach(std::span<const DiscountedFlow> flows, const CurveShifts& shifts) {
    Money sum;
    for (const DiscountedFlow& flow : flows)
        sum += flow.valueShifted(shifts(flow.curve, flow.term));
    return sum;
}

DiscountedFlows gathered(DiscountedFlows flows) {
    const auto key = [](const DiscountedFlow& flow) {
        return std::tuple{flow.curve, flow.term, flow.rate.fraction()};
    };
    std::ranges::stable_sort(flows, {}, key);
    DiscountedFlows sums;
    for (const DiscountedFlow& flow : flows) {
        if (!sums.empty() && key(sums.back()) == key(flow))
            sums.back().amount += flow.amount;
        else
            sums.push_back(flow);
    }
    return sums;
}

} // namespace vertice
