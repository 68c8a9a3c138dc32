#include "core/liabilities/closings/surplus_movement.h"

namespace vertice {
namespace {

std::optional<Money> changeOfEstimate(const GroupMovement& group, MovementStep step) {
    switch (step) {
    case MovementStep::Interest:
        return group.interest;
    case MovementStep::Paid:
        return group.payments;
    case MovementStep::Indexing:
        return group.indexation;
    case MovementStep::Flows:
        return group.flows;
    case MovementStep::Curve:
        return group.curve.whole;
    default:
        return std::nullopt;
    }
}

std::vector<std::string> poolNamesOf(const Adequacy& test) {
    std::vector<std::string> names(test.groups.size());
    for (const Pool& pool : test.pools)
        for (const std::size_t group : pool.groups)
            names[group] = pool.name;
    return names;
}

/// The surplus of each set of groups that offset each other, as the steps are taken.
class RunningPools {
public:
    RunningPools(const Movement& movement, const Adequacy& opening, const Adequacy& closing)
        : gain_(opening.heldToMaturityGain) {
        const auto carryingOf = [](const Adequacy& test, std::optional<std::size_t> group) {
            return group ? test.groups[*group].balance.carrying.value() : Money{};
        };
        const auto isLumped = [](const Adequacy& test) {
            return test.hasOneCarryingAmount && test.groups.size() > 1;
        };
        if (isLumped(opening) || isLumped(closing) || opening.pools.front().name.empty()) {
            add({}, movement.total, opening.total.balance.carrying.value(),
                closing.total.balance.carrying.value());
            return;
        }
        const std::vector<std::string> before = poolNamesOf(opening);
        const std::vector<std::string> after = poolNamesOf(closing);
        for (const GroupMovement& group : movement.groups)
            add(group.before ? before[*group.before] : after[group.after.value()], group,
                carryingOf(opening, group.before), carryingOf(closing, group.after));
    }

    /// Returns the change that it makes in the PCC.
    Money take(MovementStep step) {
        const Money before = pcc();
        for (const Member& member : members_)
            surpluses_[member.pool] += step == MovementStep::Carrying
                                           ? member.carryingChange
                                           : -changeOfEstimate(*member.group, step).value();
        return pcc() - before;
    }

private:
    struct Member {
        std::string pool;
        const GroupMovement* group;
        Money carryingChange;
    };

    void add(const std::string& pool, const GroupMovement& group, Money carriedBefore, Money carriedAfter) {
        members_.push_back({pool, &group, carriedAfter - carriedBefore});
        surpluses_[pool] += carriedBefore - group.opening;
    }

    [[nodiscard]] Money pcc() const {
        Money deficit;
        for (const auto& [pool, surplus] : surpluses_)
            deficit += std::max(-surplus, Money{});
        return std::max(deficit - gain_, Money{});
    }

    Money gain_;
    std::vector<Member> members_;
    std::map<std::string, Money> surpluses_;
};

} // namespace

const Choices<MovementStep>& choicesOf(MovementStep) {
    using enum MovementStep;
    static const Choices<MovementStep> all{{Opening, "opening", Text::tr("Opening")},
                                           {Interest, "interest", Text::tr("Interest")},
                                           {Paid, "payments", Text::tr("Payments")},
                                           {Indexing, "indexation", Text::tr("Indexation")},
                                           {Carrying, "carrying_amount", Text::tr("Carrying amount")},
                                           {Flows, "flows", Text::tr("Revised flows")},
                                           {Curve, "curve", Text::tr("Curve")},
                                           {Offsetting, "offsetting", Text::tr("Offsetting and gain")},
                                           {Closing, "closing", Text::tr("At closing")}};
    return all;
}

std::vector<StepEffect> stepsOf(const Movement& movement, const Adequacy& opening, const Adequacy& closing) {
    using enum MovementStep;
    const Settlement before = opening.settlement();
    const Settlement after = closing.settlement();
    std::vector<StepEffect> steps{{Opening, movement.total.opening, before.total.surplus(), before.pcc}};
    for (const MovementStep step : {Interest, Paid, Indexing, Carrying, Flows, Curve})
        steps.push_back({step, changeOfEstimate(movement.total, step)});

    if (before.pcc && after.pcc) {
        RunningPools pools{movement, opening, closing};
        Money unexplained = *after.pcc - *before.pcc;
        for (StepEffect& effect : std::span{steps}.subspan(1)) {
            effect.surplus =
                effect.estimate ? -*effect.estimate : *after.total.carrying - *before.total.carrying;
            effect.pcc = pools.take(effect.step);
            unexplained += -*effect.pcc;
        }
        steps.push_back(
            {.step = Offsetting, .pcc = std::abs(unexplained.inReais()) < 0.005 ? Money{} : unexplained});
    }
    steps.push_back({Closing, movement.total.closing, after.total.surplus(), after.pcc});
    return steps;
}

} // namespace vertice
