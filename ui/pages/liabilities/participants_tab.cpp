#include "core/analyses/projection.h"
#include "core/results/flow_tables.h"
#include "core/tables/workbook.h"
#include "ui/pages/common/liability_inputs.h"
#include "ui/pages/liabilities/assumption_settings.h"
#include "ui/pages/liabilities/liability_charts.h"
#include "ui/pages/liabilities/liability_tab.h"
#include "ui/widgets/saving.h"

namespace vertice::ui {
namespace {

Request requestOf(const Inputs& in) {
    return {.date = in.study.closing().baseDate};
}

Projection projectInputs(const Inputs& in, const Watch<Projection>& watch) {
    return projectionOf(in.study, requestOf(in), watch.monitor);
}

/// The study of `in` has that participant alone.
Results followParticipant(const Inputs& in, const Watch<Results>& watch) {
    return analyseParticipant(in.study.liabilities().roster->participants.at(0).line,
                              curvesAtHand(in.study, requestOf(in), watch.monitor), in.study);
}

Chart participantChart(const Table& steps) {
    CashFlows flows;
    for (std::size_t row = 0; row < steps.rows; ++row)
        flows.push_back({Term::months(static_cast<double>(std::get<std::int64_t>(steps.at("month").cell(row)))),
                         Money::reais(std::get<double>(steps.at("amount").cell(row)))});
    return flowsChart(Text::tr("Projected flows"),
                      std::array{Liability{localised(steps.title).toStdString(), {{CurveId::Pre, flows}}}}, {});
}

std::vector<Figures::Figure> provisionFigures(const Projection& projection) {
    std::size_t participants = 0;
    Accounts sums;
    for (const ProjectedGroup& group : projection.groups) {
        participants += group.participants;
        for (const auto& [account, amount] : group.provisions)
            sums[account] += amount;
    }
    std::vector<Figures::Figure> figures{{Text::tr("Participants"),
                                          numberText(static_cast<double>(participants), 0),
                                          Text::tr("The contracts whose flows are projected")}};
    for (const auto& [account, explanation] :
         {std::pair{Account::Pmbac, Text::tr("For benefits to be granted")},
          std::pair{Account::Pmbc, Text::tr("For benefits in payment")},
          std::pair{Account::Pic, Text::tr("For insufficient contributions")},
          std::pair{Account::Pda, Text::tr("For administrative or related expenses")}})
        figures.push_back({nameOf(account), shortMoneyText(sums[account]), explanation});
    return figures;
}

class ParticipantsTab final : public LiabilityTab {
public:
    ParticipantsTab(Document& document, Shell shell)
        : LiabilityTab(document, std::move(shell), "projected"),
          projection_(
              document, *this, Text::tr("Projecting the participants"),
              [&document] { return liabilityInputs(document); }, projectInputs),
          participant_(
              document, *this, Text::tr("Projecting the participants"), [this] { return participantInputs(); },
              followParticipant) {
        refreshOn(projection_);
        refreshOn(participant_);
        connect(&tables(), &TableCard::rowActivated, this, [this](const Table& table, std::size_t row) {
            if (table.name == "participants")
                open(row);
        });
        Section& files = settings().section(Text::tr("Participants"));
        files.buttons({{Text::tr("Import…"), this->shell().chooseFiles},
                       {Text::tr("Template…"), [this] { saveTemplate(); }},
                       {Text::tr("Remove"), [this] {
                            editOptions(Text::tr("Remove the participants"),
                                        [](LiabilityOptions& edited) { edited.roster = {}; });
                        }}});

        addLineChoice(files);
        addAssumptionSettings(settings(), document, [this] { return groups_; });
        addLeaveOutSetting(settings().section(Text::tr("Rows")));
    }

private:
    [[nodiscard]] bool needsLiabilities() const override { return false; }
    [[nodiscard]] bool usesQuotes() const override { return options().roster->simulated; }

    /// Null unless one is open.
    [[nodiscard]] const Participant* opened() const {
        const std::vector<Participant>& all = options().roster->participants;
        return opened_ && *opened_ < all.size() ? &all[*opened_] : nullptr;
    }

    void open(std::optional<std::size_t> row) {
        opened_ = row;
        participant_.forget();
        refreshIfShown();
    }

    void addLineChoice(Section& section) {
        const auto openLine = [this](const QString& text) {
            const std::vector<Participant>& all = options().roster->participants;
            const auto found = std::ranges::find(all, text.trimmed().toULongLong(), &Participant::line);
            if (found == all.end() && !text.trimmed().isEmpty())
                Q_EMIT document().refused(Text::tr("Line %1 of %2 has no participant.")
                                              .arg(text.toStdString())
                                              .arg(options().roster->file));
            open(found == all.end() ? std::nullopt
                                    : std::optional{static_cast<std::size_t>(found - all.begin())});
        };
        section
            .text(Text::tr("Open the line"),
                  {[this] { return opened() != nullptr ? QString::number(opened()->line) : QString{}; },
                   openLine})
            .explained(Text::tr(
                "One participant, step by step. A double click in the table of participants opens one too."));
        section.button(Text::tr("Back to them all"), [this] { open({}); }).shownWhen([this] {
            return opened() != nullptr;
        });
    }

    [[nodiscard]] Inputs participantInputs() const {
        Inputs inputs = liabilityInputs(document());
        if (const Participant* one = opened()) {
            const Roster& all = *options().roster;
            inputs.study.liabilities().roster = Roster{all.file,
                                                       all.simulated,
                                                       {all.contracts[one->contract]},
                                                       {{one->line, 0, one->lives, one->amounts}},
                                                       all.baseDate};
        }
        return inputs;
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
        opened() != nullptr ? showParticipant() : showProjection();
    }

    void showParticipant() {
        if (const std::shared_ptr<const Results> results = await(participant_))
            showResults({}, participantChart(results->tables.front()), *results, participant_.isStale());
    }

    void showProjection() {
        const std::shared_ptr<const Projection> projection = await(projection_);
        if (!projection)
            return;
        std::vector<Liability> groups;
        groups_.clear();
        for (const ProjectedGroup& group : projection->groups) {
            groups.push_back({group.name, {{curveOf(group.index), group.netFlows()}}});
            groups_.push_back(group.name);
        }
        settings().sync();

        std::vector<MortalityTable> loaded = *options().tables;
        loaded.push_back(makehamTable());
        Results results = describeProjection(*projection);
        results.append({{participantsTable(options().roster), plansTable(options().plans),
                         varyingAssumptionsTable(options().assumptions),
                         mortalityTablesTable(std::move(loaded)), scalesTable(*options().scales)}});
        std::erase_if(results.tables, [](const Table& table) { return table.rows == 0; });
        showResults(provisionFigures(*projection),
                    flowsChart(Text::tr("Projected flows"), groups, closing().baseDate), std::move(results),
                    projection_.isStale());
    }

    Analysis<Projection> projection_;
    Analysis<Results> participant_;
    /// Its place in the roster.
    std::optional<std::size_t>& opened_ = document().memory().value<std::optional<std::size_t>>("participant");
    std::vector<std::string> groups_;
};

} // namespace

Page* makeParticipantsTab(Document& document, const Shell& shell) {
    return new ParticipantsTab(document, shell);
}

} // namespace vertice::ui
