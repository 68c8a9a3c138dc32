#include "core/fitting/objectives/linear_profile.h"

#include "core/fitting/objectives/bounded_betas.h"
#include "core/fitting/objectives/profile_kernels.h"

#include <hwy/aligned_allocator.h>

#include <cmath>
#include <numeric>

namespace vertice {
namespace {

/// A penalty on β1 to β3, a hundred times the rounding of the normal equations. It keeps them solvable when
/// two loadings coincide, and moves no mean squared miss by more than 1.2e-13, a miss of 0.003 bp.
constexpr double relativeRidge = 1e-14;

/// Columns of one padded length, side by side. They are aligned, so that no vector straddles two cache lines.
class Columns {
public:
    Columns(std::size_t length, std::size_t count)
        : length_(length), values_(count == 0 ? nullptr : hwy::AllocateAligned<double>(length * count)) {
        std::fill_n(values_.get(), length * count, 0.0);
    }

    std::span<double> operator[](std::size_t index) { return {&values_[index * length_], length_}; }

    [[nodiscard]] bool empty() const { return !values_; }

private:
    std::size_t length_;
    hwy::AlignedFreeUniquePtr<double[]> values_; // NOLINT(*-avoid-c-arrays): Highway's type
};

double dot(std::span<const double> a, std::span<const double> b) {
    double product = 0;
    kernels::dots(a, b.data(), {&product, 1});
    return product;
}

class LinearProfile final : public Profile {
public:
    LinearProfile(const LinearProblem& problem, const Box& box)
        : terms_(problem.terms), rows_(problem.targets.size()), work_(kernels::padded(rows_), ColumnCount),
          mixing_(kernels::padded(terms_.size()), problem.isDiagonal ? 0 : rows_),
          unmixed_(kernels::padded(terms_.size()), problem.isDiagonal ? 0 : 5), box_(box), solver_({}, {}) {
        const std::size_t width = problem.isDiagonal ? 1 : terms_.size();
        for (std::size_t i = 0; i < rows_; ++i) {
            const std::span weights = std::span{problem.weights}.subspan(i * width, width);
            if (!problem.isDiagonal)
                std::ranges::copy(weights, mixing_[i].begin());
            work_[Level][i] = std::accumulate(weights.begin(), weights.end(), 0.0);
            work_[Target][i] = problem.targets[i];
        }
        if (!problem.isDiagonal)
            std::ranges::fill(unmixed_[4], 1);
        terms_.resize(kernels::padded(terms_.size()), 1);

        const double size = dot(work_[Level], work_[Level]);
        ridge_ = relativeRidge * size;
        centre_ = dot(work_[Level], work_[Target]) / size;
        for (std::size_t i = 0; i < rows_; ++i)
            work_[Target][i] -= centre_ * work_[Level][i];
        const double shift = box.boundsShortRate ? centre_ : 0;
        solver_ = {{box.lower[0] - centre_, box.lower[1] - shift, box.lower[2], box.lower[3]},
                   {box.upper[0] - centre_, box.upper[1] - shift, box.upper[2], box.upper[3]}};
    }

    ProfilePoint at(const Decays& decays) override {
        loadFirst(decays.lambda1);
        loadSecond(decays.lambda2, work_[Hump2]);

        BetaMatrix gram{};
        for (std::size_t i = 0; i < betaCount; ++i) {
            gram[i] = withLoadings(work_[i]);
            gram[i][i] += i > 0 ? ridge_ : 0;
        }
        solver_.solve(inside(gram), inside(withLoadings(work_[Target])));

        BetaVector beta = outside(solver_.betas());
        loadMisses(beta);
        if (!mixing_.empty()) // a bond's price averages the loadings over its payments, which makes them more
                              // alike
            refine(beta, inside(gram));
        kernels::weightedSum({times(beta[2], Shift1), times(-beta[1], Hump1)}, work_[Move1]);
        kernels::weightedSum({times(beta[3], Shift2)}, work_[Move2]);

        ProfilePoint point = derivatives(beta, inside(gram));
        point.coefficients =
            box_.clamp({beta[0] + centre_, beta[1], beta[2], beta[3], decays.lambda1, decays.lambda2});
        return point;
    }

    DecayMap scan(std::vector<double> lambda1, std::vector<double> lambda2) override {
        // What depends on λ2 alone is computed once, which leaves two products for each cell.
        const std::size_t width = lambda2.size();
        Columns humps{kernels::padded(rows_), width};
        Columns byCell{kernels::padded(width), CellColumnCount};
        for (std::size_t j = 0; j < width; ++j) {
            loadSecond(lambda2[j], humps[j]);
            byCell[WithItself][j] = dot(humps[j], humps[j]) + ridge_;
        }
        const auto multiply = [&](Column column, CellColumn products) {
            kernels::dots(work_[column], humps[0].data(), byCell[products].first(width));
        };
        multiply(Level, WithLevel);
        multiply(Target, WithTarget);
        const double total = dot(work_[Target], work_[Target]);

        DecayMap map{std::move(lambda1), std::move(lambda2), {}};
        map.objective.reserve(map.lambda1.size() * width);
        for (const double decay : map.lambda1) {
            loadFirst(decay);
            multiply(Slope, WithSlope);
            multiply(Hump1, WithHump1);
            solveRow(byCell, width);
            for (const double minimum : byCell[Minimum].first(width))
                map.objective.push_back(std::max(0.0, total + minimum));
        }
        return map;
    }

private:
    /// Each column has a value for each row, its weights applied. The first four are the betas' loadings, and
    /// a Move is the curve's derivative by one ln λ.
    enum Column : std::size_t {
        Level,
        Slope,
        Hump1,
        Hump2,
        Shift1,
        Shift2,
        Bend1,
        Bend2,
        Move1,
        Move2,
        Left,
        Target,
        Unused,
        ColumnCount
    };

    /// Each of these has a value for each λ2 of the grid. Most are products with the second hump.
    enum CellColumn : std::size_t {
        WithLevel,
        WithSlope,
        WithHump1,
        WithItself,
        WithTarget,
        WithFirstInside, ///< with the loading of the box's first coordinate
        Minimum,
        CellColumnCount
    };

    /// Most cells have their best betas inside the box, and those are solved together. The rest go one by one.
    void solveRow(Columns& byCell, std::size_t width) {
        BetaMatrix gram{withLoadings(work_[Level]), withLoadings(work_[Slope]), withLoadings(work_[Hump1])};
        gram[1][1] += ridge_;
        gram[2][2] += ridge_;
        kernels::weightedSum(
            {{1, byCell[WithLevel].data()}, {box_.boundsShortRate ? -1.0 : 0.0, byCell[WithSlope].data()}},
            byCell[WithFirstInside]);
        kernels::CellRow cells{inside(gram),
                               inside(withLoadings(work_[Target])),
                               {byCell[WithFirstInside].data(), byCell[WithSlope].data(),
                                byCell[WithHump1].data(), byCell[WithItself].data()},
                               byCell[WithTarget].data()};
        kernels::minimaInside(cells, solver_.lower(), solver_.upper(), byCell[Minimum]);
        for (std::size_t j = 0; j < width; ++j) {
            if (!std::isnan(byCell[Minimum][j]))
                continue;
            for (std::size_t i = 0; i < betaCount; ++i)
                cells.gram[i][3] = cells.gram[3][i] = cells.lastGram[i][j];
            cells.moment[3] = cells.lastMoment[j];
            byCell[Minimum][j] = solver_.solve(cells.gram, cells.moment);
        }
    }

    void load(double lambda, const std::array<std::span<double>, 4>& out) {
        if (mixing_.empty()) {
            kernels::loadings(lambda, terms_, work_[Level].data(),
                              {out[0].data(), out[1].data(), out[2].data(), out[3].data()});
            return;
        }
        kernels::loadings(lambda, terms_, unmixed_[4].data(),
                          {unmixed_[0].data(), unmixed_[1].data(), unmixed_[2].data(), unmixed_[3].data()});
        for (std::size_t k = 0; k < out.size(); ++k)
            kernels::dots(unmixed_[k], mixing_[0].data(), out[k].first(rows_));
    }

    void loadFirst(double lambda) { load(lambda, {work_[Slope], work_[Hump1], work_[Shift1], work_[Bend1]}); }
    void loadSecond(double lambda, std::span<double> hump) {
        load(lambda, {work_[Unused], hump, work_[Shift2], work_[Bend2]});
    }

    // The solver works in the box's coordinates, whose second may be β0 + β1.
    [[nodiscard]] BetaVector inside(BetaVector byBeta) const {
        if (box_.boundsShortRate)
            byBeta[0] -= byBeta[1];
        return byBeta;
    }

    [[nodiscard]] BetaMatrix inside(BetaMatrix gram) const {
        for (std::size_t i = 0; box_.boundsShortRate && i < betaCount; ++i)
            gram[0][i] -= gram[1][i];
        for (BetaVector& row : gram)
            row = inside(row);
        return gram;
    }

    [[nodiscard]] BetaVector outside(BetaVector place) const {
        place[1] -= box_.boundsShortRate ? place[0] : 0;
        return place;
    }

    kernels::WeightedColumn times(double weight, Column column) { return {weight, work_[column].data()}; }

    void loadMisses(const BetaVector& beta) {
        kernels::weightedSum({times(1, Target), times(-beta[0], Level), times(-beta[1], Slope),
                              times(-beta[2], Hump1), times(-beta[3], Hump2)},
                             work_[Left]);
    }

    /// The normal equations lose most digits where two loadings nearly coincide, and what is left depends on
    /// the processor. Solving once more, for the misses themselves, wins them back.
    void refine(BetaVector& beta, const BetaMatrix& gram) {
        constexpr double negligible = 1e-12;
        BetaVector pull = withLoadings(work_[Left]);
        for (std::size_t i = 1; i < betaCount; ++i)
            pull[i] -= ridge_ * beta[i];
        const BetaVector error = outside(solver_.solveFree(gram, inside(pull)));
        if (std::ranges::all_of(error, [](double one) { return std::abs(one) < negligible; }))
            return;
        std::ranges::transform(beta, error, beta.begin(), std::plus{});
        loadMisses(beta);
    }

    BetaVector withLoadings(std::span<const double> column) {
        BetaVector products{};
        kernels::dots(column, work_[Level].data(), products);
        return products;
    }

    /// By x_a = ln λ_a, with D = d / dx. Let r be the weighted misses (Left), X the betas' loadings, so that
    /// G = X'X, and m_a = D_a spot (Move). Since D g = -h,
    ///
    ///     m_1 = β2 Dh_1 - β1 h_1,   D m_1 = β2 D²h_1 - β1 Dh_1,   m_2 = β3 Dh_2,   D m_2 = β3 D²h_2
    ///
    /// The betas are at their best, so the gradient ignores how they move. The Hessian does not, and is the
    /// Schur complement of the free betas in the Hessian of all six coefficients:
    ///
    ///     gradient_a = -2 r·m_a
    ///     hessian_ab = 2 (m_a·m_b - [a = b] r·D m_a - c_a' G⁻¹ c_b),   c_a = X'm_a - (D_a X)'r
    ProfilePoint derivatives(const BetaVector& beta, const BetaMatrix& gram) {
        std::array<double, Target + 1> miss{}; // one more than is needed, since fours are quickest
        kernels::dots(work_[Left], work_[Level].data(), miss);

        std::array<BetaVector, 2> mixed{withLoadings(work_[Move1]), withLoadings(work_[Move2])};
        mixed[0][1] += miss[Hump1];
        mixed[0][2] -= miss[Shift1];
        mixed[1][3] -= miss[Shift2];
        mixed = {inside(mixed[0]), inside(mixed[1])};
        const std::array<double, 2> bend{beta[2] * miss[Bend1] - beta[1] * miss[Shift1], beta[3] * miss[Bend2]};

        ProfilePoint point;
        point.penalty = ridge_ * (beta[1] * beta[1] + beta[2] * beta[2] + beta[3] * beta[3]);
        point.objective = miss[Left] + point.penalty;
        for (std::size_t a = 0; a < 2; ++a) {
            std::array<double, 2> moves{};
            kernels::dots(work_[Move1 + a], work_[Move1].data(), moves);
            point.gradient[a] = -2 * miss[Move1 + a];
            const BetaVector response = solver_.solveFree(gram, mixed[a]);
            for (std::size_t b = 0; b <= a; ++b) {
                const double direct = moves[b] - (a == b ? bend[a] : 0);
                const double absorbed =
                    std::inner_product(response.begin(), response.end(), mixed[b].begin(), 0.0);
                point.hessian[a][b] = point.hessian[b][a] = 2 * (direct - absorbed);
            }
        }
        return point;
    }

    std::vector<double> terms_;
    std::size_t rows_;
    Columns work_;
    Columns mixing_;  ///< each row's weights on the terms; none in a diagonal problem
    Columns unmixed_; ///< the four loadings by term, and a column of ones
    double ridge_ = 0;
    double centre_ = 0; ///< taken out of the targets and β0, so that a flat curve leaves nothing to round
    Box box_;
    BoundedBetas solver_;
};

} // namespace

std::unique_ptr<Profile> makeLinearProfile(const LinearProblem& problem, const Box& box) {
    return std::make_unique<LinearProfile>(problem, box);
}

} // namespace vertice
