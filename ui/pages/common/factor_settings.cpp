#include "ui/pages/common/factor_settings.h"

#include "ui/widgets/typed.h"

namespace vertice::ui {

FactorsOfDocument::FactorsOfDocument(Document& document, const QWidget& page)
    : Analysis(
          document, page, Text::tr("Finding the factors"),
          [&document] {
              Inputs inputs = inputsOf(document);
              inputs.study.stress().factors.window = FactorOptions{}.window;
              return inputs;
          },
          [](const Inputs& in, const Watch<FactorAnalysis>& watch) {
              return factorsOf(in.study, in.curve, watch.monitor);
          }) {}

Inputs FactorsOfDocument::inputsOf(const Document& document) {
    Inputs inputs = Inputs::ofSeries(document);
    inputs.plan() = {
        .curve = inputs.curve, .method = {.basis = inputs.plan().method.basis}, .edits = inputs.plan().edits};
    inputs.study.stress().factors = document.study().stress().factors;
    return inputs;
}

void addFactorSettings(Section& section, Document& document) {
    const auto dates = [&document] { return document.dates(); };
    const Text period = Text::tr("Period");
    section.month(Text::tr("From"), Text::tr("the first"), false, dates,
                  document.bindStudy(
                      period, [](auto& study) -> auto& { return study.stress().factors.period.from; }));
    section.month(Text::tr("To"), Text::tr("the last"), true, dates,
                  document.bindStudy(
                      period, [](auto& study) -> auto& { return study.stress().factors.period.to; }));

    const Text vertices = Text::tr("Vertices");
    const auto set = document.bindStudy(
        vertices, [](auto& study) -> auto& { return study.stress().factors.vertices; });
    section.choice(vertices, set);
    const auto shown = [&document] {
        QStringList days;
        for (const int one : document.study().stress().factors.typed)
            days << QString::number(one);
        return days.join(", ");
    };
    const auto typed = [&document, vertices](const QString& text) {
        document.edit(vertices, [&](Study& study) { study.stress().factors.typed = Typed{text}.integers(); });
    };
    section.text({}, {shown, typed})
        .named(Text::tr("Typed vertices"))
        .explained(Text::tr("Business days, between commas"))
        .shownWhen([set] { return set.get() == VertexSet::Typed; });
}

void addTailSetting(Section& section, Document& document, Tail (*shown)(const Study&)) {
    const Text label = Text::tr("Past the last vertex");
    section.choice(label, Binding<Tail>{[&document, shown] { return shown(document.study()); },
                                        [&document, label](Tail tail) {
                                            document.edit(label,
                                                          [tail](Study& study) { setTail(study, tail); });
                                        }});
}

Ink inkOf(Factor factor) {
    return std::array{Ink::Blue, Ink::Orange, Ink::Green}.at(static_cast<std::size_t>(factor));
}

Axis vertexAxis() {
    return {.title = Text::tr("Term, business days"), .digits = {0}};
}

} // namespace vertice::ui
