#include "core/results/flow_tables.h"

namespace vertice {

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

} // namespace vertice
