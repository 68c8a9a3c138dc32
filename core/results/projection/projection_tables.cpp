#include "core/results/projection/projection_tables.h"

#include "core/liabilities/liabilities.h"

#include <algorithm>

namespace vertice {
namespace {

template <class Row>
void addParts(TableOf<Row>& table, Digits digits, bool withListed = true) {
    for (const auto& part : choicesOf(FlowPart{}))
        if (withListed ||
            (part.value != FlowPart::FinancialSurplus && part.value != FlowPart::FinancialDeficit))
            table.add(
                std::string(part.code), part.name, [which = part.value](const Row& row) { return row[which]; },
                digits);
}

Table projectedFlowsTable(const Projection& projection) {
    struct Row : ProjectedFlows {
        std::string group;
        Index index = Index::Nominal;
        int months = 0;
    };
    std::vector<Row> rows;
    for (const ProjectedGroup& group : projection.groups)
        for (const auto& [months, flows] : group.byMonth())
            rows.push_back({flows, group.name, group.index, months});

    TableOf table{"flows", Text::tr("Projected flows"), std::move(rows)};
    table.add("group", Text::tr("Group"), &Row::group)
        .add("index", Text::tr("Index"), &Row::index)
        .add("year", Text::tr("Year"), [](const Row& row) { return (row.months + 11) / 12; });
    if (std::ranges::any_of(projection.groups,
                            [](const ProjectedGroup& group) { return !group.months.empty(); }))
        table.add("month", Text::tr("Month"),
                  [](const Row& row) { return row.months == 0 ? 0 : (row.months - 1) % 12 + 1; });
    table.add("amount", Text::tr("Amount, R$"), &Row::net, {0});
    addParts(table, {0});
    return table.add("contract_benefits", Text::tr("Benefits by the contract"), &Row::contractBenefits, {0})
        .asDetail()
        .done();
}

Table provisionsTable(const Projection& projection) {
    using G = const ProjectedGroup&;
    TableOf table{"provisions", Text::tr("Provisions"), projection.groups};
    table.add("group", Text::tr("Group"), &ProjectedGroup::name)
        .add("index", Text::tr("Index"), &ProjectedGroup::index)
        .add("participants", Text::tr("Participants"), &ProjectedGroup::participants);
    for (const auto& account : std::span{choicesOf(Account{})}.first(static_cast<std::size_t>(Account::Other)))
        table.add(std::string(account.code), account.name,
                  [which = account.value](G g) {
                      return g.provisions.contains(which) ? g.provisions.at(which) : Money{};
                  },
                  {0});
    return table.add("carrying_amount", Text::tr("Total, R$"), [](G g) { return netOf(g.provisions); }, {0})
        .add("mean_term", Text::tr("Mean term"),
             [](G g) {
                 return meanTermOf({{curveOf(g.index), g.netFlows()}});
             },
             {1})
        .done();
}

Table guaranteesTable(const Projection& projection) {
    struct Row {
        std::string group;
        int year;
        Money cost;
    };
    std::vector<Row> rows;
    for (const ProjectedGroup& group : projection.groups)
        for (const auto& [year, cost] : group.guaranteeCosts())
            rows.push_back({group.name, year, cost});
    return TableOf{"guarantees", Text::tr("When guarantees bite"), std::move(rows)}
        .add("group", Text::tr("Group"), &Row::group)
        .add("year", Text::tr("Year"), &Row::year)
        .add("shortfall", Text::tr("The assets' shortfall, R$"), &Row::cost, {0})
        .asDetail()
        .done();
}

struct ParticipantStep : ProjectedFlows {
    int months = 0;
    std::optional<Date> date;
    double age = 0;
    double alive = 0;
    std::optional<double> discount;

    [[nodiscard]] std::optional<Money> value() const {
        return discount ? std::optional{net() * *discount} : std::nullopt;
    }
};

Table participantFiguresTable(const ParticipantRunoff& alone, const ProjectedGroup& group,
                              std::span<const ParticipantStep> steps) {
    struct Figure {
        Label name;
        std::optional<double> value;
    };
    std::vector<Figure> rows{
        {{"age", Text::tr("Exact age")}, alone.age},
        {{"months_to_retire", Text::tr("Months to retirement")},
         static_cast<double>(alone.stepsToRetire) * 12 / alone.stepsPerYear},
        {{"annuity_factor", Text::tr("The contract's price of 1 a payment, at retirement")},
         alone.annuityFactor}};
    for (const auto& [account, amount] : group.provisions)
        rows.push_back({labelOf(account), amount.inReais()});
    std::optional<double> estimate;
    for (const ParticipantStep& step : steps)
        if (step.value())
            estimate = estimate.value_or(0) + step.value()->inReais();
    rows.push_back({{"current_estimate", Text::tr("Current estimate")}, estimate});
    return TableOf{"participant_figures", Text::tr("Line %1, of “%2”").arg(alone.line).arg(group.name),
                   std::move(rows)}
        .add("figure", Text::tr("Figure"), &Figure::name)
        .add("value", Text::tr("Value"), &Figure::value, {4})
        .done();
}

} // namespace

Results describeProjection(const Projection& projection) {
    return {{provisionsTable(projection), projectedFlowsTable(projection), guaranteesTable(projection)},
            projection.warnings};
}

Results describeParticipant(const ParticipantRunoff& alone, const Discount& discount,
                            std::optional<Date> valuation) {
    const Projection projection = project(alone.runoff, [&](const GroupRunoff&) { return discount; });
    const ProjectedGroup& group = projection.groups.at(0);
    std::vector<ParticipantStep> steps;
    for (const auto& [months, flows] : group.byMonth()) {
        ParticipantStep step{flows, months, valuation, alone.age + months / 12.0,
                             steps.size() < alone.alive.size() ? alone.alive[steps.size()] : 0};
        if (valuation && months > 0)
            step.date = lastDayOf(monthEndNearest(*valuation) + std::chrono::months{months});
        if (discount)
            step.discount = discount(Term::months(months));
        steps.push_back(step);
    }

    using Step = ParticipantStep;
    TableOf table{"participant", Text::tr("One participant"), steps};
    table.add("month", Text::tr("Month"), &Step::months)
        .add("date", Text::tr("Date"), &Step::date)
        .add("age", Text::tr("Age"), &Step::age, {3})
        .add("alive", Text::tr("Alive"), &Step::alive, {6})
        .add("fund", Text::tr("Expected fund"), &Step::funds);
    addParts(table, {}, std::ranges::any_of(steps, [](const Step& step) {
                 return step[FlowPart::FinancialSurplus] + step[FlowPart::FinancialDeficit] != Money{};
             }));
    table.add("amount", Text::tr("Amount, R$"), &Step::net)
        .add("discount", Text::tr("Discount factor"), &Step::discount, {6})
        .add("present_value", Text::tr("Present value, R$"), &Step::value);
    return {{table.done(), participantFiguresTable(alone, group, steps)}, projection.warnings};
}

} // namespace vertice
