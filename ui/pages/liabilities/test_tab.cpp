
#include "core/liabilities/sensitivity.h"
#include "core/results/adequacy_tables.h"
#include "ui/pages/common/liability_inputs.h"
#include "ui/pages/common/method_remedies.h"
#include "ui/pages/liabilities/liability_charts.h"
#include "ui/pages/liabilities/liability_tab.h"

namespace vertice::ui {
namespace {

AdequacyAnalysis assessInputs(const Inputs& in, const Watch<AdequacyAnalysis>& watch) {
    return analyseAdequacy(in.study, in.onDate(), watch.monitor);
}

std::vector<Figures::Figure> testFigures(const Adequacy& test) {
    const auto money = [](std::optional<Money> amount) {
        return amount ? shortMoneyText(*amount) : absentText();
    };
    const Sensitivity sensitivity = sensitivityOf(test.total.flows);
    return {{Text::tr("Carrying amount"), money(test.total.balance.carrying),
             Text::tr("Provisions less acquisition costs and intangibles")},
            {Text::tr("Current estimate"), money(test.total.balance.estimate),
             Text::tr("The flows, each discounted on the curve of its index")},
            findingFigure(test.settlement()),
            {Text::verbatim("PCC"), money(test.settlement().pcc),
             Text::tr("The deficits that are not offset, less the gain on bonds held to maturity")},
            {Text::tr("Duration"),
             sensitivity.duration ? yearsText(Term::years(*sensitivity.duration)) : absentText()},
            {Text::tr("Extrapolated"),
             sensitivity.extrapolatedShare ? percentText(*sensitivity.extrapolatedShare * percentPerUnit, 0)
                                           : absentText(),
             Text::tr("The share of the estimate that lies past the last liquid point")}};
}

/// The formulas refer to sheets and columns that these tabs, saved as a workbook, would not have.
std::vector<Table> withoutFormulas(std::vector<Table> tables) {
    for (Table& table : tables)
        for (Column& column : table.columns)
            column.formula = {};
    return tables;
}

void retypeBooks(Books& books, const std::string& column, const Typed& typed) {
    const std::optional<Account> account = fromCode<Account>(column);
    if (column != "offset" && account.value_or(Account::Other) == Account::Other)
        books.named.clear(); // they were the parts of what is typed over
    if (column == "offset")
        books.pool = typed.words();
    else if (!account)
        books.accounts = typed.empty() ? Accounts{} : lumped(Money::reais(typed.number()));
    else if (typed.empty())
        books.accounts.erase(*account);
    else
        books.accounts[*account] = Money::reais(typed.number());
}

class TestTab final : public LiabilityTab {
public:
    TestTab(Document& document, Shell shell)
        : LiabilityTab(document, std::move(shell), "discounted", 55),
          assessed_(
              document, *this, Text::tr("Discounting the flows"),
              [&document] { return liabilityInputs(document); }, assessInputs) {
        refreshOn(assessed_);
        notice().showAtFirst(4);
        const auto retype = [this](std::size_t row, const std::string& column, const Typed& typed) {
            editBooks(row, column, typed);
        };
        std::vector<std::string> columns{"carrying_amount"};
        allowEditing(tables(), "lat", columns, retype);
        columns.emplace_back("offset");
        for (const auto& account : choicesOf(Account{}))
            columns.emplace_back(account.code);
        allowEditing(tables(), "carrying", columns, retype);

        Section& discounting = settings().section(Text::tr("Discount on"));
        discounting.choice({}, bindOption(Text::tr("Discount on"), &LiabilityOptions::source))
            .named(Text::tr("Discount on"));
        discounting.note([] {
            return Text::tr(
                "Each index takes its own curve, as it is set up in Curve, on the date at the top.");
        });

        Section& books = settings().section(Text::tr("Carrying amounts"));
        books.note([] {
            return Text::tr("Type them in the table, whole or in their parts, or import them. Groups with the "
                            "same offset set offset each other.");
        });
        addImportButtons(books);
        const Text all = Text::tr("All groups offset each other");
        books.check(all, bindOption(all, &LiabilityOptions::offsetAll)).enabledWhen([this] {
            return !options().wholeCarrying;
        });

        Section& gain = settings().section(Text::tr("Bonds held to maturity"));
        const Text eligible = Text::tr("Gain, R$");
        addMoney(gain, eligible, bindOption(eligible, &LiabilityOptions::heldToMaturityGain))
            .explained(Text::tr(
                "The eligible excess of their market value over their book value. It reduces the PCC."));
        addLeaveOutSetting(settings().section(Text::tr("Rows")));
    }

private:
    void editBooks(std::size_t row, const std::string& column, const Typed& typed) {
        const std::vector<GroupTest>& groups = assessed_.newest()->test.groups;
        editOptions(Text::tr("Carrying amount"), [&](LiabilityOptions& edited) {
            if (row == groups.size()) {
                edited.wholeCarrying =
                    typed.empty() ? std::nullopt : std::optional{Money::reais(typed.number())};
                return;
            }
            const std::string& name = groups.at(row).liability.name;
            retypeBooks(edited.books[name], column, typed);
            edited.wholeCarrying.reset();
            if (edited.books[name] == Books{})
                edited.books.erase(name);
        });
    }

    std::vector<Remedy> remediesFor(const CurveSet& curves) {
        std::vector<Remedy> remedies;
        if (const std::optional<CurveSource> official = curves.officialSource()) {
            const Text label = Text::tr("Discount on the official curve");
            remedies.push_back({label, [this, label, official] {
                                    editOptions(label,
                                                [&](LiabilityOptions& edited) { edited.source = *official; });
                                }});
        }
        for (const auto& [id, curve] : curves.curves)
            if (curve.isAdrift || curve.shortEndNeeded)
                std::ranges::move(remediesToHold(document(), id), std::back_inserter(remedies));
        return remedies;
    }

    void showLiabilities() override {
        const std::shared_ptr<const AdequacyAnalysis> assessed = await(assessed_);
        if (!assessed)
            return;
        const AdequacyTables& all = assessed->tables;
        const Table groups = all.lat.with(
            {"group", "carrying_amount", "current_estimate", "surplus", "verdict", "mean_term", "duration"});
        showResults(testFigures(assessed->test), discountedChart(assessed->test),
                    {withoutFormulas({groups, all.components, all.carrying, all.offsetting, all.sensitivities,
                                      all.keyRates, all.discounting})},
                    assessed_.isStale());

        const bool calm = all.warnings.empty() && assessed->test.settlement().deficit == Money{};
        Warnings lines{assessed->verdict};
        if (!assessed->officialNotice.empty())
            lines.push_back(assessed->officialNotice);
        lines.insert(lines.end(), all.warnings.begin(), all.warnings.end());
        notice().say(calm ? Notice::Tone::Information : Notice::Tone::Warning, lines,
                     remediesFor(assessed->test.curves));
    }

    Analysis<AdequacyAnalysis> assessed_;
};

} // namespace

Page* makeTestTab(Document& document, const Shell& shell) {
    return new TestTab(document, shell);
}

} // namespace vertice::ui
