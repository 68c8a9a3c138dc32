#include "core/liabilities/projection/projection.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/liabilities/books/row_faults.h"
#include "core/liabilities/projection/placement.h"

#include <algorithm>
#include <hwy/cache_control.h>
#include <unordered_map>

namespace vertice {
namespace {

/// All that makes a cohort of whole ages, in one word: ages take a byte each, and 5 million contracts take 23
/// bits.
std::uint64_t cohortKey(const Participant& participant) {
    const Lives& lives = participant.lives;
    std::uint64_t key = participant.contract;
    for (const int age :
         {lives.age, lives.yearsToRetire(), lives.beneficiaryAge.value_or(255), lives.childAge.value_or(255)})
        key = key << 8U | static_cast<std::uint64_t>(age);
    for (const bool flag : {lives.phase == Phase::Payment, lives.sex == Sex::Male,
                            lives.beneficiarySex == Sex::Male, participant.amounts.benefit > Money{}})
        key = key << 1U | (flag ? 1U : 0U);
    return key;
}

/// Participants who differ only in their amounts.
struct Batch {
    const Participant* first = nullptr;
    const Placement* placement = nullptr;
    Amounts amounts;
    std::uint32_t count = 0;
    std::uint16_t wait = 0;
    std::uint16_t ageInMonths = 0;
};

std::vector<Batch> batchesOf(const ProjectionBasis& basis, Placements& placements, RowFaults& faults,
                             const Monitor& monitor) {
    std::vector<Batch> batches;
    batches.reserve(basis.roster.participants.size());
    std::unordered_map<std::uint64_t, std::size_t> known;
    for (const Participant& one : basis.roster.participants) {
        if (one.line % 4096 == 0)
            monitor.throwIfCancelled();
        const bool canJoin = !one.lives.hasDates();
        if (const auto same = canJoin ? known.find(cohortKey(one)) : known.end(); same != known.end()) {
            batches[same->second].amounts += one.amounts;
            ++batches[same->second].count;
            continue;
        }
        try {
            const auto [placement, wait, age] = placements.admit(one);
            if (canJoin)
                known[cohortKey(one)] = batches.size();
            batches.push_back({&one, placement, one.amounts, 1, static_cast<std::uint16_t>(wait),
                               static_cast<std::uint16_t>(12 * age)});
        } catch (const InputError& error) {
            faults.add(basis.roster.file, one.line, error.text());
        }
        if (placements.groups().size() > mostGroups)
            throw InputError(Text::tr("There can be up to %1 groups.").arg(mostGroups));
    }
    return batches;
}

/// A batch's turn has its place in the lowest bits, under 14 of its group and 11 each of its wait and its age.
constexpr unsigned placeBits = 28;
static_assert(mostGroups < 1U << 14U && 12 * (oldestAge + 1) < 1U << 11U);

/// By group, step of retirement and age, so that neighbours add to the same sums and read the same survivors.
std::vector<std::uint64_t> turnsOf(std::span<const Batch> batches) {
    std::vector<std::uint64_t> turns;
    turns.reserve(batches.size());
    for (const Batch& batch : batches) {
        const std::uint64_t group = batch.placement->group.value();
        turns.push_back(((group << 11U | batch.wait) << 11U | batch.ageInMonths) << placeBits | turns.size());
    }
    std::ranges::sort(turns);
    return turns;
}

/// What one run of batches adds up to.
struct RunoffPart {
    std::map<std::size_t, GroupRunoff> groups;
    std::vector<std::size_t> negativeLines;
};

/// The runs do not depend on the number of cores, so neither does the rounding.
std::vector<RunoffPart> partsOf(std::span<const Batch> batches, std::optional<Date> valuation,
                                const Monitor& monitor) {
    constexpr std::size_t runLength = 16'384;
    const std::vector<std::uint64_t> turns = turnsOf(batches);
    const auto batchAt = [&](std::size_t turn) -> const Batch& {
        return batches[turns[std::min(turn, turns.size() - 1)] % (std::uint64_t{1} << placeBits)];
    };
    std::vector<RunoffPart> parts((turns.size() + runLength - 1) / runLength);
    forEachInParallel(parts.size(), [&](std::size_t run) {
        monitor.throwIfCancelled();
        CohortFlows flows;
        for (std::size_t i = run * runLength; i < std::min(turns.size(), (run + 1) * runLength); ++i) {
            // The turns jump all over the roster, so each row is sent for ahead of its own.
            hwy::Prefetch(&batchAt(i + 2));
            hwy::Prefetch(&batchAt(i + 1).first->lives);
            hwy::Prefetch(&batchAt(i + 1).first->amounts);
            const Batch& batch = batchAt(i);
            PlacedCohort cohort = batch.placement->cohortOf(*batch.first, valuation);
            cohort.amounts = batch.amounts;
            cohort.count = batch.count;
            if (flows.add(cohort, parts[run].groups[*batch.placement->group]).provision < Money::reais(-0.005))
                parts[run].negativeLines.push_back(batch.first->line);
        }
    });
    return parts;
}

} // namespace

Runoff runoffOf(const ProjectionBasis& basis, const Monitor& monitor) {
    Placements placements{basis};
    RowFaults faults;
    const std::vector<Batch> batches = batchesOf(basis, placements, faults, monitor);
    Runoff runoff{placements.groups()};
    faults.report(basis.leaveOutBadRows, runoff.warnings);

    std::vector<std::size_t> negativeLines;
    for (RunoffPart& part : partsOf(batches, basis.valuation, monitor)) {
        for (const auto& [group, added] : part.groups)
            runoff.groups[group].add(added);
        std::ranges::copy(part.negativeLines, std::back_inserter(negativeLines));
        part = {};
    }
    if (!negativeLines.empty())
        runoff.warnings.push_back(
            Text::tr(
                "The PMBaC is negative where future contributions are worth more than the defined benefit, "
                "first on line %1 of %2. It is counted as it is, which assumes that they are all paid.")
                .arg(std::ranges::min(negativeLines))
                .arg(basis.roster.file));
    std::ranges::move(placements.warnings(), std::back_inserter(runoff.warnings));
    return runoff;
}

Projection project(const Runoff& runoff, const GroupDiscount& discountOf) {
    Projection projection{{}, runoff.warnings};
    GuaranteeNote note;
    const GroupRunoff* withoutCurve = nullptr;
    for (const GroupRunoff& group : runoff.groups) {
        const Discount discount = discountOf ? discountOf(group) : Discount{};
        projection.groups.push_back(group.on(discount));
        if (discount)
            note.add(group, projection.groups.back());
        else if (group.needsCurve() && withoutCurve == nullptr)
            withoutCurve = &group;
    }
    if (withoutCurve != nullptr)
        projection.warnings.push_back(
            Text::tr(
                "With no curve and no assumed return, funds such as those of “%1” earn the contract's rate. "
                "Discounted at any other rate, their flows are not worth what they should be.")
                .arg(withoutCurve->name)
                .settledBy("--market, --return-pct"));
    note.addTo(projection.warnings);
    return projection;
}

Projection project(const Roster& roster, std::span<const MortalityTable> tables, const Assumptions& assumptions,
                   bool leaveOutBadRows, const Monitor& monitor) {
    return project(runoffOf({roster, tables, assumptions, leaveOutBadRows, roster.baseDate}, monitor));
}

ParticipantRunoff participantRunoffOf(const ProjectionBasis& basis, std::size_t line) {
    const auto one = std::ranges::find(basis.roster.participants, line, &Participant::line);
    require(one != basis.roster.participants.end(),
            Text::tr("Line %1 of %2 has no participant.").arg(line).arg(basis.roster.file));
    Placements placements{basis};
    const Placement* placement = nullptr;
    try {
        placement = placements.admit(*one).placement;
    } catch (const InputError& error) {
        throw InputError(Text::tr("Line %1: %2.").arg(line).arg(error.text()));
    }
    const PlacedCohort cohort = placement->cohortOf(*one, basis.valuation);
    ParticipantRunoff alone{line,
                            {placements.groups()},
                            placement->rules.contract.stepsPerYear(),
                            cohort.standing.age,
                            cohort.standing.wait};
    alone.annuityFactor = CohortFlows{}.add(cohort, alone.runoff.groups.front()).annuityFactor;
    const Life life = cohort.realistic.participant->lifeAged(alone.age);
    alone.alive.resize(life.steps());
    life.fill(alone.alive);
    return alone;
}

} // namespace vertice
