#include "core/base/parallel.h"
#include "core/fitting/objectives/stability_objective.h"
#include "core/fitting/solvers/global_search.h"
#include "tests/reference/reference.h"

#include <Eigen/QR>
#include <nlopt.h>

namespace vertice::test {
namespace {

/// The lowest objective by plain means that share no code with the global search: a fine grid, QR, every
/// combination of bounds tried in turn, and Nelder-Mead from the lowest cells.
class BruteForce {
public:
    BruteForce(const Points& points, const std::optional<Coefficients>& previous, double weight) {
        std::vector<double> anchors{std::numeric_limits<double>::infinity()};
        for (int years = 120; years > points.back().term.inYears(); years -= 5)
            anchors.push_back(years);
        for (const Point& point : points)
            rows_.push_back({point.term.inYears(), point.rate.fraction(),
                             std::sqrt((1 - weight) / static_cast<double>(points.size()))});
        for (const double years : previous ? anchors : std::vector<double>{})
            rows_.push_back({years, std::isinf(years) ? previous->beta0 : previous->spot(years),
                             std::sqrt(weight / static_cast<double>(anchors.size()))});
    }

    double lowest() {
        constexpr int size = 110;
        const auto logDecay = [](int i) { return std::lerp(lowLog, highLog, i / (size - 1.0)); };
        std::vector<std::array<double, 3>> bestOfLine(std::size_t{2} * size, {1, 0, 0});
        for (int i = 0; i < size; ++i) {
            for (int j = 0; j < size; ++j) {
                const std::array cell{at(logDecay(i), logDecay(j), 3 * lowest_), logDecay(i), logDecay(j)};
                for (const int line : {i, size + j})
                    bestOfLine[static_cast<std::size_t>(line)] =
                        std::min(bestOfLine[static_cast<std::size_t>(line)], cell);
            }
        }
        // The best cell of every sixth row and column, so that the starts are spread over the valleys.
        for (std::size_t line = 0; line < bestOfLine.size(); line += 6)
            refine(bestOfLine[line]);
        refine(std::ranges::min(bestOfLine));
        return lowest_;
    }

private:
    static inline const double lowLog = std::log(0.01);
    static inline const double highLog = std::log(10.0);

    struct Row {
        double term;
        double target;
        double scale;
    };

    /// A cell whose unbounded fit is already above `worthBounding` gives 1 instead.
    double at(double log1, double log2, double worthBounding) {
        Eigen::Matrix<double, Eigen::Dynamic, 5> system(std::ssize(rows_), 5);
        for (Eigen::Index i = 0; const auto& [term, target, scale] : rows_) {
            const double x1 = std::exp(log1) * term;
            const double x2 = std::exp(log2) * term;
            const double slope = -std::expm1(-x1) / x1;
            system.row(i++) << scale, scale * slope, scale * (slope - std::exp(-x1)),
                scale * (-std::expm1(-x2) / x2 - std::exp(-x2)), scale * target;
        }
        const Eigen::Matrix<double, 5, 5> r =
            system.householderQr().matrixQR().topRows<5>().triangularView<Eigen::Upper>();

        const Eigen::Vector4d lowerBounds{0, -2, -2, -2};
        double best = 1;
        for (int combination = 0; combination < 81; ++combination) {
            Eigen::Vector4d held = Eigen::Vector4d::Zero();
            Eigen::Matrix4d free = r.topLeftCorner<4, 4>();
            for (int k = 0, digits = combination; k < 4; ++k, digits /= 3) {
                if (digits % 3 != 0) {
                    held[k] = digits % 3 == 1 ? 2 : lowerBounds[k];
                    free.col(k).setZero();
                }
            }
            const Eigen::Vector4d betas =
                held + free.colPivHouseholderQr().solve(r.col(4).head<4>() - r.topLeftCorner<4, 4>() * held);
            const bool inBox = betas.cwiseAbs().maxCoeff() <= 2 && betas[0] >= 0;
            if (inBox)
                best = std::min(best, (r.leftCols<4>() * betas - r.col(4)).squaredNorm());
            if (combination == 0 && (inBox || r(4, 4) * r(4, 4) > worthBounding))
                break;
        }
        lowest_ = std::min(lowest_, best);
        return best;
    }

    void refine(std::array<double, 3> cell) {
        const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> search{
            nlopt_create(NLOPT_LN_NELDERMEAD, 2), &nlopt_destroy};
        nlopt_set_min_objective(
            search.get(),
            [](unsigned, const double* x, double*, void* self) {
                auto* brute = static_cast<BruteForce*>(self);
                return brute->at(x[0], x[1], 1.5 * brute->lowest_);
            },
            this);
        nlopt_set_lower_bounds1(search.get(), lowLog);
        nlopt_set_upper_bounds1(search.get(), highLog);
        nlopt_set_initial_step1(search.get(), 0.03);
        nlopt_set_ftol_rel(search.get(), 1e-6);
        nlopt_set_maxeval(search.get(), 200);
        nlopt_optimize(search.get(), &cell[1], cell.data());
    }

    std::vector<Row> rows_;
    double lowest_ = 1;
};

} // namespace

TEST_CASE("The global search is within 0.1% of a brute-force search on 308 days, with and without the weight",
          "[exhaustive]") {
    const Study study = referenceStudy(dailyFile);
    const std::vector<Date> dates = study.quotes().dates(CurveId::Pre, Frequency::Daily);
    const Box box = study.plan(CurveId::Pre).method.box();
    constexpr std::size_t stride = 15;

    std::vector<double> ratios(2 * (dates.size() / stride + 1));
    forEachInParallel(ratios.size(), [&](std::size_t i) {
        const auto pointsOf = [&](std::size_t index) {
            return selectPoints(study.quotes(), CurveId::Pre, dates[index], {}).points();
        };
        const std::size_t index = i / 2 * stride;
        const double weight = i % 2 == 0 ? 0 : 0.07;
        std::optional<Coefficients> previous;
        if (weight > 0)
            previous = fitGlobal(StabilityObjective{pointsOf(std::max<std::size_t>(index, 21) - 21)}, box)
                           .coefficients;
        ratios[i] =
            fitGlobal(StabilityObjective{pointsOf(index), previous, weight}, box).summary.objective.total() /
            BruteForce{pointsOf(index), previous, weight}.lowest();
    });

    REQUIRE(ratios.size() == 616);
    for (std::size_t i = 0; i < ratios.size(); ++i) {
        CAPTURE(dates[i / 2 * stride], i % 2);
        CHECK(ratios[i] <= 1.001);
    }
    // The yardstick must itself be good, or the check above would be easy to pass.
    CHECK(std::ranges::count_if(ratios, [](double ratio) { return ratio < 0.999; }) < 30);
}

} // namespace vertice::test
