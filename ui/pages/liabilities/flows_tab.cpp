
#include "core/results/flow_tables.h"
#include "ui/pages/common/liability_inputs.h"
#include "ui/pages/liabilities/liability_charts.h"
#include "ui/pages/liabilities/liability_tab.h"

namespace vertice::ui {
namespace {

/// A bare number keeps the flow's unit.
Due dueTyped(const Typed& typed, DueKind was) {
    if (typed.words().size() <= 4)
        return was == DueKind::MonthNumber ? Due{was, typed.integer()} : Due::inYear(typed.integer());
    const std::optional<WrittenDate> written = parseDate(typed.words(), DateOrder::DayFirst);
    return written && written->monthOnly ? Due::inMonth(monthOf(written->date)) : Due::on(typed.date());
}

void appendFlow(std::vector<FlowGroup>& groups, const std::string& name, const Flow& flow) {
    require(!name.empty(), Text::tr("A group needs a name."));
    const auto found = std::ranges::find(groups, name, &FlowGroup::name);
    (found == groups.end() ? groups.emplace_back(FlowGroup{name}) : *found)
        .flows.edit([&](std::vector<Flow>& all) { all.push_back(flow); });
}

void dropEmptyGroups(LiabilityOptions& options) {
    for (const FlowGroup& group : options.flows)
        if (group.flows->empty())
            options.books.erase(group.name);
    std::erase_if(options.flows, [](const FlowGroup& group) { return group.flows->empty(); });
}

void retypeFlow(LiabilityOptions& options, std::size_t row, const std::string& column, const Typed& typed) {
    const std::pair place = flowPlaces(options.flows).at(row);
    Shared<std::vector<Flow>>& flows = options.flows[place.first].flows;
    Flow flow = (*flows)[place.second];
    flow.line = 0;
    if (column == "group") {
        flows.edit([&](std::vector<Flow>& all) {
            all.erase(all.begin() + static_cast<std::ptrdiff_t>(place.second));
        });
        appendFlow(options.flows, typed.words(), flow);
        dropEmptyGroups(options);
        return;
    }
    if (column == "index")
        flow.index = typed.choice<Index>();
    else if (column == "component")
        flow.component = typed.choice<Component>();
    else if (column == "due")
        flow.due = dueTyped(typed, flow.due.kind);
    else
        flow.amount = Money::reais(typed.number());
    flow.validate();
    flows.edit([&](std::vector<Flow>& all) { all[place.second] = flow; });
}

Inputs givenFlowsInputs(const Document& document) {
    const LiabilityOptions& all = document.study().liabilities();
    Inputs inputs{.date = document.study().closing().baseDate.value_or(Date{})};
    inputs.study.liabilities() = {
        .flows = all.flows, .timing = all.timing, .leaveOutBadRows = all.leaveOutBadRows};
    return inputs;
}

class FlowsTab final : public LiabilityTab {
public:
    FlowsTab(Document& document, Shell shell)
        : LiabilityTab(document, std::move(shell), "flows", 42),
          placed_(
              document, *this, Text::tr("Placing the flows"),
              [&document] { return givenFlowsInputs(document); },
              [](const Inputs& in, const Watch<Liabilities>& watch) {
                  return liabilitiesOn(in.date == Date{} ? std::nullopt : std::optional{in.date},
                                       in.study.liabilities(), watch.monitor);
              }) {
        refreshOn(placed_);
        allowEditing(tables(), "given_flows", {"group", "index", "due", "amount", "component"},
                     [this](std::size_t row, const std::string& column, const Typed& typed) {
                         editOptions(Text::tr("Flows"),
                                     [&](LiabilityOptions& edited) { retypeFlow(edited, row, column, typed); });
                     });

        Section& flows = settings().section(Text::tr("Flows"));
        addImportButtons(flows);
        flows
            .buttons({{Text::tr("Add"), [this] { addFlow(); }},
                      {Text::tr("Remove"), [this] { removeSelected(false); }}})
            .enabledWhen(whileOpen());
        flows.button(Text::tr("Remove the group"), [this] { removeSelected(true); }).enabledWhen(whileOpen());
        flows.note([] {
            return Text::tr("Type over a cell to change it. A flow is due in a numbered year, such as 3, in "
                            "2031, in 2031-06 or on a "
                            "date. What the insurer pays is positive, and indexed flows are in today's money.");
        });
        addLeaveOutSetting(addTimingSetting());
    }

private:
    [[nodiscard]] bool needsLiabilities() const override { return false; }
    [[nodiscard]] bool usesQuotes() const override { return false; }

    /// After the last one, and like it.
    void addFlow() {
        document().edit(Text::tr("Add a flow"), [this](Study& study) {
            study.closings().prepareForOwnFlows();
            LiabilityOptions& edited = study.liabilities();
            Flow flow{indexOf(document().curve()), {}, Money::reais(1000)};
            if (!edited.flows.empty()) {
                flow = edited.flows.back().flows->back();
                const Date next = flow.due.lastDay() + std::chrono::days{1};
                flow.due.number = flow.due.isOnCalendar() ? Due::on(next).number : flow.due.number + 1;
                flow.line = 0;
                flow.validate();
            }
            appendFlow(edited.flows, edited.flows.empty() ? "A" : edited.flows.back().name, flow);
        });
        tables().selectRow(tables().currentTable().rows - 1);
    }

    void removeSelected(bool wholeGroup) {
        editOptions(Text::tr("Remove flows"), [&](LiabilityOptions& edited) {
            require(tables().currentRow() && !edited.flows.empty(), Text::tr("Select a row first."));
            const std::pair place = flowPlaces(edited.flows).at(*tables().currentRow());
            edited.flows[place.first].flows.edit([&](std::vector<Flow>& all) {
                const auto chosen = all.begin() + static_cast<std::ptrdiff_t>(place.second);
                all.erase(wholeGroup ? all.begin() : chosen, wholeGroup ? all.end() : std::next(chosen));
            });
            dropEmptyGroups(edited);
        });
    }

    void showLiabilities() override {
        if (options().flows.empty()) {
            showPlaceholder(
                Text::tr("No flows of your own"),
                Text::tr("Open or paste a table with the columns year (or month, or date) and amount, and if "
                         "you wish group "
                         "and index. Flows projected from participants are under Participants."),
                {{Text::tr("Open files…"), shell().chooseFiles},
                 {Text::tr("Add a flow"), [this] { addFlow(); }}});
            return;
        }
        // The table stays when a flow cannot be placed, because this is where it is corrected.
        placed_.follow();
        const bool failed = placed_.state() == Job::State::Failed;
        const std::shared_ptr<const Liabilities> placed = failed ? nullptr : placed_.newest();
        showResults(
            {}, placed ? flowsChart(Text::tr("Flows by term"), placed->groups, closing().baseDate) : Chart{},
            {{givenFlowsTable(options().flows)}, placed ? placed->warnings : Warnings{}}, false);
        if (failed)
            notice().say(Notice::Tone::Error, {placed_.failure()});
    }

    Analysis<Liabilities> placed_;
};

} // namespace

Page* makeFlowsTab(Document& document, const Shell& shell) {
    return new FlowsTab(document, shell);
}

} // namespace vertice::ui
