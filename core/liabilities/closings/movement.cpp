#include "core/liabilities/closings/movement.h"

#include "core/base/error.h"

#include <set>

namespace vertice {
namespace {

/// One of a closing's curves, with a group's spread.
struct GroupCurve {
    const DiscountCurve& used;
    CurveId id;
    double spreadBasisPoints;

    [[nodiscard]] double discount(Term term) const {
        return used.rateAt(term, id, spreadBasisPoints).discount(term);
    }
    /// What it expects the discount of `term` to be once `elapsed` has passed.
    [[nodiscard]] double expectedDiscount(Term term, Term elapsed) const {
        return discount(Term::years(term.inYears() + elapsed.inYears())) / discount(elapsed);
    }
};

/// Δ, measured as the group's own terms are.
Term elapsedFor(const Liability& group, CurveId id, const Adequacy& from, const Adequacy& to) {
    const Date start = from.curves.date.value();
    const Date end = to.curves.date.value();
    return group.isOnCalendar ? Term::between(start, end, conventionOf(id).dayCount)
                              : monthsBetween(start, end);
}

/// For each of the later test's groups, its place among the earlier one's. The same name comes before the same
/// key.
std::vector<std::optional<std::size_t>> placesBefore(const Adequacy& earlier, const Adequacy& later,
                                                     const GroupKey& keyOf) {
    std::vector<std::optional<std::size_t>> places(later.groups.size());
    std::set<std::size_t> taken;
    for (const GroupKey& key : {GroupKey{std::identity{}}, keyOf}) {
        std::map<std::string, std::size_t> open;
        for (std::size_t i = 0; i < earlier.groups.size(); ++i)
            if (!taken.contains(i))
                open.emplace(key(earlier.groups[i].liability.name), i);
        for (std::size_t i = 0; i < places.size(); ++i)
            if (const auto found = open.find(key(later.groups[i].liability.name));
                !places[i] && found != open.end() && taken.insert(found->second).second)
                places[i] = found->second;
    }
    return places;
}

/// What the group has to pay on its own base date.
Money dueAtOnce(const Liability* group, CurveId id) {
    if (group == nullptr || !group->streams.contains(id) || group->streams.at(id).empty())
        return {};
    const CashFlow& first = group->streams.at(id).front();
    return first.term == Term{} ? first.amount : Money{};
}

/// Of a flow whose term is exactly Δ. It has not been paid if the later closing still has a flow at once. Over
/// a weekend one term stands for days on both sides of the base date, so of dated flows only that much is left.
double unpaidShareOf(Money amount, Money stillDue, bool isOnCalendar) {
    if (stillDue == Money{} || amount == Money{})
        return 0;
    return isOnCalendar ? std::clamp(stillDue / amount, 0.0, 1.0) : 1;
}

/// Each of the group's flows on the curve `id`, valued by `discount`, which its funds then follow too.
CashFlows worthOn(const Discount& discount, Liability group, CurveId id) {
    group.follow([&](CurveId, Term term) { return discount(term); });
    CashFlows worth = group.streams.at(id);
    for (auto& [term, amount] : worth)
        amount = amount * discount(term);
    return worth;
}

/// By term.
CashFlows differenceOf(CashFlows later, const CashFlows& earlier) {
    for (const auto& [term, amount] : earlier)
        later.push_back({term, -amount});
    return merged(std::move(later));
}

class Mover {
public:
    Mover(const Adequacy& opening, const Adequacy& closing, const Indexation& indexation)
        : opening_(opening), closing_(closing), indexation_(indexation) {}

    GroupMovement move(std::optional<std::size_t> before, std::optional<std::size_t> after) {
        const Liability* was = before ? &opening_.groups[*before].liability : nullptr;
        const Liability* now = after ? &closing_.groups[*after].liability : nullptr;
        GroupMovement moved{.before = before, .after = after};
        if (was != nullptr) {
            moved.name = was->name;
            moved.opening = opening_.groups[*before].balance.estimate;
            rollForward(*was, now, moved);
        }
        if (now != nullptr) {
            moved.name = now->name;
            moved.closing = closing_.groups[*after].balance.estimate;
            for (const auto& [id, flows] : now->streams)
                moved.curve += curveEffectOn(*now, id, (was != nullptr ? was : now)->books.spreadBasisPoints);
        }
        const Money rolled = moved.opening + moved.interest + moved.payments;
        moved.flows = moved.closing - moved.curve.whole - rolled - moved.indexation;
        return moved;
    }

    [[nodiscard]] Warnings warnings() const {
        Warnings all;
        for (const auto& [index, percent] : indexation_)
            if (!indices_.contains(index))
                all.push_back(
                    Text::tr("The variation of %1 was not used: no flows of the earlier closing follow it.")
                        .arg(nameOf(index)));
        for (const Index index : indices_)
            if (index != Index::Nominal && !indexation_.contains(index))

                all.push_back(
                    Text::tr("The variation of %1 over the period was not given, so its effect is among "
                             "the revised flows.")
                        .arg(nameOf(index))
                        .settledBy("--indexation"));
        for (const CurveId id : newCurves_)
            all.push_back(Text::tr("The earlier closing has no curve %1, so what that curve discounts counts "
                                   "wholly as revised flows.")
                              .arg(nameOf(id)));
        return all;
    }

private:
    void rollForward(const Liability& was, const Liability* now, GroupMovement& moved) {
        constexpr double rounding = 1e-9;
        Money allRolled;
        for (const auto& [id, flows] : was.streams) {
            const GroupCurve curve{opening_.curves.curves.at(id), id, was.books.spreadBasisPoints};
            const Term elapsed = elapsedFor(was, id, opening_, closing_);
            const double variation = variationOf(was.indices.contains(id) ? was.indices.at(id) : indexOf(id));
            Money rolled;
            for (const auto& [term, amount] : flows) {
                const double after = term.inYears() - elapsed.inYears();
                double unpaid = after > 0 ? 1 : 0;
                if (std::abs(after) < rounding)
                    unpaid = unpaidShareOf(amount, dueAtOnce(now, id) / (1 + variation), was.isOnCalendar);
                moved.payments += -amount * (1 - unpaid);
                rolled += amount * unpaid * curve.discount(term);
            }
            rolled = rolled / curve.discount(elapsed);
            moved.indexation += rolled * variation;
            allRolled += rolled;
        }
        moved.interest = allRolled - moved.payments - moved.opening;
    }

    double variationOf(Index index) {
        indices_.insert(index);
        return indexation_.contains(index) ? indexation_.at(index) / percentPerUnit : 0;
    }

    CurveEffect curveEffectOn(const Liability& group, CurveId id, double spreadBefore) {
        CurveEffect effect;
        if (!opening_.curves.curves.contains(id)) {
            newCurves_.insert(id);
            return effect;
        }
        const DiscountCurve& today = closing_.curves.curves.at(id);
        const GroupCurve before{opening_.curves.curves.at(id), id, spreadBefore};
        const GroupCurve atOldSpread{today, id, spreadBefore};
        const GroupCurve after{today, id, group.books.spreadBasisPoints};
        const Term elapsed = elapsedFor(group, id, opening_, closing_);
        const CashFlows expected =
            worthOn([&](Term term) { return before.expectedDiscount(term, elapsed); }, group, id);
        const CashFlows atNewRates = worthOn([&](Term term) { return atOldSpread.discount(term); }, group, id);
        const CashFlows actual = worthOn([&](Term term) { return after.discount(term); }, group, id);
        for (const auto& [term, ofRates] : differenceOf(atNewRates, expected)) {
            effect.whole += ofRates;
            shareAmongKeys(ofRates, term.inYears(), effect.byKeyTerm);
            *(term > today.quotedTo ? effect.extrapolated : effect.quoted) += ofRates;
        }
        for (const auto& [term, ofSpread] : differenceOf(actual, atNewRates)) {
            effect.whole += ofSpread;
            effect.ofSpread += ofSpread;
            shareAmongKeys(ofSpread, term.inYears(), effect.byKeyTerm);
        }
        if (!today.quotedTo)
            effect.quoted = effect.extrapolated = std::nullopt;
        return effect;
    }

    const Adequacy& opening_;
    const Adequacy& closing_;
    const Indexation& indexation_;
    std::set<Index> indices_; ///< that the opening's flows follow
    std::set<CurveId> newCurves_;
};

} // namespace

void validateIndexation(const Indexation& indexation) {
    for (const auto& [index, percent] : indexation) {
        require(index != Index::Nominal, Text::tr("Nominal flows have no index to vary."));
        require(percent > -100 && percent <= 1000,
                Text::tr("The variation of %1 must be above -100% and at most 1,000%.").arg(nameOf(index)));
    }
}

const Choices<Presence>& choicesOf(Presence) {
    static const Choices<Presence> all{{Presence::Both, "both", Text::tr("In both")},
                                       {Presence::Came, "came", Text::tr("New")},
                                       {Presence::Went, "went", Text::tr("Gone")}};
    return all;
}

CurveEffect& CurveEffect::operator+=(const CurveEffect& more) {
    whole += more.whole;
    for (std::size_t key = 0; key < byKeyTerm.size(); ++key)
        byKeyTerm[key] += more.byKeyTerm[key];
    quoted = quoted && more.quoted ? std::optional{*quoted + *more.quoted} : std::nullopt;
    extrapolated =
        extrapolated && more.extrapolated ? std::optional{*extrapolated + *more.extrapolated} : std::nullopt;
    ofSpread += more.ofSpread;
    return *this;
}

Presence GroupMovement::presence() const {
    if (before.has_value() == after.has_value())
        return Presence::Both;
    return after ? Presence::Came : Presence::Went;
}

Movement movementBetween(const Adequacy& opening, const Adequacy& closing, const Indexation& indexation,
                         const GroupKey& keyOf) {
    validateIndexation(indexation);
    Mover mover{opening, closing, indexation};
    Movement movement;
    std::set<std::optional<std::size_t>> stayed;
    for (const std::optional<std::size_t> before : placesBefore(opening, closing, keyOf)) {
        movement.groups.push_back(mover.move(before, movement.groups.size()));
        stayed.insert(before);
    }
    for (std::size_t before = 0; before < opening.groups.size(); ++before)
        if (!stayed.contains(before))
            movement.groups.push_back(mover.move(before, {}));

    using G = GroupMovement;
    for (const G& group : movement.groups) {
        for (const auto step :
             {&G::opening, &G::interest, &G::payments, &G::indexation, &G::flows, &G::closing})
            movement.total.*step += group.*step;
        movement.total.curve += group.curve;
    }
    movement.warnings = mover.warnings();
    return movement;
}

std::vector<std::optional<Money>> estimatesAtLockedInRates(const Adequacy& lockedIn, const Adequacy& closing,
                                                           const GroupKey& keyOf) {
    std::vector<std::optional<Money>> estimates;
    for (const std::optional<std::size_t> before : placesBefore(lockedIn, closing, keyOf)) {
        const Liability& group = closing.groups[estimates.size()].liability;
        const double spread = (before ? lockedIn.groups[*before].liability : group).books.spreadBasisPoints;
        std::optional<Money>& sum = estimates.emplace_back(Money{});
        for (const auto& [id, flows] : group.streams) {
            if (!lockedIn.curves.curves.contains(id)) {
                sum.reset();
                break;
            }
            const GroupCurve curve{lockedIn.curves.curves.at(id), id, spread};
            const Term elapsed = elapsedFor(group, id, lockedIn, closing);
            for (const CashFlow& worth :
                 worthOn([&](Term term) { return curve.expectedDiscount(term, elapsed); }, group, id))
                *sum += worth.amount;
        }
    }
    return estimates;
}

Term monthsBetween(Date from, Date to) {
    const auto shareGone = [](Date date) {
        const Month month = monthOf(date);
        const int left = calendarDays(date, lastDayOf(month));
        return left < longestClosure.count()
                   ? 1
                   : 1 - left / (calendarDays(firstDayOf(month), lastDayOf(month)) + 1.0);
    };
    return Term::months(static_cast<double>((monthOf(to) - monthOf(from)).count()) + shareGone(to) -
                        shareGone(from));
}

} // namespace vertice
