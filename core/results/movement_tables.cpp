#include "core/results/movement_tables.h"

#include "core/results/adequacy_tables.h"

namespace vertice {
namespace {

struct MovementRow : GroupMovement {
    bool isTotal = false;
};

TableOf<MovementRow> byGroup(const char* name, const Text& title, const Movement& movement) {
    std::vector<MovementRow> rows;
    for (const GroupMovement& group : movement.groups)
        rows.push_back({group});
    rows.push_back({movement.total, true});
    TableOf table{name, title, std::move(rows)};
    table.add("group", Text::tr("Group"),
              [](const MovementRow& row) { return groupCell(row.name, row.isTotal); });
    return table;
}

Money sizeOf(Money amount) {
    return std::max(amount, -amount);
}

} // namespace

MovementTables tablesOfMovement(const Movement& movement, std::span<const StepEffect> steps) {
    using enum MovementStep;
    using R = const MovementRow&;
    const Table groups =
        byGroup("movement", Text::tr("Movement by group, R$"), movement)
            .add("opening", nameOf(Opening), &MovementRow::opening)
            .add("interest", nameOf(Interest), &MovementRow::interest)
            .add("payments", nameOf(Paid), &MovementRow::payments)
            .add("indexation", nameOf(Indexing), &MovementRow::indexation)
            .add("flows", nameOf(Flows), &MovementRow::flows)
            .add("curve", nameOf(MovementStep::Curve), [](R row) { return row.curve.whole; })
            .add("closing", nameOf(Closing), &MovementRow::closing)
            .add("presence", Text::tr("Came or went"),
                 [](R row) {
                     return row.presence() == Presence::Both ? std::nullopt : std::optional{row.presence()};
                 })
            .done();

    Table carriedOn = TableOf{"movement_steps", Text::tr("Estimate, surplus and PCC"),
                              std::vector(steps.begin(), steps.end())}
                          .add("step", Text::tr("Step"), &StepEffect::step)
                          .add("current_estimate", Text::tr("Current estimate, R$"), &StepEffect::estimate)
                          .add("surplus", Text::tr("Surplus, R$"), &StepEffect::surplus)
                          .add("pcc", Text::tr("PCC, R$"), &StepEffect::pcc)
                          .done();
    carriedOn.plot = Plot{.x = "step",
                          .y = {"current_estimate"},
                          .measure = Text::tr("How the current estimate moved"),
                          .isWaterfall = true};

    const Table effect =
        byGroup("curve_effect", Text::tr("Effect of the curve, R$"), movement)
            .add("curve", Text::tr("In all"), [](R row) { return row.curve.whole; })
            .add("quoted", Text::tr("Quoted terms"), [](R row) { return row.curve.quoted; })
            .add("extrapolated", Text::tr("Extrapolated terms"), [](R row) { return row.curve.extrapolated; })
            .add("spread", Text::tr("Change of spread"), [](R row) { return row.curve.ofSpread; })
            .done();
    TableOf keyTerms = byGroup("curve_effect_by_term", Text::tr("Effect by key term, R$"), movement);
    for (std::size_t key = 0; key < keyRateYears.size(); ++key)
        keyTerms.add("effect_" + std::to_string(keyRateYears[key]) + 'y',
                     Text::tr("%1 y").arg(keyRateYears[key]), [key](R row) { return row.curve.byKeyTerm[key]; },
                     {0});
    return {groups, carriedOn, effect, keyTerms.done()};
}

Table lockedInTable(const Adequacy& closing, std::span<const std::optional<Money>> atLockedInRates,
                    Date lockedIn) {
    struct Row {
        Cell group;
        std::optional<Money> lockedIn;
        Money current;
    };
    std::vector<Row> rows;
    Row total{groupCell({}, true), Money{}, closing.total.balance.estimate};
    for (const GroupTest& group : closing.groups) {
        const std::optional<Money> own = atLockedInRates[rows.size()];
        rows.push_back({group.liability.name, own, group.balance.estimate});
        total.lockedIn = own && total.lockedIn ? std::optional{*own + *total.lockedIn} : std::nullopt;
    }
    rows.push_back(total);
    return TableOf{"locked_in", Text::tr("At the rates of %1").arg(lockedIn), std::move(rows)}
        .add("group", Text::tr("Group"), &Row::group)
        .add("locked_in_estimate", Text::tr("At locked-in rates, R$"), &Row::lockedIn)
        .add("current_estimate", Text::tr("Current estimate, R$"), &Row::current)
        .add("accumulated_effect", Text::tr("Accumulated effect of rates, R$"),
             [](const Row& row) {
                 return row.lockedIn ? std::optional{row.current - *row.lockedIn} : std::nullopt;
             })
        .done();
}

Text explanationOf(std::span<const StepEffect> steps, Date from, Date to) {
    const StepEffect& first = steps.front();
    const StepEffect& last = steps.back();
    const StepEffect& largest =
        *std::ranges::max_element(steps.subspan(1, steps.size() - 2), {},
                                  [](const StepEffect& one) { return sizeOf(one.estimate.value_or(Money{})); });
    const Money size = largest.estimate.value_or(Money{});
    Text estimate = (size < Money{} ? Text::tr("The current estimate went from R$ %1 on %2 to R$ %3 on %4. The "
                                               "largest step is “%5”, which took R$ %6 off it.")
                                    : Text::tr("The current estimate went from R$ %1 on %2 to R$ %3 on %4. The "
                                               "largest step is “%5”, which added R$ %6 to it."))
                        .arg(first.estimate->inReais(), 2)
                        .arg(from)
                        .arg(last.estimate->inReais(), 2)
                        .arg(to)
                        .arg(nameOf(largest.step))
                        .arg(sizeOf(size).inReais(), 2);
    if (!first.pcc || !last.pcc || (first.pcc == Money{} && last.pcc == Money{}))
        return estimate;
    return Text::tr("%1 The PCC went from R$ %2 to R$ %3.")
        .arg(estimate)
        .arg(first.pcc->inReais(), 2)
        .arg(last.pcc->inReais(), 2);
}

} // namespace vertice
