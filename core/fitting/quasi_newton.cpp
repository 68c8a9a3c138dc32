#include "core/fitting/quasi_newton.h"

#include <nlopt.h>

#include <cmath>

namespace vertice {
namespace {

/// The problem as NLopt sees it: betas in percent and an objective near 1, so that the first steps, taken
/// before any curvature is known, have a sensible length.
class ScaledProblem {
public:
    ScaledProblem(const Objective& objective, const Coefficients& start)
        : objective_(objective), best_(start), lowest_(objective.value(start).total()),
          unit_(std::max(lowest_, 1e-20)) {}

    static Coefficients::Array scaled(Coefficients::Array values) {
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] /= step[i];
        return values;
    }

    static double evaluate(unsigned /*size*/, const double* x, double* gradient, void* self) {
        return static_cast<ScaledProblem*>(self)->at(x, gradient);
    }

    [[nodiscard]] const Coefficients& best() const { return best_; }
    [[nodiscard]] std::size_t evaluations() const { return evaluations_; }

private:
    static constexpr Coefficients::Array step{0.01, 0.01, 0.01, 0.01, 1, 1};

    double at(const double* x, double* gradient) {
        Coefficients::Array values{};
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = x[i] * step[i];
        const Coefficients coefficients = Coefficients::from(values);
        if (gradient != nullptr) {
            const Coefficients::Array slope = objective_.gradient(coefficients);
            for (std::size_t i = 0; i < slope.size(); ++i)
                gradient[i] = slope[i] * step[i] / unit_;
        }
        const double value = objective_.value(coefficients).total();
        ++evaluations_;
        if (value < lowest_) {
            lowest_ = value;
            best_ = coefficients;
        }
        return value / unit_;
    }

    const Objective& objective_;
    Coefficients best_; ///< kept here because a failed line search may leave NLopt somewhere worse
    double lowest_;
    double unit_;
    std::size_t evaluations_ = 0;
};

} // namespace

Fit fitQuasiNewton(const Objective& objective, const Box& box, const Coefficients& start) {
    requireEnoughQuotes(objective, box);
    ScaledProblem problem{objective, box.clamp(start)};

    const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> search{
        nlopt_create(NLOPT_LD_LBFGS, Coefficients::size), &nlopt_destroy};
    nlopt_set_min_objective(search.get(), &ScaledProblem::evaluate, &problem);
    nlopt_set_lower_bounds(search.get(), ScaledProblem::scaled(box.lower).data());
    nlopt_set_upper_bounds(search.get(), ScaledProblem::scaled(box.upper).data());
    nlopt_set_ftol_rel(search.get(), 1e-13);
    nlopt_set_maxeval(search.get(), 5000);

    Coefficients::Array x = ScaledProblem::scaled(problem.best().toArray());
    double lowest = 0;
    const nlopt_result result = nlopt_optimize(search.get(), x.data(), &lowest);
    return fitAt(box.clamp(problem.best()), objective, box,
                 result == NLOPT_MAXEVAL_REACHED ? Stop::IterationLimit : Stop::Converged,
                 problem.evaluations());
}

} // namespace vertice
