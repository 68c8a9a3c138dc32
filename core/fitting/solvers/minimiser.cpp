#include "core/fitting/solvers/minimiser.h"

#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <memory>

namespace vertice {
namespace {

/// The problem as NLopt sees it: variables in their units, and a value that starts at 1.
class Scaled {
public:
    Scaled(const SmoothProblem& problem, std::vector<double> start)
        : problem_(problem), x_(start), gradient_(start.size()), best_{std::move(start)},
          lowest_(problem.evaluate(x_, gradient_)), scale_(std::max(lowest_, 1e-20)) {}

    [[nodiscard]] std::vector<double> inUnits(std::vector<double> values) const {
        std::ranges::transform(values, problem_.unit, values.begin(), std::divides{});
        return values;
    }

    static double evaluate(unsigned /*size*/, const double* x, double* gradient, void* self) {
        return static_cast<Scaled*>(self)->at(x, gradient);
    }

    [[nodiscard]] const Minimised& best() const { return best_; }

    /// Whether a step down the gradient from the best point, within the bounds, promises no fall worth having.
    [[nodiscard]] bool restsAtBottom() {
        const double value = problem_.evaluate(best_.x, gradient_);
        const std::vector<double> slope = gradient_;
        const auto isNumber = [](double number) { return std::isfinite(number); };
        if (!isNumber(value) || !std::ranges::all_of(slope, isNumber))
            return false;
        double steepness = 0;
        for (std::size_t i = 0; i < slope.size(); ++i) {
            const double room = slope[i] > 0 ? best_.x[i] - problem_.lower[i] : problem_.upper[i] - best_.x[i];
            steepness = std::max(steepness, std::abs(slope[i]) * std::min(room, problem_.unit[i]));
        }
        // Real fits end about a hundred times flatter than this. The second term is for an exact one, whose
        // value is 0.
        return steepness <= 0.05 * value + 1e-8 * scale_;
    }

private:
    double at(const double* x, double* gradient) {
        for (std::size_t i = 0; i < x_.size(); ++i)
            x_[i] = std::clamp(x[i] * problem_.unit[i], problem_.lower[i], problem_.upper[i]);
        const double value = problem_.evaluate(x_, gradient_);
        for (std::size_t i = 0; gradient != nullptr && i < x_.size(); ++i)
            gradient[i] = gradient_[i] * problem_.unit[i] / scale_;
        ++best_.evaluations;
        if (value < lowest_) {
            lowest_ = value;
            best_.x = x_;
        }
        return value / scale_;
    }

    const SmoothProblem& problem_;
    std::vector<double> x_;
    std::vector<double> gradient_;
    Minimised best_; ///< kept here because a failed line search may leave NLopt somewhere worse
    double lowest_;
    double scale_;
};

} // namespace

Minimised minimise(const SmoothProblem& problem, std::vector<double> start) {
    for (std::size_t i = 0; i < start.size(); ++i)
        start[i] = std::clamp(start[i], problem.lower[i], problem.upper[i]);
    Scaled scaled{problem, start};

    const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> search{
        nlopt_create(NLOPT_LD_LBFGS, static_cast<unsigned>(start.size())), &nlopt_destroy};
    nlopt_set_min_objective(search.get(), &Scaled::evaluate, &scaled);
    nlopt_set_lower_bounds(search.get(), scaled.inUnits(problem.lower).data());
    nlopt_set_upper_bounds(search.get(), scaled.inUnits(problem.upper).data());
    nlopt_set_ftol_rel(search.get(), 1e-13);
    nlopt_set_maxeval(search.get(), 5000);

    double lowest = 0;
    const nlopt_result result = nlopt_optimize(search.get(), scaled.inUnits(start).data(), &lowest);
    Minimised minimised = scaled.best();
    // NLopt's own word is not enough: it also reports a failure when rounding stops its line search at the very
    // bottom, and a success when the value merely stops changing.
    if (result == NLOPT_MAXEVAL_REACHED)
        minimised.stop = Stop::IterationLimit;
    else
        minimised.stop = scaled.restsAtBottom() ? Stop::Converged : Stop::Failed;
    minimised.converged = minimised.stop == Stop::Converged;
    return minimised;
}

} // namespace vertice
