#pragma once

// For fixed decays the best betas solve a small least-squares problem. The profile is the objective at those
// betas, a surface over (ln λ1, ln λ2): two dimensions that can be drawn and searched whole, instead of six.

#include "core/fitting/objectives/box.h"

#include <span>

namespace vertice {

/// The profile on a grid of decays.
struct DecayMap {
    std::vector<double> lambda1;
    std::vector<double> lambda2;
    std::vector<double> objective; ///< λ2 varies fastest

    [[nodiscard]] double at(std::size_t i1, std::size_t i2) const {
        return objective[i1 * lambda2.size() + i2];
    }
    [[nodiscard]] Decays lowestCell() const;
};

/// The profile at one place, with its derivatives by (ln λ1, ln λ2).
struct ProfilePoint {
    Coefficients coefficients;
    double objective = 0;
    std::array<double, 2> gradient{};
    std::array<std::array<double, 2>, 2> hessian{};
    double penalty = 0; ///< on large betas: a tiny part of the objective, which its derivatives count too
};

class Profile {
public:
    virtual ~Profile() = default;

    virtual ProfilePoint at(const Decays& decays) = 0;
    virtual DecayMap scan(std::vector<double> lambda1, std::vector<double> lambda2) = 0;

    /// A quicker surface with the same basins, if there is one. `scan` may show that one instead.
    virtual Profile& sketch() { return *this; }
};

/// The profile over the whole box, with `size` values of each free decay, evenly spaced in its logarithm.
DecayMap mapDecays(Profile& profile, const Box& box, std::size_t size);

} // namespace vertice
