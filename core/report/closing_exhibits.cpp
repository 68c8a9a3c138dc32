#include "core/report/closing_exhibits.h"

#include "core/results/data_tables.h"
#include "core/results/receipt_tables.h"

#include <ranges>
#include <set>

namespace vertice {
namespace {

struct Compared {
    Cell name;
    std::optional<Money> now;
    std::optional<Money> last;
};

Table comparedTable(const char* name, const Text& title, const Text& ofWhat, std::vector<Compared> rows,
                    const Adequacy& test, const Adequacy* last) {
    TableOf table{name, title, std::move(rows)};
    table.add("item", ofWhat, &Compared::name)
        .add("amount", Text::tr("%1, R$").arg(test.curves.date.value()), &Compared::now);
    if (last != nullptr)
        table.add("last_amount", Text::tr("%1, R$").arg(last->curves.date.value()), &Compared::last)
            .add("change", Text::tr("Change, R$"), [](const Compared& row) {
                return row.now && row.last ? std::optional{*row.now - *row.last} : std::nullopt;
            });
    return table.done();
}

std::map<Component, Money> valuesByComponent(const Adequacy& test) {
    std::map<Component, Money> values;
    for (const GroupTest& group : test.groups)
        for (const auto& [component, streams] : *group.liability.components)
            values[component] +=
                valueOf(discounted(streams, test.curves, group.liability.books.spreadBasisPoints));
    return values;
}

void addRates(TableOf<Term>& table, const Adequacy& test, const Adequacy* last) {
    table.add("term_years", Text::tr("Term, years"), &Term::inYears);
    for (const auto& entry : test.curves.curves) {
        const CurveId id = entry.first;
        for (const Adequacy* one : {&test, last})
            if (one != nullptr && one->curves.curves.contains(id))
                table.add(codeOf(id) + (one == last ? "_last_pct" : "_pct"),
                          Text::tr("%1, %2").arg(nameOf(id)).arg(one->curves.date.value()),
                          [used = one->curves.curves.at(id), id](Term term) {
                              return used.rateAt(term, id).percent();
                          },
                          {4});
    }
}

} // namespace

Table headlineTable(const Adequacy& test, const Adequacy* last) {
    const auto figuresOf = [](const Adequacy& one) {
        const Settlement settled = one.settlement();
        return std::array<std::optional<Money>, 6>{settled.total.carrying,  settled.total.estimate,
                                                   settled.total.surplus(), settled.deficit,
                                                   one.heldToMaturityGain,  settled.pcc};
    };
    const std::array<Label, 6> names{{{"carrying_amount", Text::tr("Carrying amount")},
                                      {"current_estimate", Text::tr("Current estimate")},
                                      {"surplus", Text::tr("Surplus of the total (a deficit is negative)")},
                                      {"deficit", Text::tr("Deficits that are not offset")},
                                      {"htm_gain", Text::tr("Gain on bonds held to maturity")},
                                      {"pcc", Text::tr("Complementary provision (PCC)")}}};
    const auto now = figuresOf(test);
    const auto before = figuresOf(last != nullptr ? *last : test);
    std::vector<Compared> rows;
    for (std::size_t i = 0; i < names.size(); ++i)
        rows.push_back({names[i], now[i], before[i]});
    return comparedTable("headline", Text::tr("Main figures"), Text::tr("Item"), std::move(rows), test, last);
}

Table controlTotalsTable(const Closing& closing) {
    std::vector<Receipt> receipts;
    for (ImportedTable& table : closing.tablesInUse()) {
        std::erase_if(table.receipt.columns,
                      [](const ColumnReceipt& column) { return column.omission || !column.total; });
        receipts.push_back(std::move(table.receipt));
    }
    Table totals =
        columnsTable(receipts).with({"file", "sheet", "heading", "role", "rows", "total", "unit_reais"});
    totals.name = "control_totals";
    totals.title = Text::tr("Control totals");
    return totals;
}

Table groupDataTable(const Closing& closing, const Adequacy& test) {
    struct Row {
        Cell name;
        std::optional<std::size_t> participants;
        Money paid;
        Money received;
        Term last;
    };
    const Roster& roster = *closing.liabilities.roster;
    std::vector<std::size_t> byContract(roster.contracts.size());
    for (const Participant& one : roster.participants)
        ++byContract[one.contract];
    std::map<std::string, std::size_t> members;
    for (std::size_t i = 0; i < byContract.size(); ++i)
        members[roster.contracts[i].completedBy(closing.liabilities.plans).group] += byContract[i];
    std::vector<Row> rows;
    Row total{groupCell({}, true)};
    if (!members.empty())
        total.participants = closing.liabilities.roster->participants.size();
    for (const GroupTest& group : test.groups) {
        const std::string& name = group.liability.name;
        Row& row =
            rows.emplace_back(Row{name, members.contains(name) ? std::optional{members[name]} : std::nullopt});
        for (const auto& [component, streams] : *group.liability.components)
            for (const auto& [curve, flows] : streams)
                for (const auto& [term, amount] : flows)
                    (amount < Money{} ? row.received : row.paid) += amount;
        for (const DiscountedFlow& flow : group.flows)
            if (flow.amount != Money{})
                row.last = std::max(row.last, flow.term);
        total = {total.name, total.participants, total.paid + row.paid, total.received + row.received,
                 std::max(total.last, row.last)};
    }
    if (rows.size() > 1)
        rows.push_back(total);
    return TableOf{"group_data", Text::tr("Flows before discounting"), std::move(rows)}
        .add("group", Text::tr("Group"), &Row::name)
        .add("participants", Text::tr("Participants"), &Row::participants)
        .add("paid", Text::tr("To pay, R$"), &Row::paid)
        .add("received", Text::tr("To receive, R$"), [](const Row& row) { return -row.received; })
        .add("net", Text::tr("Net, R$"), [](const Row& row) { return row.paid + row.received; })
        .add("last_term_years", Text::tr("Last flow, years"), [](const Row& row) { return row.last.inYears(); },
             {1})
        .done();
}

std::pair<Table, Table> ratesTables(const Adequacy& test, const Adequacy* last) {
    Term longest = Term::years(5);
    for (const DiscountedFlow& flow : test.total.flows)
        longest = std::max(longest, flow.term);
    std::vector<Term> terms;
    for (int month = 1; Term::months(month) <= longest; month += month < 120 ? 1 : 12)
        terms.push_back(Term::months(month));
    TableOf drawn{"closing_rates", Text::tr("Spot rates, % a year"), std::move(terms)};
    addRates(drawn, test, last);
    Table chart = drawn.asDetail().done();
    chart.plot = Plot{"term_years", {}, Text::tr("% a year")};
    for (const Column& column : std::span{chart.columns}.subspan(1))
        chart.plot->y.push_back(column.name);

    std::vector<Term> keys;
    std::ranges::transform(keyRateYears, std::back_inserter(keys), Term::years);
    TableOf listed{"key_term_rates", Text::tr("Rates at key terms, % a year"), std::move(keys)};
    addRates(listed, test, last);
    return {chart, listed.done()};
}

Table resultsByGroupTable(const Adequacy& test, const Adequacy* last, const Movement* moved) {
    struct Row {
        Cell name;
        std::optional<Balance> now;
        std::optional<Balance> before;
        Cell verdict;
    };
    std::vector<Row> rows;
    for (const GroupTest& group : test.groups)
        rows.push_back({group.liability.name, group.balance, {}, toCell(group.balance.finding())});
    for (const GroupMovement& group :
         moved != nullptr ? std::span{moved->groups} : std::span<const GroupMovement>{})
        if (group.before)
            (group.after ? rows[*group.after]
                         : rows.emplace_back(Row{group.name, {}, {}, labelOf(Presence::Went)}))
                .before = last->groups[*group.before].balance;
    if (rows.size() > 1)
        rows.push_back({groupCell({}, true), test.total.balance,
                        last != nullptr ? std::optional{last->total.balance} : std::nullopt,
                        verdictCell(test.settlement())});

    const auto estimate = [](const std::optional<Balance>& balance) {
        return balance ? std::optional{balance->estimate} : std::nullopt;
    };
    TableOf table{"results_by_group", Text::tr("Results by group, R$"), std::move(rows)};
    table.add("group", Text::tr("Group"), &Row::name)
        .add("carrying_amount", Text::tr("Carrying amount"),
             [](const Row& row) { return row.now.value_or(Balance{}).carrying; })
        .add("current_estimate", Text::tr("Current estimate"),
             [estimate](const Row& row) { return estimate(row.now); })
        .add("surplus", Text::tr("Surplus"),
             [](const Row& row) { return row.now.value_or(Balance{}).surplus(); })
        .add("verdict", Text::tr("Verdict"), &Row::verdict);
    if (last != nullptr)
        table
            .add("last_estimate", Text::tr("Estimate on %1").arg(last->curves.date.value()),
                 [estimate](const Row& row) { return estimate(row.before); })
            .add("last_surplus", Text::tr("Surplus on %1").arg(*last->curves.date),
                 [](const Row& row) { return row.before.value_or(Balance{}).surplus(); });
    return table.done();
}

Table resultsByComponentTable(const Adequacy& test, const Adequacy* last) {
    std::map<Component, Money> now = valuesByComponent(test);
    std::map<Component, Money> before = last != nullptr ? valuesByComponent(*last) : now;
    std::vector<Compared> rows;
    for (const auto& component : choicesOf(Component{}))
        if (now.contains(component.value) || before.contains(component.value))
            rows.push_back({labelOf(component.value), now[component.value], before[component.value]});
    rows.push_back({Label{"total", Text::tr("Current estimate")}, test.total.balance.estimate,
                    (last != nullptr ? *last : test).total.balance.estimate});
    return comparedTable("results_by_component", Text::tr("Present value by component"), Text::tr("Component"),
                         std::move(rows), test, last);
}

Table closingFilesTable(const Closing& closing, std::span<const Attachment> marketFiles,
                        std::span<const Attachment> attachments) {
    std::vector<Attachment> files;
    const auto add = [&files](const Attachment& file) {
        if (std::ranges::count(files, file) == 0)
            files.push_back(file);
    };
    for (const ImportedTable& table : closing.tablesInUse())
        add({table.receipt.file, table.sha256});
    // A study from before there were closings only knows its files by their names.
    std::set<std::string> named{closing.liabilities.roster->file};
    for (const FlowGroup& group : closing.liabilities.flows)
        named.insert(group.file);
    for (const Attachment& file : std::views::reverse(attachments))
        if (named.contains(file.name) && std::ranges::count(files, file.name, &Attachment::name) == 0)
            add(file);
    std::ranges::for_each(marketFiles, add);
    return TableOf{"sources", Text::tr("Files"), std::move(files)}
        .add("file", Text::tr("File"), [](const Attachment& file) { return fileCell(file.name); })
        .add("sha256", Text::verbatim("SHA-256"), &Attachment::sha256)
        .done();
}

} // namespace vertice
