#include "app/cli/factor_options.h"

#include "core/analyses/stress.h"

namespace vertice::cli {

std::vector<int> toVertices(const std::string& text) {
    if (text == codeOf(VertexSet::Traded) || text == codeOf(VertexSet::All))
        return text == codeOf(VertexSet::All) ? allVertices() : tradedVertices();
    std::vector<int> vertices;
    for (const std::string& item : toList(text))
        validateVertex(vertices.emplace_back(toInteger(item)));
    return vertices;
}

void declareFactorOptions(const OptionGroup& command, Changes<Study>& changes, const std::string& prefix) {
    const OptionGroup factors = command.group("Factors");
    factors.option("--" + prefix + "from", "DATE", "The first date or month of the history",
                   changes.option(toFirstDate, [](Study& s, Date v) { s.stress().factors.period.from = v; }));
    factors.option("--" + prefix + "to", "DATE", "Its last date or month",
                   changes.option(toLastDate, [](Study& s, Date v) { s.stress().factors.period.to = v; }));
    const auto toChosen = [](const std::string& text) {
        const std::optional<VertexSet> named = fromCode<VertexSet>(text);
        return FactorOptions{named.value_or(VertexSet::Typed), named ? tradedVertices() : toVertices(text)};
    };
    factors.option("--vertices", "own|traded|all|volume|DAYS,...",
                   "The curve's own, the thesis's ten, all 97, the most traded, or your own",
                   changes.option(toChosen, [](Study& s, const FactorOptions& v) {
                       s.stress().factors.vertices = v.vertices;
                       s.stress().factors.typed = v.typed;
                   }));
    factors.option("--window", "N", "Changes in each rolling window",
                   changes.option(toInteger, [](Study& s, int v) { s.stress().factors.window = v; }));
}

void declareTail(const OptionGroup& group, Changes<Study>& changes) {
    group.option("--tail", codesOf<Tail>(),
                 "The shock past the last calibrated vertex, for assets and liabilities",
                 changes.option(toChoice<Tail>, setTail));
}

} // namespace vertice::cli
