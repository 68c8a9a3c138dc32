#include "core/results/flow_tables.h"
#include "core/liabilities/liabilities.h"
#include "core/liabilities/projection/annuity.h"
#include <numeric>

namespace vertice {
namespace {

Table projectedFlowsTable(const Projection& projection) {
    struct Row : ProjectedYear {
        std::string group;
        Index index = Index::Nominal;
        int year = 0;
    };
    std::vector<Row> rows;
    for (const ProjectedGroup& group : projection.groups)
        for (int year = 0; const ProjectedYear& flows : group.years)
            rows.push_back({flows, group.name, group.index, year++});

    TableOf table{"flows", Text::tr("Projected flows"), std::move(rows)};
    table.add("group", Text::tr("Group"), &Row::group)
        .add("index", Text::tr("Index"), &Row::index)
        .add("year", Text::tr("Year"), &Row::year)
        .add("amount", Text::tr("Amount, R$"), &Row::net, {0});
    for (const auto& part : choicesOf(FlowPart{}))
        table.add(std::string(part.code), part.name,
                  [which = part.value](const Row& row) { return row[which]; }, {0});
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

} // namespace

std::vector<std::pair<std::size_t, std::size_t>> flowPlaces(std::span<const FlowGroup> groups) {
    std::vector<std::pair<std::size_t, std::size_t>> places;
    for (std::size_t group = 0; group < groups.size(); ++group)
        for (std::size_t flow = 0; flow < groups[group].flows->size(); ++flow)
            places.emplace_back(group, flow);
    return places;
}

Table givenFlowsTable(const std::vector<FlowGroup>& groups) {
    using Place = std::pair<std::size_t, std::size_t>;
    const Shared<std::vector<FlowGroup>> kept{groups};
    const auto ofFlow = [kept](auto get) {
        return
            [kept, get](Place place) { return std::invoke(get, (*(*kept)[place.first].flows)[place.second]); };
    };
    const auto due = [](const Flow& flow) {
        return flow.due.kind == DueKind::Day ? Cell{flow.due.firstDay()} : Cell{flow.due.written()};
    };
    return TableOf{"given_flows", Text::tr("Flows"), flowPlaces(groups)}
        .add("group", Text::tr("Group"), [kept](Place place) { return (*kept)[place.first].name; })
        .add("index", Text::tr("Index"), ofFlow(&Flow::index))
        .add("due_kind", Text::tr("Due by"), ofFlow([](const Flow& flow) { return flow.due.kind; }))
        .add("due", Text::tr("Due"), ofFlow(due))
        .add("amount", Text::tr("Amount, R$"), ofFlow(&Flow::amount))
        .add("component", Text::tr("Component"), ofFlow(&Flow::component))
        .asDetail()
        .done();
}

Table participantsTable(const Shared<Roster>& roster) {
    std::vector<std::size_t> rows(roster->participants.size());
    std::iota(rows.begin(), rows.end(), 0);
    const auto terms = [roster](auto get) {
        return [roster, get](std::size_t i) {
            return std::invoke(get, roster->contracts[roster->participants[i].contract]);
        };
    };
    const auto lives = [roster](auto get) {
        return [roster, get](std::size_t i) { return std::invoke(get, roster->participants[i].lives); };
    };
    const auto amount = [roster](Money Amounts::*which) {
        return [roster, which](std::size_t i) { return roster->participants[i].amounts.*which; };
    };
    const auto beneficiarySex = [](const Lives& one) {
        return one.beneficiaryAge ? std::optional{one.beneficiarySex} : std::nullopt;
    };
    return TableOf{"participants", Text::tr("Participants"), std::move(rows)}
        .add("group", Text::tr("Group"), terms(&Contract::group))
        .add("phase", Text::tr("Phase"), lives(&Lives::phase))
        .add("sex", Text::tr("Sex"), lives(&Lives::sex))
        .add("age", Text::tr("Age"), lives(&Lives::age))
        .add("retirement_age", Text::tr("Retirement age"), lives(&Lives::retirementAge))
        .add("fund", Text::tr("Fund"), amount(&Amounts::fund))
        .add("pef", Text::verbatim("PEF"), amount(&Amounts::undistributed))
        .add("contribution", Text::tr("Contribution"), amount(&Amounts::contribution))
        .add("benefit", Text::tr("Benefit"), amount(&Amounts::benefit))
        .add("form", Text::tr("Benefit form"), terms(&Contract::form))
        .add("term_years", Text::tr("Term, years"), terms(&Contract::termYears))
        .add("reversion_pct", Text::tr("Reversion, %"), terms(&Contract::reversionPercent), {0})
        .add("beneficiary_sex", Text::tr("Beneficiary's sex"), lives(beneficiarySex))
        .add("beneficiary_age", Text::tr("Beneficiary's age"), lives(&Lives::beneficiaryAge))
        .add("child_age", Text::tr("Child's age"), lives(&Lives::childAge))
        .add("index", Text::tr("Index"), terms(&Contract::index))
        .add("rate_pct", Text::tr("Rate, % a year"), terms(&Contract::ratePercent))
        .add("table", Text::tr("Mortality table"), terms(&Contract::table))
        .add("guaranteed", Text::tr("Guaranteed"), terms(&Contract::guaranteed))
        .add("surplus_share_pct", Text::tr("Surplus share, %"), terms(&Contract::surplusSharePercent), {0})
        .add("conversion_pct", Text::tr("Conversion, %"), terms(&Contract::conversionPercent), {0})
        .add("payout_years", Text::tr("Payout, years"), terms(&Contract::payoutYears))
        .asDetail()
        .done();
}

Table mortalityTablesTable(std::vector<MortalityTable> tables) {
    const auto expectancy = [](const MortalityTable& table) {
        const double years = annuityFactor(Improvement{}.survival(table, 65), Rate::annual(0)) - 0.5;
        return table.covers(65) ? std::optional{years} : std::nullopt;
    };
    return TableOf{"mortality", Text::tr("Mortality tables"), std::move(tables)}
        .add("table", Text::tr("Mortality table"), &MortalityTable::name)
        .add("sex", Text::tr("Sex"), &MortalityTable::sex)
        .add("first_age", Text::tr("First age"), &MortalityTable::firstAge)
        .add("last_age", Text::tr("Last age"), &MortalityTable::lastAge)
        .add("life_expectancy_65", Text::tr("Life expectancy at 65"), expectancy)
        .done();
}

Results describeProjection(const Projection& projection) {
    return {{provisionsTable(projection), projectedFlowsTable(projection)}, projection.warnings};
}

} // namespace vertice
