#include "core/io/money/arithmetic.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>

namespace vertice {
namespace {

double sumAt(const Addends& addends, std::size_t place) {
    double sum = 0;
    for (const auto& [numbers, sign] : addends)
        sum += sign * numbers->values[place];
    return sum;
}

double roundingOf(const Addends& addends) {
    double rounding = 0;
    for (const Addend& addend : addends)
        rounding += addend.numbers->rounding;
    return rounding;
}

Addends negated(Addends addends) {
    for (Addend& addend : addends)
        addend.sign = -addend.sign;
    return addends;
}

/// Small whole numbers are as likely exact as rounded, so rounding never excuses more than this share of the
/// largest number.
constexpr double mostRounding = 0.002;

bool isClose(double a, double b, double margin) {
    return std::abs(a - b) <= margin + 1e-9 * std::abs(a);
}

/// Whether the values have three different sizes, zero aside.
bool varies(std::size_t count, const std::function<double(std::size_t)>& valueAt, double apart) {
    std::vector<double> seen;
    for (std::size_t place = 0; place < count && seen.size() < 3; ++place)
        if (const double value = valueAt(place);
            value != 0 && std::isfinite(value) && std::ranges::none_of(seen, [&](double other) {
                return std::abs(other - value) <= apart * std::abs(value);
            }))
            seen.push_back(value);
    return seen.size() == 3;
}

class SumFinder {
public:
    SumFinder(const Numbers& target, const SumSearch& search)
        : target_(target), search_(search), largest_(target.largest()) {
        std::vector<std::size_t> large;
        for (std::size_t place = 0; place < target.values.size(); ++place)
            if (std::abs(target.values[place]) > largest_ / 20)
                large.push_back(place);
        for (std::size_t i = 0; i < std::min<std::size_t>(5, large.size()); ++i)
            probes_.push_back(large[i * large.size() / std::min<std::size_t>(5, large.size())]);
    }

    /// With both of its signs.
    void consider(const Addends& addends) {
        if (isDone() || addends.size() < search_.fewestAddends || probes_.empty())
            return;
        const double margin = std::min(target_.rounding + roundingOf(addends), mostRounding * largest_);
        for (const double sign : {1.0, -1.0}) {
            const auto agrees = [&](std::size_t place) {
                return isClose(target_.values[place], sign * sumAt(addends, place), margin);
            };
            if (2 * static_cast<std::size_t>(std::ranges::count_if(probes_, agrees)) >= probes_.size())
                weigh(sign > 0 ? addends : negated(addends), margin);
        }
    }

    /// Every way of adding, subtracting or passing over each of `pool` from `next` on.
    void considerChoices(const Addends& pool, std::size_t next, Addends& chosen, std::size_t most) {
        for (; next < pool.size() && !isDone(); ++next) {
            for (const double sign : {1.0, -1.0}) {
                if (sign < 0 && (chosen.empty() || !search_.allowsDifferences))
                    continue;
                chosen.push_back({pool[next].numbers, sign});
                consider(chosen);
                if (chosen.size() < most)
                    considerChoices(pool, next + 1, chosen, most);
                chosen.pop_back();
            }
        }
    }

    [[nodiscard]] const std::optional<Agreement>& best() const { return best_; }

private:
    [[nodiscard]] bool isDone() const { return best_ && best_->differing == 0; }

    void weigh(const Addends& addends, double margin) {
        Agreement found{addends};
        for (std::size_t place = 0; place < target_.values.size(); ++place)
            if (const double sum = sumAt(addends, place); sum != 0 || target_.values[place] != 0)
                ++(isClose(target_.values[place], sum, margin) ? found.agreeing : found.differing);
        const auto places = static_cast<double>(found.agreeing + found.differing);
        if (static_cast<double>(found.agreeing) < search_.leastAgreeing * places ||
            (best_ && best_->differing <= found.differing))
            return;
        // Columns in fixed proportions, such as 1, 2 and 3 times one series, add up by chance.
        const auto share = [&](std::size_t place) {
            return std::abs(target_.values[place]) < 1000 * margin
                       ? 0
                       : addends.front().numbers->values[place] / target_.values[place];
        };
        found.isTelling = varies(target_.values.size(), share, 0.005);
        best_ = found;
    }

    const Numbers& target_;
    SumSearch search_;
    double largest_;
    std::vector<std::size_t> probes_; ///< a few places that turn most sums away at once
    std::optional<Agreement> best_;
};

/// Whether at every place `target` is, with one sign or the other, the flow times its factor.
bool matchesWith(const Numbers& target, const Addends& flow, const std::function<double(std::size_t)>& factorAt,
                 double factorRounding) {
    const double margin = std::min(target.rounding + roundingOf(flow), mostRounding * target.largest());
    return std::ranges::any_of(std::array{1.0, -1.0}, [&](double sign) {
        for (std::size_t place = 0; place < target.values.size(); ++place)
            if (const double amount = sign * sumAt(flow, place); !isClose(
                    target.values[place], amount * factorAt(place), margin + factorRounding * std::abs(amount)))
                return false;
        return true;
    });
}

/// What changes a balance on its way to `place`: that period's flow, or the one before's if balances open them.
double flowInto(std::size_t place, const Addends& flow, const Succession& time, bool isAtStart) {
    if (time.step[place] == 0)
        return 0;
    return sumAt(flow, isAtStart ? time.before[place] : place);
}

} // namespace

double Numbers::sum() const {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

double Numbers::largest() const {
    return std::accumulate(values.begin(), values.end(), 0.0,
                           [](double most, double value) { return std::max(most, std::abs(value)); });
}

std::optional<Agreement> findSum(const Numbers& target, const Addends& pool, std::size_t place,
                                 const std::vector<Addends>& likely, const SumSearch& search) {
    SumFinder finder{target, search};
    const auto consider = [&](Addends addends) {
        if (search.allowsDifferences)
            finder.consider(addends);
        for (Addend& addend : addends)
            addend.sign = 1;
        finder.consider(addends);
    };
    consider(pool);
    std::ranges::for_each(likely, consider);
    constexpr std::size_t mostForRuns = 100;
    if (pool.size() > mostForRuns)
        return finder.best();
    const auto here = pool.begin() + static_cast<std::ptrdiff_t>(place);
    for (auto first = pool.begin(); first != here; ++first)
        consider({first, here});
    for (auto end = pool.end(); end != here; --end)
        consider({here, end});
    Addends chosen;
    finder.considerChoices(pool, 0, chosen, pool.size() <= 8 ? pool.size() : 2);
    return finder.best();
}

std::optional<Agreement> findRunningTotal(const Numbers& target, const std::vector<Addends>& flows,
                                          const Succession& time) {
    const std::size_t count = target.values.size();
    const auto change = [&](std::size_t place) {
        return time.step[place] == 0 ? 0 : target.values[place] - target.values[time.before[place]];
    };
    for (const Addends& flow : flows) {
        const double margin = std::min(2 * target.rounding + roundingOf(flow), mostRounding * target.largest());
        // A balance may be that at the end of its period, or at its start.
        for (const auto& [sign, isAtStart] :
             {std::pair{1.0, false}, {-1.0, false}, {1.0, true}, {-1.0, true}}) {
            Agreement found{flow};
            for (std::size_t place = 0; place < count && found.differing == 0; ++place)
                if (const double amount = sign * flowInto(place, flow, time, isAtStart);
                    amount != 0 || change(place) != 0)
                    ++(isClose(change(place), amount, margin) ? found.agreeing : found.differing);
            if (found.differing == 0 && found.agreeing > 0) {
                found.isTelling = varies(count, change, 0.001);
                return found;
            }
        }
    }
    return std::nullopt;
}

bool isProduct(const Numbers& target, const std::vector<Addends>& flows, const Numbers& factors) {
    const auto factorAt = [&](std::size_t place) { return factors.values[place]; };
    // Any small flow is close to a large one times a column of zeros.
    return target.largest() > 0 && factors.largest() >= 0.5 &&
           std::ranges::any_of(factors.values, [](double factor) { return factor != 1; }) &&
           std::ranges::any_of(flows, [&](const Addends& flow) {
               return matchesWith(target, flow, factorAt, std::min(factors.rounding, 0.005));
           });
}

bool isDiscountedAtOneRate(const Numbers& target, const std::vector<Addends>& flows, const Succession& time) {
    const auto weight = [&](std::size_t place) {
        return std::abs(target.values[place]) * static_cast<double>(time.step[place]);
    };
    std::size_t surest = 0; // the place that gives the rate with the least rounding
    for (std::size_t place = 0; place < target.values.size(); ++place)
        surest = weight(place) > weight(surest) ? place : surest;
    if (target.values.empty() || weight(surest) == 0)
        return false;
    for (const Addends& flow : flows) {
        for (const double firstTerm : {1.0, 0.0, 0.5}) {
            const auto term = [&](std::size_t place) {
                return static_cast<double>(time.step[place]) + firstTerm;
            };
            const double factor =
                std::pow(std::abs(target.values[surest] / sumAt(flow, surest)), 1 / term(surest));
            if (factor > 0.7 && factor < 0.9995 && target.values.size() > (firstTerm == 0 ? 2U : 1U) &&
                matchesWith(
                    target, flow, [&](std::size_t place) { return std::pow(factor, term(place)); }, 2e-4))
                return true;
        }
    }
    return false;
}

} // namespace vertice
