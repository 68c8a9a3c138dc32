#include "core/liabilities/sensitivity.h"
#include "core/results/adequacy_tables.h"
#include "ui/pages/common/liability_inputs.h"
#include "ui/pages/common/method_remedies.h"
#include "ui/pages/liabilities/liability_charts.h"
#include "ui/pages/liabilities/liability_tab.h"
#include "ui/pages/liabilities/official_curve_dialog.h"
#include "ui/pages/liabilities/typed_books.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

AdequacyAnalysis assessInputs(const Inputs& in, const Watch<AdequacyAnalysis>& watch) {
    return analyseAdequacyInPart(in.study, in.onDate(), watch.monitor);
}

std::vector<Figures::Figure> testFigures(const Adequacy& test) {
    const auto money = [](std::optional<Money> amount) {
        return amount ? shortMoneyText(*amount) : absentText();
    };
    const bool isWhole = test.unvalued.empty();
    const Sensitivity sensitivity = isWhole ? sensitivityOf(test.total) : Sensitivity{};
    const std::optional<double> extrapolated = shareBeyondQuotes(test);
    return {{Text::tr("Carrying amount"), money(test.settlement().total.carrying),
             Text::tr("Provisions less acquisition costs and intangibles")},
            {Text::tr("Current estimate"), isWhole ? money(test.total.balance.estimate) : absentText(),
             Text::tr("The flows, each discounted on the curve of its index")},
            findingFigure(test.settlement()),
            {Text::verbatim("PCC"), money(test.settlement().pcc),
             Text::tr("The deficits that are not offset, less the gain on bonds held to maturity")},
            {Text::tr("Duration"),
             sensitivity.duration ? yearsText(Term::years(*sensitivity.duration)) : absentText(),
             Text::tr("The mean term of the flows, weighted by their present values")},
            {Text::tr("Extrapolated"),
             extrapolated ? percentText(*extrapolated * percentPerUnit, 1) : absentText(),
             Text::tr("The share of the estimate that lies past the last liquid point")}};
}

/// The formulas refer to sheets and columns that these tabs, saved as a workbook, would not have.
std::vector<Table> withoutFormulas(std::vector<Table> tables) {
    for (Table& table : tables)
        for (Column& column : table.columns)
            column.formula = {};
    return tables;
}

Banner::Tone toneOf(const Settlement& settled) {
    if (!settled.deficit)
        return Banner::Tone::Neutral;
    return *settled.deficit > Money{} ? Banner::Tone::Bad : Banner::Tone::Good;
}

class TestTab final : public LiabilityTab {
public:
    TestTab(Document& document, Shell shell)
        : LiabilityTab(document, std::move(shell), "discounted", 50),
          assessed_(
              document, *this, Text::tr("Discounting the flows"),
              [&document] { return liabilityInputs(document); }, assessInputs),
          verdict_(new Banner) {
        refreshOn(assessed_);
        content().insertWidget(0, verdict_);
        notice().showAtFirst(3);
        const auto retype = [this](std::size_t row, const std::string& column, const Typed& typed) {
            editBooks(row, column, typed);
        };
        std::vector<std::string> columns{"carrying_amount"};
        allowEditing(tables(), "lat", columns, retype);
        columns.emplace_back("offset");
        for (const auto& account : choicesOf(Account{}))
            columns.emplace_back(account.code);
        allowEditing(tables(), "carrying", columns, retype);
        allowEditing(tables(), "group_curves", {"spread_bp"},
                     [this](std::size_t row, const std::string& column, const Typed& typed) {
                         const Cell group = assessed_.newest()->tables.groupCurves.at("group").cell(row);
                         editOptions(Text::tr("Spread"), [&](LiabilityOptions& edited) {
                             typeForGroup(edited, std::get<std::string>(group), column, typed);
                         });
                     });

        Section& discounting = settings().section(Text::tr("Discount on"));
        discounting.choice({}, bindOption(Text::tr("Discount on"), &LiabilityOptions::source))
            .named(Text::tr("Discount on"))
            .enabledWhen(whileOpen());
        discounting.note([this] {
            return closing().isClosed() ? Text::tr("This closing keeps the curves that it was closed with.")
                                        : Text::tr("Each index takes its own curve of the base date. “Curves "
                                                   "by group” lists them, and takes each group's spread.");
        });
        discounting.button(Text::tr("Enter official coefficients…"), [this] { enterCoefficients(); })
            .enabledWhen([this] { return closing().baseDate && !closing().isClosed(); });

        addTimingSetting().shownWhen([this] { return !options().flows.empty(); });

        Section& books = settings().section(Text::tr("Carrying amounts"));
        books.note([] {
            return Text::tr("Type them in the table, whole or in their parts, or import them. In the table "
                            "“Carrying amounts”, give the same offset set to groups that offset each other.");
        });
        addImportButtons(books);
        const Text all = Text::tr("All groups offset each other");
        books.check(all, bindOption(all, &LiabilityOptions::offsetAll)).enabledWhen([this] {
            return !options().wholeCarrying && !closing().isClosed();
        });
        books.button(clearTotal().label, clearTotal().apply)
            .shownWhen([this] { return options().wholeCarrying.has_value(); })
            .enabledWhen(whileOpen());

        Section& gain = settings().section(Text::tr("Bonds held to maturity"));
        const Text eligible = Text::tr("Eligible gain, R$");
        addMoney(gain, eligible, bindOption(eligible, &LiabilityOptions::heldToMaturityGain))
            .explained(Text::tr(
                "The eligible excess of their market value over their book value. It reduces the PCC."))
            .enabledWhen(whileOpen());
        addLeaveOutSetting(settings().section(Text::tr("Rows")));
    }

private:
    void editBooks(std::size_t row, const std::string& column, const Typed& typed) {
        const std::vector<GroupTest>& groups = assessed_.newest()->test.groups;
        document().edit(Text::tr("Carrying amount"), [&](Study& study) {
            if (row == groups.size()) {
                typeTotal(study.liabilities(), groups, typed);
                return;
            }
            const std::string& group = groups.at(row).liability.name;
            typeForGroup(study.liabilities(), group, column, typed);
            if (column == "offset" || study.liabilities() == options())
                return;
            Closing& typedIn = study.closings().current();
            column == "carrying_amount" ? typedIn.noteTypedAmount(group) : typedIn.noteTypedPart(group);
        });
    }

    Remedy clearTotal() {
        const Text label = Text::tr("Clear the total");
        return {label, [this, label] {
                    editOptions(label, [](LiabilityOptions& edited) { edited.wholeCarrying.reset(); });
                }};
    }

    [[nodiscard]] std::vector<std::string> booksWithoutFlows(const Adequacy& test) const {
        std::vector<std::string> names;
        for (const auto& books : options().books)
            if (std::ranges::none_of(
                    test.groups, [&](const GroupTest& group) { return group.liability.name == books.first; }))
                names.push_back(books.first);
        return names;
    }

    Remedy removeBooks(const std::vector<std::string>& names) {
        const Text label = Text::tr("Remove the unused amounts");
        const auto remove = [names](Study& study) {
            for (const std::string& name : names) {
                study.liabilities().books.erase(name);
                study.closings().current().noteTypedAmount(name);
            }
        };
        return {label, [this, label, remove] { document().edit(label, remove); }};
    }

    /// Of the first curve that is missing, or else of the first that the flows need.
    void enterCoefficients() {
        const Date date = closing().baseDate.value();
        const std::vector<CurveId> needed = options().curves();
        CurveId curve = needed.empty() ? CurveId::Pre : needed.front();
        if (const auto assessed = assessed_.newest(); assessed && !assessed->test.curves.missing.empty())
            curve = assessed->test.curves.missing.begin()->first;
        askForOfficialCurve(*this, document(), curve, date);
    }

    std::vector<Remedy> remediesForMissing() {
        return {{Text::tr("Open files…"), shell().chooseFiles},
                {Text::tr("Enter official coefficients…"), [this] { enterCoefficients(); }}};
    }

    std::vector<Remedy> remediesFor(const Adequacy& test) {
        const CurveSet& curves = test.curves;
        if (closing().isClosed())
            return {};
        if (!curves.missing.empty())
            return remediesForMissing();
        std::vector<Remedy> remedies;
        if (const std::vector<std::string> strays = booksWithoutFlows(test); !strays.empty())
            remedies.push_back(removeBooks(strays));
        if (const std::optional<CurveSource> official = curves.officialSource()) {
            const Text label = Text::tr("Discount on the official curve");
            remedies.push_back({label, [this, label, official] {
                                    editOptions(label,
                                                [&](LiabilityOptions& edited) { edited.source = *official; });
                                }});
        }
        if (std::abs(test.listedValue().inReais()) >= 0.005) {
            const Text label = Text::tr("Use cash accounting");
            remedies.push_back({label, [this, label] {
                                    editOptions(label, [](LiabilityOptions& edited) {
                                        edited.assumptions.accounting = Accounting::Cash;
                                    });
                                }});
        }
        for (const auto& [id, curve] : curves.curves)
            if (curve.isAdrift || curve.shortEndNeeded)
                std::ranges::move(remediesToHold(document(), id), std::back_inserter(remedies));
        return remedies;
    }

    void showLiabilities() override {
        const std::shared_ptr<const AdequacyAnalysis> assessed = await(assessed_);
        if (!assessed) {
            if (assessed_.state() == Job::State::Failed)
                showPlaceholder(Text::tr("No result"), assessed_.failure(),
                                options().wholeCarrying
                                    ? std::vector{remediesForMissing().front(), clearTotal()}
                                    : remediesForMissing());
            return;
        }
        const AdequacyTables& all = assessed->tables;
        const Table groups = all.lat.with(
            {"group", "carrying_amount", "current_estimate", "surplus", "verdict", "mean_term", "duration"});
        showResults(testFigures(assessed->test), discountedChart(assessed->test),
                    {withoutFormulas({groups, all.components, all.groupCurves, all.carrying, all.offsetting,
                                      all.sensitivities, all.keyRates, all.discounting})},
                    assessed_.isStale());

        verdict_->say(toneOf(assessed->test.settlement()), assessed->verdict);
        Warnings lines = all.warnings;
        if (!assessed->officialNotice.empty())
            lines.insert(lines.begin(), assessed->officialNotice);
        notice().say(Notice::Tone::Warning, lines, remediesFor(assessed->test));
    }

    Analysis<AdequacyAnalysis> assessed_;
    Banner* verdict_;
};

} // namespace

Page* makeTestTab(Document& document, const Shell& shell) {
    return new TestTab(document, shell);
}

} // namespace vertice::ui
