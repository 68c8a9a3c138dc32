#pragma once

#include "core/liabilities/projection/cohort_flows.h"
#include "core/liabilities/projection/projection.h"

#include <unordered_map>

namespace vertice {

/// What one contract's participants in one phase have in common.
struct Placement {
    CohortRules rules;
    std::string groupName;
    std::optional<std::size_t> group;              ///< once a participant has been admitted
    std::array<const LifeTable*, 2> contractual{}; ///< by sex, once one of it has been
    std::array<const LifeTable*, 2> realistic{};

    /// Of a participant who has been admitted to it.
    [[nodiscard]] PlacedCohort cohortOf(const Participant& one, std::optional<Date> valuation) const;
};

/// Finds each participant's plan, group, assumptions and tables, and makes each of those once.
class Placements {
public:
    /// Throws InputError if the assumptions are not valid, or need a valuation date that there is not.
    explicit Placements(const ProjectionBasis& basis);

    struct Admitted {
        const Placement* placement = nullptr;
        std::size_t wait = 0;
        double age = 0;
    };
    /// Throws InputError, having added no group, for a row that cannot be projected.
    Admitted admit(const Participant& one);

    /// Still empty, in the order of their first participants.
    [[nodiscard]] const std::vector<GroupRunoff>& groups() const { return groups_; }
    /// About what was assumed, and what was given and not used.
    [[nodiscard]] Warnings warnings() const;

private:
    [[nodiscard]] Warnings doubtsAboutRows() const;
    Placement& placementOf(std::size_t contract, Phase phase);
    [[nodiscard]] Contract wholeContract(const Contract& own) const;
    const Assumptions& assumptionsOf(const std::string& group);
    const LifeTable& lifeTable(const std::string& name, Sex sex, int stepsPerYear,
                               const Assumptions* realistic);
    void requireTablesCover(Placement& placement, Sex sex, double age);

    const ProjectionBasis& basis_;
    std::vector<std::string> loaded_;
    std::unordered_map<std::size_t, Placement> placements_;
    std::map<std::string, Assumptions> assumptions_; ///< of groups that have their own
    std::map<std::pair<const Assumptions*, int>, Persistence> persistence_;
    std::map<std::tuple<const MortalityTable*, Sex, int, const Assumptions*>, LifeTable> lifeTables_;
    std::map<std::pair<std::string, Index>, std::size_t> groupOfName_;
    std::vector<GroupRunoff> groups_;
    std::optional<std::size_t> firstOverdue_; ///< its line
};

} // namespace vertice
