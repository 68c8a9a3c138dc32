#include "core/risk/value_at_risk.h"

#include "core/base/parallel.h"
#include "core/risk/normal_factors.h"
#include "core/risk/vertex_book.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace vertice {
namespace {

using Moves = std::vector<double>;

/// A move, and by how much the loss in it counts towards each of the two figures.
struct TailMove {
    Moves moves;
    double inValueAtRisk = 0;
    double inShortfall = 0;

    void count(Money gain, TailLoss& loss) const {
        loss.valueAtRisk += -gain * inValueAtRisk;
        loss.expectedShortfall += -gain * inShortfall;
    }
};

struct Scope {
    Label label;
    std::function<bool(const Leg&)> holds;
};

/// The surplus is the first.
std::vector<Scope> scopesOf(const BalanceSheet& sheet, const VertexColumns& columns) {
    std::vector<Scope> scopes{{{"surplus", Text::tr("Surplus")}, [](const Leg&) { return true; }},
                              {{"assets", Text::tr("Assets")}, [](const Leg& leg) { return !leg.isOwed; }},
                              {{"liabilities", Text::tr("Liabilities")}, &Leg::isOwed}};
    for (const CurveId curve : sheet.curves())
        if (columns.has(curve))
            scopes.push_back({labelOf(curve), [curve](const Leg& leg) { return leg.curve == curve; }});
    return scopes;
}

class Measurer {
public:
    Measurer(const BalanceSheet& sheet, const PastMoves& past, const RiskOptions& options,
             const Monitor& monitor)
        : sheet_(sheet), past_(past), options_(options), monitor_(monitor) {
        for (const Leg& leg : sheet.legs)
            books_.emplace_back(std::span{&leg, 1}, columns_);
    }

    ValueAtRisk measure() && {
        for (const VarMethod method : methodsFrom(options_.method)) {
            const std::vector<TailMove> tail = method == VarMethod::Normal ? addNormal() : addSimulated(method);
            for (const TailMove& move : tail) {
                const std::vector<double> byLeg = gainsOfLegs(move.moves);
                for (std::size_t i = 0; ScopeRisk & risk : std::span{found_.scopes}.last(scopes_.size()))
                    move.count(Money::reais(sumOver(scopes_[i++], byLeg)), risk.contribution);
            }
            if (method == options_.method)
                addContributions(tail);
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] std::vector<double> gainsOfLegs(std::span<const double> moves) const {
        std::vector<double> gains(books_.size());
        for (std::size_t i = 0; i < gains.size(); ++i) {
            const Leg& leg = sheet_.legs[i];
            const auto shift = [&](Term term) { return columns_.moveAt(moves, leg.curve, term); };
            gains[i] = (leg.funds.empty() ? books_[i].gainUnder(moves) : leg.changeUnder(shift) * leg.sign())
                           .inReais();
        }
        return gains;
    }

    [[nodiscard]] double sumOver(const Scope& scope, std::span<const double> byLeg) const {
        double sum = 0;
        for (std::size_t i = 0; i < byLeg.size(); ++i)
            sum += scope.holds(sheet_.legs[i]) ? byLeg[i] : 0;
        return sum;
    }

    [[nodiscard]] std::vector<Moves> simulatedMoves(VarMethod method) const {
        const Runs& runs = method == VarMethod::Filtered ? past_.filtered : past_.plain;
        std::vector<Moves> all;
        for (std::size_t run = runs.size() - std::min(runs.size(), static_cast<std::size_t>(options_.window));
             run < runs.size(); ++run) {
            Moves& moves = all.emplace_back(runs.moves.row(run).begin(), runs.moves.row(run).end());
            if (method == VarMethod::Filtered)
                std::ranges::transform(moves, past_.deviationsBefore(past_.changes()), moves.begin(),
                                       std::multiplies{});
        }
        return all;
    }

    /// Each scope's own figures. Returns the surplus's tail.
    std::vector<TailMove> addSimulated(VarMethod method) {
        const std::vector<Moves> moves = simulatedMoves(method);
        std::vector<std::vector<double>> byLeg(moves.size());
        forEachInParallel(moves.size(), [&](std::size_t i) {
            monitor_.throwIfCancelled();
            byLeg[i] = gainsOfLegs(moves[i]);
        });
        const double rank = (1 - options_.confidence) * static_cast<double>(moves.size() - 1);
        const auto below = static_cast<std::size_t>(rank);

        std::vector<TailMove> ofSurplus;
        for (const Scope& scope : scopes_) {
            std::vector<double> gains;
            std::ranges::transform(byLeg, std::back_inserter(gains),
                                   [&](const auto& one) { return sumOver(scope, one); });
            std::vector<std::size_t> worstFirst(gains.size());
            std::iota(worstFirst.begin(), worstFirst.end(), 0);
            std::ranges::stable_sort(worstFirst, {}, [&gains](std::size_t i) { return gains[i]; });

            ScopeRisk& risk = found_.scopes.emplace_back(ScopeRisk{scope.label, method, {}, {}, moves.size()});
            for (std::size_t place = 0; place <= below + 1; ++place) {
                TailMove move{moves[worstFirst[place]],
                              std::max(1 - std::abs(static_cast<double>(place) - rank), 0.0),
                              place <= below ? 1.0 / static_cast<double>(below + 1) : 0};
                move.count(Money::reais(gains[worstFirst[place]]), risk.alone);
                if (&scope == &scopes_.front())
                    ofSurplus.push_back(std::move(move));
            }
            if (&scope == &scopes_.front() && found_.gains.empty())
                found_.gains = std::move(gains);
        }
        return ofSurplus;
    }

    /// The same. To first order, its tail is the difference between a small step along the most likely fall and
    /// one against it.
    std::vector<TailMove> addNormal() {
        const NormalFactors factors{covarianceOf(past_.plain.moves), columns_};
        const double z = normalQuantile(options_.confidence);
        const double beyond =
            std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi) / (1 - options_.confidence);
        std::vector<TailMove> ofSurplus;
        for (const Scope& scope : scopes_) {
            std::vector<double> slopes(columns_.size());
            for (std::size_t i = 0; i < books_.size(); ++i)
                if (scope.holds(sheet_.legs[i]))
                    std::ranges::transform(slopes, books_[i].slopes(), slopes.begin(), std::plus{});
            const NormalFactors::Fall fall = factors.fallOf(slopes);
            const Money deviation = Money::reais(fall.deviation);
            found_.scopes.push_back(
                {scope.label, VarMethod::Normal, {deviation * z, deviation * beyond}, {}, past_.plain.size()});
            if (!ofSurplus.empty())
                continue;
            for (const double step : {1e-2, -1e-2}) {
                TailMove& move =
                    ofSurplus.emplace_back(TailMove{fall.moves, z / (2 * step), beyond / (2 * step)});
                for (double& one : move.moves)
                    one *= step;
            }
        }
        return ofSurplus;
    }

    void addContributions(std::span<const TailMove> tail) {
        std::vector<Contribution>& all = found_.contributions;
        for (const Holding& holding : sheet_.book.holdings)
            all.push_back({holding.position.name(), holding.position.shownName()});
        const std::span<const GroupTest> groups =
            sheet_.liabilities ? std::span{sheet_.liabilities->groups} : std::span<const GroupTest>{};
        for (const GroupTest& group : groups)
            all.push_back({group.liability.name, Text::verbatim(group.liability.name), true});

        for (const TailMove& move : tail) {
            monitor_.throwIfCancelled();
            const CurveShifts shifts = [&](CurveId curve, Term term) {
                return columns_.moveAt(move.moves, curve, term);
            };
            std::size_t i = 0;
            for (const Money gain : sheet_.book.gainsUnder(shifts))
                move.count(gain, all[i++].loss);
            for (const GroupTest& group : groups)
                move.count(group.balance.estimate - group.underEach(shifts).estimate, all[i++].loss);
        }
    }

    const BalanceSheet& sheet_;
    const PastMoves& past_;
    const RiskOptions& options_;
    const Monitor& monitor_;
    const VertexColumns& columns_ = past_.history.columns;
    std::vector<Scope> scopes_ = scopesOf(sheet_, columns_);
    std::vector<VertexBook> books_; ///< of each leg
    ValueAtRisk found_{.holdingDays = past_.holdingDays(), .confidence = options_.confidence};
};

} // namespace

const ScopeRisk& ValueAtRisk::by(VarMethod method) const {
    return *std::ranges::find(scopes, method, &ScopeRisk::method);
}

std::vector<VarMethod> methodsFrom(VarMethod chosen) {
    std::vector methods{chosen};
    for (const auto& other : choicesOf(chosen))
        if (other.value != chosen)
            methods.push_back(other.value);
    return methods;
}

ValueAtRisk valueAtRiskOf(const BalanceSheet& sheet, const PastMoves& past, const RiskOptions& options,
                          const Monitor& monitor) {
    options.validate();
    ValueAtRisk risk = Measurer{sheet, past, options, monitor}.measure();
    const std::size_t moves = risk.by(VarMethod::Historical).observations;
    const std::size_t apart = (moves + past.steps - 1) / past.steps;
    if (const double inTail = static_cast<double>(apart) * (1 - options.confidence); inTail < 5)
        risk.warnings.push_back(
            Text::tr(
                "The history has only %1 separate {move|moves} of %2 business {day|days} to draw on, and %3 "
                "are expected beyond the VaR. So it is a rough figure, and its expected shortfall more so.")
                .arg(apart)
                .arg(past.holdingDays())
                .arg(inTail, 1));
    return risk;
}

} // namespace vertice
