#include "core/fitting/solvers/fixed_decays.h"

#include "core/base/error.h"
#include "core/fitting/objectives/profile.h"

#include <limits>

namespace vertice {
namespace {

std::vector<double> monthlyDecays(const Box& box, Parameter decay, Term longest, std::optional<int> given) {
    const double low = box.lower[static_cast<std::size_t>(decay)];
    const double high = box.upper[static_cast<std::size_t>(decay)];
    if (given && low < high) {
        const double lambda = decayForHumpAt(Term::months(*given));
        require(low <= lambda && lambda <= high,
                Text::tr("A hump at %1 {month|months} needs λ = %2, which is outside the limits of the decays.")
                    .arg(*given)
                    .arg(lambda, 2));
        return {lambda};
    }
    const Term furthest = std::clamp(longest, Term::years(1), Term::years(30));
    std::vector<double> decays;
    for (int month = 1; Term::months(month) <= furthest; ++month)
        if (const double lambda = decayForHumpAt(Term::months(month)); low <= lambda && lambda <= high)
            decays.push_back(lambda);
    return decays.empty() ? std::vector{low} : decays;
}

} // namespace

Fit fitAtFixedDecays(const Objective& objective, const Box& box, const Humps& humps) {
    requireEnoughQuotes(objective, box);
    const Term longest = objective.quoted().longestTerm;
    const std::unique_ptr<Profile> profile = objective.profile(box);
    const DecayMap map = profile->scan(monthlyDecays(box, Parameter::Lambda1, longest, humps.first),
                                       monthlyDecays(box, Parameter::Lambda2, longest, humps.second));

    Decays best{map.lambda1.front(), map.lambda2.back()};
    double lowest = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < map.lambda1.size(); ++i) {
        for (std::size_t j = 0; j < map.lambda2.size(); ++j) {
            const bool apart = !box.isFree(Parameter::Lambda2) || map.lambda1[i] > 1.999 * map.lambda2[j];
            if (apart && map.at(i, j) < lowest) {
                lowest = map.at(i, j);
                best = {map.lambda1[i], map.lambda2[j]};
            }
        }
    }
    return fitAt(profile->at(best).coefficients, objective, box, Stop::Converged, map.objective.size());
}

} // namespace vertice
