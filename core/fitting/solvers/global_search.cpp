#include "core/fitting/solvers/global_search.h"

#include "core/fitting/solvers/descent.h"

#include <cmath>
#include <optional>

namespace vertice {
namespace {

/// Values of each decay in the scan, with two decays and with one.
constexpr std::size_t planeGrid = 64;
constexpr std::size_t lineGrid = 256;

/// Real days need a few dozen. Only an exact fit, whose profile is all rounding noise, has more dips.
constexpr std::size_t mostDescents = 300;

Stop stopOf(const Descent& descent) {
    return descent.converged ? Stop::Converged : Stop::IterationLimit;
}

/// Where to start descending, lowest first: the cells no higher than their four neighbours. On an edge of the
/// box the two along the edge are enough, because a valley too narrow for the grid often ends there.
std::vector<Decays> dipsOf(const DecayMap& map) {
    const std::size_t last1 = map.lambda1.size() - 1;
    const std::size_t last2 = map.lambda2.size() - 1;
    std::vector<std::pair<double, Decays>> dips;
    for (std::size_t i = 0; i <= last1; ++i) {
        for (std::size_t j = 0; j <= last2; ++j) {
            const double here = map.at(i, j);
            const bool dips1 = (i == 0 || here < map.at(i - 1, j)) && (i == last1 || here <= map.at(i + 1, j));
            const bool dips2 = (j == 0 || here < map.at(i, j - 1)) && (j == last2 || here <= map.at(i, j + 1));
            if ((dips1 && (dips2 || j == 0 || j == last2)) || (dips2 && last2 > 0 && (i == 0 || i == last1)))
                dips.emplace_back(here, Decays{map.lambda1[i], map.lambda2[j]});
        }
    }
    std::ranges::stable_sort(dips, {}, &std::pair<double, Decays>::first);
    std::vector<Decays> starts;
    for (const auto& dip : dips)
        starts.push_back(dip.second);
    return starts;
}

/// A small β2 does to the curve what a change of λ1 does, because the hump is the slope's derivative by ln λ.
/// So minima come in twins with opposite β2, behind a ridge too low for the grid to show.
std::optional<Decays> twinOf(const Coefficients& minimum) {
    if (std::abs(minimum.beta2) >= std::abs(minimum.beta1))
        return std::nullopt;
    return Decays{minimum.lambda1 * std::exp(-2 * minimum.beta2 / minimum.beta1), minimum.lambda2};
}

/// The distinct bottoms.
std::vector<Descent> descendFromAll(Profile& profile, const Box& box, std::vector<Decays> starts,
                                    std::size_t& evaluations, bool seekTwins = true) {
    std::vector<Descent> bottoms;
    for (std::size_t next = 0; next < std::min(starts.size(), mostDescents); ++next) {
        const Descent descent = descend(profile, box, starts[next], bottoms);
        evaluations += descent.evaluations;
        if (descent.joined)
            continue;
        bottoms.push_back(descent);
        if (const std::optional<Decays> twin = twinOf(descent.point.coefficients); twin && seekTwins)
            starts.push_back(*twin);
    }
    return bottoms;
}

} // namespace

Fit fitGlobal(const Objective& objective, const Box& box) {
    requireEnoughQuotes(objective, box);
    const std::unique_ptr<Profile> profile = objective.profile(box);
    const DecayMap map = mapDecays(*profile, box, box.isFree(Parameter::Lambda2) ? planeGrid : lineGrid);

    std::size_t evaluations = map.objective.size();
    std::vector<Descent> bottoms = descendFromAll(profile->sketch(), box, dipsOf(map), evaluations);
    if (&profile->sketch() != profile.get()) {
        std::vector<Decays> starts;
        for (const Descent& bottom : bottoms)
            starts.push_back(bottom.point.coefficients.decays());
        bottoms = descendFromAll(*profile, box, std::move(starts), evaluations, false);
    }
    std::ranges::stable_sort(bottoms, {}, [](const Descent& bottom) { return bottom.point.objective; });

    Fit fit = fitAt(bottoms.front().point.coefficients, objective, box, stopOf(bottoms.front()), evaluations);
    for (const Descent& bottom : bottoms)
        fit.minima.push_back({bottom.point.coefficients, bottom.point.objective});
    return fit;
}

Fit preferringInside(Fit global, const Objective& objective, const Box& box) {
    const auto restsOnZero = [](const Coefficients& c) {
        return std::abs(c.beta0) < 1e-6 || std::abs(c.spot(0)) < 1e-6;
    };
    const auto stray = [quoted = objective.quoted()](const Coefficients& c) {
        return std::abs(c.spot(0) - quoted.shortestRate) + std::abs(c.beta0 - quoted.longestRate);
    };
    const auto clear = std::ranges::find_if(global.minima, [&](const Minimum& other) {
        return !restsOnZero(other.coefficients) && stray(other.coefficients) < stray(global.coefficients);
    });
    if (!restsOnZero(global.coefficients) || clear == global.minima.end() ||
        clear->objective > 2 * global.minima.front().objective)
        return global;
    Fit fit = fitAt(clear->coefficients, objective, box, global.summary.stop, global.summary.evaluations);
    fit.minima = std::move(global.minima);
    return fit;
}

Fit fitInBasin(const Objective& objective, const Box& box, const Decays& start) {
    Fit global = fitGlobal(objective, box);
    const Descent descent = descend(*objective.profile(box), box, start);
    Fit fit = fitAt(descent.point.coefficients, objective, box, stopOf(descent),
                    global.summary.evaluations + descent.evaluations);
    fit.minima = std::move(global.minima);
    return fit;
}

} // namespace vertice
