#include "core/liabilities/sensitivity.h"
#include "core/stress/scenario.h"

namespace vertice {

void shareAmongKeys(Money amount, double years, ByKeyTerm& keys) {
    const auto above = static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(
        std::ranges::lower_bound(keyRateYears, years) - keyRateYears.begin(), 1, std::ssize(keys) - 1));
    const double upper = std::clamp(
        (years - keyRateYears[above - 1]) / (keyRateYears[above] - keyRateYears[above - 1]), 0.0, 1.0);
    keys[above - 1] += amount * (1 - upper);
    keys[above] += amount * upper;
}

Sensitivity sensitivityOf(std::span<const DiscountedFlow> flows) {
    constexpr double step = 1 / basisPointsPerUnit;
    Sensitivity found;
    Money estimate;
    Money timed;
    Money bend;
    Money extrapolated;
    for (const DiscountedFlow& flow : flows) {
        const Money value = flow.value();
        const Money down = flow.valueShifted(-step);
        const Money up = flow.valueShifted(step);
        estimate += value;
        timed += value * flow.term.inYears();
        bend += down + up - value * 2;
        extrapolated += flow.extrapolated.value_or(false) ? value : Money{};
        found.dv01 += (down - up) / 2;
        shareAmongKeys((down - up) / 2, flow.term.inYears(), found.keyRates);
    }
    if (estimate <= Money{})
        return found;
    found.duration = timed / estimate;
    found.modifiedDuration = found.dv01 / estimate / step;
    found.convexity = bend / estimate / (step * step);
    if (std::ranges::all_of(flows, [](const DiscountedFlow& flow) { return flow.extrapolated.has_value(); }))
        found.extrapolatedShare = extrapolated / estimate;
    return found;
}

Sensitivity sensitivityOf(const GroupTest& test) {
    constexpr double step = 1 / basisPointsPerUnit;
    Sensitivity found = sensitivityOf(test.flows);
    if (test.funds.empty())
        return found;
    const Money down = test.revisionUnder([](Term) { return -step; });
    const Money up = test.revisionUnder([](Term) { return step; });
    found.dv01 += (down - up) / 2;
    for (std::size_t key = 0; key < found.keyRates.size(); ++key) {
        const auto valueAt = [&](double size) {
            const auto shift = [&](Term term) {
                ByKeyTerm shares{};
                shareAmongKeys(Money::reais(size), term.inYears(), shares);
                return shares[key].inReais();
            };
            return test.under(shift).estimate;
        };
        found.keyRates[key] = (valueAt(-step) - valueAt(step)) / 2;
    }
    if (found.convexity) {
        found.modifiedDuration = found.dv01 / test.balance.estimate / step;
        *found.convexity += (down + up) / test.balance.estimate / (step * step);
    }
    return found;
}

std::optional<double> shareBeyondQuotes(const Adequacy& test) {
    if (!test.unvalued.empty() || test.total.balance.estimate <= Money{})
        return std::nullopt;
    Money beyond;
    for (const DiscountedFlow& flow : test.total.flows) {
        const std::optional<Term> quotedTo = test.curves.curves.at(flow.curve).quotedTo;
        if (!quotedTo)
            return std::nullopt;
        beyond += flow.term > *quotedTo ? flow.value() : Money{};
    }
    return beyond / test.total.balance.estimate;
}

std::optional<double> firstCrossing(const std::function<double(double)>& function, double reach) {
    const double atZero = function(0);
    if (atZero == 0)
        return 0;
    const auto hasCrossed = [&](double x) { return (function(x) > 0) != (atZero > 0); };
    constexpr int steps = 16;
    double before = 0;
    for (int step = 1; step <= steps; ++step) {
        double after = reach * std::pow(static_cast<double>(step) / steps, 3);
        if (hasCrossed(after)) {
            for (int halving = 0; halving < 44; ++halving) {
                const double middle = (before + after) / 2;
                (hasCrossed(middle) ? after : before) = middle;
            }
            return (before + after) / 2;
        }
        before = after;
    }
    return std::nullopt;
}

std::optional<double> breakEvenShift(const GroupTest& test) {
    return test.balance.carrying ? shiftThatGives(*test.balance.carrying, test) : std::nullopt;
}

std::optional<double> shiftThatGives(Money estimate, const GroupTest& test) {
    // A fund that earns the curve is worth the same on any, and a search would only find its rounding.
    if (!test.funds.empty() && std::abs((estimate - test.balance.estimate).inReais()) < 0.005)
        return 0;
    std::optional<double> nearest;
    for (const double side : {-1.0, 1.0}) {
        const auto gap = [&](double size) {
            return (estimate - test.under([&](Term) { return side * size / basisPointsPerUnit; }).estimate)
                .inReais();
        };
        if (const std::optional<double> size =
                firstCrossing(gap, std::abs(nearest.value_or(largestShockBasisPoints))))
            nearest = side * *size;
    }
    return nearest;
}

std::optional<FirstDeficit> firstDeficitOf(const Adequacy& test) {
    if (test.settlement().deficit != Money{})
        return std::nullopt;
    const auto settledAt = [&test](double shift) {
        return test.settlement([shift](Term) { return shift / basisPointsPerUnit; });
    };
    std::optional<double> nearest;
    for (const double side : {-1.0, 1.0}) {
        const auto fails = [&](double size) { return settledAt(side * size).deficit > Money{} ? 1.0 : -1.0; };
        if (const std::optional<double> size =
                firstCrossing(fails, std::abs(nearest.value_or(largestShockBasisPoints))))
            nearest = side * *size;
    }
    if (!nearest)
        return std::nullopt;
    const std::vector<Balance> pools = settledAt(*nearest).pools;
    const auto worst = std::ranges::min_element(pools, {}, &Balance::surplus);
    return FirstDeficit{*nearest, static_cast<std::size_t>(worst - pools.begin())};
}

} // namespace vertice
