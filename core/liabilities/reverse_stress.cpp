#include "core/liabilities/reverse_stress.h"

#include "core/liabilities/sensitivity.h"
#include <Eigen/Core>
#include <numbers>

namespace vertice {
namespace {

using Direction = Eigen::Vector3d;

class SurplusSurface {
public:
    SurplusSurface(const GroupTest& test, const HjmModel& model, int holdingDays) : test_(test) {
        for (const DiscountedFlow& flow : test.flows)
            responses_.push_back(model.response(flow.term, holdingDays));
        for (const int days : model.vertices)
            atVertices_.push_back(model.response(Term::businessDays(days), holdingDays));
        for (int month = 0; !test.funds.empty() && month <= 12 * (2 * oldestAge + 1); ++month)
            byMonth_.push_back(model.response(Term::months(month), holdingDays));
    }

    [[nodiscard]] double surplus(const Direction& xi) const {
        Money left = test_.balance.carrying.value();
        for (std::size_t i = 0; i < responses_.size(); ++i)
            left += -test_.flows[i].valueShifted(responses_[i].to({xi[0], xi[1], xi[2]}));
        left += -test_.revisionUnder([&](Term term) {
            return byMonth_.at(static_cast<std::size_t>(std::lround(12 * term.inYears())))
                .to({xi[0], xi[1], xi[2]});
        });
        // Less than half a centavo is the rounding of funds that are worth the same on any curve.
        return test_.funds.empty() || std::abs(left.inReais()) >= 0.005 ? left.inReais() : 0;
    }

    /// How far the surface is along a unit direction, if it is nearer than `limit`.
    [[nodiscard]] std::optional<double> distance(const Direction& along, double limit) const {
        for (const Response& response : atVertices_)
            limit = std::min(limit, (largestShockBasisPoints / basisPointsPerUnit - std::abs(response.drift)) /
                                        std::abs(Direction::Map(response.perDeviation.data()).dot(along)));
        return firstCrossing([&](double length) { return surplus(length * along); }, limit);
    }

    /// Of unit length, pointing away from the origin.
    [[nodiscard]] Direction normalAt(const Direction& xi) const {
        Direction slope;
        for (Eigen::Index j = 0; j < slope.size(); ++j)
            slope[j] = surplus(xi + 1e-4 * Direction::Unit(j)) - surplus(xi - 1e-4 * Direction::Unit(j));
        return slope.normalized() * (slope.dot(xi) < 0 ? -1 : 1);
    }

private:
    const GroupTest& test_;
    std::vector<Response> responses_;
    std::vector<Response> atVertices_;
    std::vector<Response> byMonth_; ///< as far as any fund's flows can reach
};

/// One of `count` directions spread evenly by the golden angle.
Direction onSphere(int index, int count) {
    const double height = 1 - (2.0 * index + 1) / count;
    const double angle = index * std::numbers::pi * (3 - std::sqrt(5.0));
    const double radius = std::sqrt(1 - height * height);
    return {radius * std::cos(angle), radius * std::sin(angle), height};
}

} // namespace

std::optional<Shock> reverseStress(const GroupTest& test, const HjmModel& model, int holdingDays,
                                   const Monitor& monitor) {
    if (!test.balance.carrying)
        return std::nullopt;
    const SurplusSurface surface{test, model, holdingDays};
    std::optional<Direction> nearest;
    const auto improves = [&](const Direction& along) {
        monitor.throwIfCancelled();
        const std::optional<double> length = surface.distance(along, nearest ? nearest->norm() : 1e6);
        if (length)
            nearest = *length * along;
        return length.has_value();
    };

    constexpr int directions = 96;
    for (int i = 0; i < directions; ++i)
        improves(onSphere(i, directions));
    if (!nearest)
        return std::nullopt;

    double turn = 1;
    for (int attempt = 0; attempt < 60 && turn > 1e-3; ++attempt)
        if (const Direction now = nearest->normalized();
            !improves((now + turn * (surface.normalAt(*nearest) - now)).normalized()))
            turn /= 2;
    return Shock{withXi({"reverse", {}, holdingDays}, model, {nearest->x(), nearest->y(), nearest->z()}),
                 model};
}

double StressedAdequacy::tailProbability() const {
    return std::erfc(shock.distance() / std::numbers::sqrt2) / 2;
}

StressedAdequacy adequacyUnder(const Adequacy& test, const Shock& shock) {
    return {shock, test.settlement([&](Term term) { return shock.at(term); })};
}

} // namespace vertice
