#include "core/fitting/solvers/marquardt.h"

#include <unsupported/Eigen/LevenbergMarquardt>

namespace vertice {
namespace {

/// The method knows no bounds, so each free coefficient is the sine of an angle, stretched over its range.
class OverAngles : public Eigen::DenseFunctor<double> {
public:
    OverAngles(const Objective& objective, const Box& box, std::size_t misses)
        : DenseFunctor(static_cast<int>(box.freeCount()), static_cast<int>(misses)), objective_(objective),
          box_(box) {
        for (std::size_t k = 0; k < Coefficients::size; ++k)
            if (box.isFree(k))
                free_.push_back(k);
    }

    [[nodiscard]] Eigen::VectorXd anglesOf(const Coefficients& coefficients) const {
        constexpr double offTheBound = 0.99999; // where the sine is flat, nothing would move
        const Coefficients::Array place = box_.placeOf(coefficients);
        Eigen::VectorXd angles(inputs());
        for (Eigen::Index i = 0; const std::size_t k : free_)
            angles[i++] =
                std::asin(std::clamp((place[k] - box_.lower[k]) / halfRange(k) - 1, -offTheBound, offTheBound));
        return angles;
    }

    [[nodiscard]] Coefficients coefficientsAt(const Eigen::VectorXd& angles) const {
        Coefficients::Array place = box_.lower;
        for (Eigen::Index i = 0; const std::size_t k : free_)
            place[k] += halfRange(k) * (1 + std::sin(angles[i++]));
        return box_.clamp(box_.coefficientsAt(place));
    }

    int operator()(const Eigen::VectorXd& angles, Eigen::VectorXd& values) const {
        for (Eigen::Index row = 0; const Miss& miss : objective_.misses(coefficientsAt(angles)))
            values[row++] = miss.value;
        return 0;
    }

    int df(const Eigen::VectorXd& angles, Eigen::MatrixXd& jacobian) const {
        for (Eigen::Index row = 0; const Miss& miss : objective_.misses(coefficientsAt(angles))) {
            const Coefficients::Array slopes = box_.gradientInside(miss.gradient);
            for (Eigen::Index i = 0; const std::size_t k : free_) {
                jacobian(row, i) = slopes[k] * halfRange(k) * std::cos(angles[i]);
                ++i;
            }
            ++row;
        }
        return 0;
    }

private:
    [[nodiscard]] double halfRange(std::size_t k) const { return (box_.upper[k] - box_.lower[k]) / 2; }

    const Objective& objective_;
    const Box& box_;
    std::vector<std::size_t> free_;
};

Stop stopOf(Eigen::LevenbergMarquardtSpace::Status status) {
    using enum Eigen::LevenbergMarquardtSpace::Status;
    switch (status) {
    case RelativeReductionTooSmall:
    case RelativeErrorTooSmall:
    case RelativeErrorAndReductionTooSmall:
    case CosinusTooSmall:
    case FtolTooSmall: // these three reached the precision of the machine before the tolerance
    case XtolTooSmall:
    case GtolTooSmall:
        return Stop::Converged;
    case TooManyFunctionEvaluation:
        return Stop::IterationLimit;
    case NotStarted:
    case Running:
    case ImproperInputParameters:
    case UserAsked:
        break;
    }
    return Stop::Failed;
}

} // namespace

Fit fitMarquardt(const Objective& objective, const Box& box, const Coefficients& start) {
    requireEnoughQuotes(objective, box);
    const Coefficients inside = box.clamp(start);
    OverAngles problem{objective, box, objective.misses(inside).size()};
    Eigen::LevenbergMarquardt<OverAngles> solver{problem};
    solver.setMaxfev(2000);
    solver.setFactor(0.1); // short first steps, so that it stays in the basin that it starts in
    Eigen::VectorXd angles = problem.anglesOf(inside);
    const Stop stop = stopOf(solver.minimize(angles));

    const Coefficients found = problem.coefficientsAt(angles);
    const double reached = objective.value(found).total();
    const bool improved = reached < objective.value(inside).total();
    // With a derivative that is no number, the library takes the gradient for zero and calls that a success.
    const auto isNumber = [](double value) { return std::isfinite(value); };
    const bool sound = isNumber(reached) && std::ranges::all_of(objective.gradient(found), isNumber);
    return fitAt(improved ? found : inside, objective, box, sound ? stop : Stop::Failed,
                 static_cast<std::size_t>(solver.nfev()));
}

} // namespace vertice
