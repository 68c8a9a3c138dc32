
#include "core/results/flow_tables.h"
#include "core/study/file/mortality_library.h"
#include "core/tables/workbook.h"
#include "ui/pages/common/liability_inputs.h"
#include "ui/pages/liabilities/liability_charts.h"
#include "ui/pages/liabilities/liability_tab.h"
#include "ui/widgets/saving.h"
#include <QMenu>

namespace vertice::ui {
namespace {

Inputs projectionInputs(const Document& document) {
    const LiabilityOptions& all = document.study().liabilities();
    Inputs inputs;
    inputs.study.liabilities() = {.roster = all.roster,
                                  .tables = all.tables,
                                  .assumptions = all.assumptions,
                                  .leaveOutBadRows = all.leaveOutBadRows};
    return inputs;
}

Projection projectInputs(const Inputs& in, const Watch<Projection>& watch) {
    return projectionOf(in.study, watch.monitor);
}

std::vector<Figures::Figure> provisionFigures(const Projection& projection) {
    std::size_t participants = 0;
    Accounts sums;
    for (const ProjectedGroup& group : projection.groups) {
        participants += group.participants;
        for (const auto& [account, amount] : group.provisions)
            sums[account] += amount;
    }
    std::vector<Figures::Figure> figures{
        {Text::tr("Participants"), numberText(static_cast<double>(participants), 0)}};
    for (const auto& [account, explanation] :
         {std::pair{Account::Pmbac, Text::tr("For benefits to be granted")},
          std::pair{Account::Pmbc, Text::tr("For benefits in payment")},
          std::pair{Account::Pic, Text::tr("For insufficient contributions")},
          std::pair{Account::Pda, Text::tr("For administrative expenses")}})
        figures.push_back({nameOf(account), shortMoneyText(sums[account]), explanation});
    return figures;
}

class ParticipantsTab final : public LiabilityTab {
public:
    ParticipantsTab(Document& document, Shell shell)
        : LiabilityTab(document, std::move(shell), "projected"),
          projection_(
              document, *this, Text::tr("Projecting the participants"),
              [&document] { return projectionInputs(document); }, projectInputs) {
        refreshOn(projection_);
        Section& files = settings().section(Text::tr("Participants"));
        files.buttons({{Text::tr("Import…"), this->shell().chooseFiles},
                       {Text::tr("Template…"), [this] { saveTemplate(); }},
                       {Text::tr("Remove"), [this] {
                            editOptions(Text::tr("Remove the participants"),
                                        [](LiabilityOptions& edited) { edited.roster = {}; });
                        }}});

        Section& mortality = settings().section(Text::tr("Mortality"));
        addTableChoice(mortality, Text::tr("Realistic"), Text::tr("The contract's"),
                       &Assumptions::realisticTable);
        addTableChoice(mortality, Text::tr("Contract's"), Text::tr("As in the file"),
                       &Assumptions::contractTable)
            .explained(Text::tr("Of participants whose row names no table"));
        mortality.menu(Text::tr("Add one imported before"), [this](QMenu& menu) { offerKeptTables(menu); });
        addNumber(mortality, Text::tr("Improvement, % a year"), {0, 10, 0.25, 2},
                  &Assumptions::improvementPercent);
        mortality.note([] {
            return Text::tr("Makeham is a law, not a population's table. Import yours as CSV or XTbML.");
        });

        Section& saving = settings().section(Text::tr("Accumulation"));
        const Text earned = Text::tr("Real return, % a year");
        saving.optionalNumber(earned, {-10, 25, 0.25, 2, Text::tr("contract's")},
                              bindAssumption(earned, &Assumptions::returnPercent));
        addNumber(saving, Text::tr("Surrenders, % a year"), {0, 100, 0.5, 2}, &Assumptions::surrenderPercent);
        addNumber(saving, Text::tr("Conversion, %"), {0, 100, 5, 0}, &Assumptions::conversionPercent)
            .explained(Text::tr("Of participants whose row gives none"));
        addNumber(saving, Text::tr("Payout, years"), {0, 70, 1, 0, Text::tr("at once")},
                  &Assumptions::payoutYears)
            .explained(Text::tr("Of participants whose row gives none"));

        Section& paying = settings().section(Text::tr("Benefits"));
        const Text expense = Text::tr("Expense, R$");
        addMoney(paying, expense, bindAssumption(expense, &Assumptions::expense))
            .explained(Text::tr("A year, for each benefit in payment"));
        addNumber(paying, Text::tr("Age of majority"), {0, 30}, &Assumptions::majorityAge);
        const Text arrears = Text::tr("Paid at the end of the year");
        paying.check(arrears, bindAssumption(arrears, &Assumptions::inArrears));
        addLeaveOutSetting(paying);
        for (Section* section : {&mortality, &saving, &paying})
            section->enabledWhen(whileOpen());
    }

private:
    [[nodiscard]] bool needsLiabilities() const override { return false; }
    [[nodiscard]] bool usesQuotes() const override { return options().roster->simulated; }

    template <class Value>
    Binding<Value> bindAssumption(const Text& description, Value Assumptions::*member) {
        return document().bindStudy(
            description, [member](auto& study) -> auto& { return study.liabilities().assumptions.*member; });
    }

    template <class Value>
    Setting& addNumber(Section& section, const Text& label, const NumberRange& range,
                       Value Assumptions::*member) {
        return section.number(label, range, bindAssumption(label, member));
    }

    void offerKeptTables(QMenu& menu) {
        const std::vector<std::string> held = tableNamesIn(*options().tables);
        for (const std::string& name : MortalityLibrary::ofUser().names()) {
            const auto copy = [this, name] {
                editOptions(Text::tr("Mortality table"),
                            [&](LiabilityOptions& edited) { MortalityLibrary::ofUser().copyTo(edited, name); });
            };
            menu.addAction(QString::fromStdString(name).replace('&', "&&"), this, copy)
                ->setEnabled(std::ranges::count(held, name) == 0);
        }
        if (menu.isEmpty())
            menu.addAction(localised(Text::tr("None.")))->setEnabled(false);
    }

    Setting& addTableChoice(Section& section, const Text& label, const Text& none,
                            std::string Assumptions::*member) {
        const Binding<std::string> chosen = bindAssumption(label, member);
        const auto names = [this] {
            std::vector<std::string> all = tableNamesIn(*options().tables);
            all.insert(all.begin(), "");
            return all;
        };
        const auto shown = [names, none] {
            std::vector<Text> all;
            for (const std::string& name : names())
                all.push_back(name.empty() ? none : Text::verbatim(name));
            return all;
        };
        const auto place = [names, chosen] {
            const std::vector<std::string> all = names();
            return static_cast<int>(
                std::ranges::find_if(
                    all, [&](const std::string& name) { return isSameTableName(name, chosen.get()); }) -
                all.begin());
        };
        return section.list(label, shown, {place, [names, chosen](int index) {
                                               chosen.set(names().at(static_cast<std::size_t>(index)));
                                           }});
    }

    void saveTemplate() {
        saveAs(this, localised(Text::tr("Participants")), "xlsx", [](const auto& path) {
            const Table example = participantsTable(templateRoster());
            writeWorkbook(path, {&example, 1});
        });
    }

    void showLiabilities() override {
        if (options().roster->participants.empty()) {
            showPlaceholder(
                Text::tr("No participants"),
                Text::tr(
                    "Open a file with a row for each participant, and the mortality tables that it names."),
                {{Text::tr("Open files…"), shell().chooseFiles},
                 {Text::tr("Save a template…"), [this] { saveTemplate(); }}});
            return;
        }
        const std::shared_ptr<const Projection> projection = await(projection_);
        if (!projection)
            return;
        std::vector<Liability> groups;
        for (const ProjectedGroup& group : projection->groups)
            groups.push_back({group.name, {{curveOf(group.index), group.netFlows()}}});
        std::vector<MortalityTable> loaded = *options().tables;
        loaded.push_back(makehamTable());
        Results results = describeProjection(*projection);
        results.append({{participantsTable(options().roster), mortalityTablesTable(std::move(loaded))}});
        showResults(provisionFigures(*projection), flowsChart(Text::tr("Projected flows"), groups),
                    std::move(results), projection_.isStale());
    }

    Analysis<Projection> projection_;
};

} // namespace

Page* makeParticipantsTab(Document& document, const Shell& shell) {
    return new ParticipantsTab(document, shell);
}

} // namespace vertice::ui
