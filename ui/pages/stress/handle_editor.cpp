#include "ui/pages/stress/handle_editor.h"

namespace vertice::ui {
namespace {

/// To the day and the basis point, and inside the chart.
Anchor anchorAt(QPointF place, const HandleEditor::Heights& heights, int reach) {
    Anchor anchor{qRound(std::clamp<double>(place.x(), 1, reach))};
    anchor.basisPoints = 0 + std::clamp(std::round(heights.shockAt(anchor.term(), place.y())),
                                        -largestShockBasisPoints, largestShockBasisPoints);
    return anchor;
}

int middleOfWidestGap(const std::vector<Anchor>& anchors) {
    std::vector<int> days{0, 1260};
    std::ranges::transform(anchors, std::back_inserter(days), &Anchor::days);
    std::ranges::sort(days);
    std::size_t widest = 1;
    for (std::size_t i = 2; i < days.size(); ++i)
        if (days[i] - days[i - 1] > days[widest] - days[widest - 1])
            widest = i;
    return (days[widest] + days[widest - 1]) / 2;
}

} // namespace

void HandleEditor::select(std::size_t handle) {
    selected_ = handle;
    selectionChanged_();
}

void HandleEditor::edit(const Text& description, const std::function<void(std::vector<Anchor>&)>& change) {
    document_.edit(description, [&](Study& study) {
        std::vector<Anchor> handles = anchors();
        change(handles);
        study.stress().scenarios.current().setHandlesOn(document_.curve(), std::move(handles));
    });
}

void HandleEditor::place(std::size_t handle, Anchor anchor) {
    edit(Text::tr("Move a handle"), [&](std::vector<Anchor>& all) { all.at(handle) = anchor; });
}

void HandleEditor::add(Anchor anchor) {
    selected_ = anchors().size();
    edit(Text::tr("Add a handle"), [&](std::vector<Anchor>& all) { all.push_back(anchor); });
}

void HandleEditor::remove(std::size_t handle) {
    edit(Text::tr("Remove a handle"),
         [&](std::vector<Anchor>& all) { all.erase(all.begin() + static_cast<std::ptrdiff_t>(handle)); });
}

void HandleEditor::addTo(Chart& chart, const Heights& heights, int reach) {
    if (!document_.study().stress().scenarios.current().hasHandles())
        return;
    Handles handles{.selected = selected(),
                    .gesture = document_.gesture(),
                    .select = [this](std::size_t handle) { select(handle); },
                    .move = [this, heights, reach](std::size_t handle,
                                                   QPointF to) { place(handle, anchorAt(to, heights, reach)); },
                    .nudge =
                        [this](std::size_t handle, QPoint steps) {
                            const Anchor from = anchors().at(handle);
                            place(handle, {std::max(from.days + steps.x(), 1), from.basisPoints + steps.y()});
                        },
                    .add = [this, heights, reach](QPointF at) { add(anchorAt(at, heights, reach)); },
                    .remove = [this](std::size_t handle) { remove(handle); }};

    Trace dots{.mark = Mark::Dots, .ink = Ink::Red, .size = 14};
    for (const Anchor& anchor : anchors()) {
        dots.add(anchor.days, heights.of(anchor.term(), anchor.basisPoints));
        handles.places.emplace_back(dots.x.back(), dots.y.back());
        if (heights.labelled)
            dots.labels.push_back(Text::tr("%1 bp at %2").arg(anchor.basisPoints, 0).arg(anchor.days));
    }
    if (!dots.x.empty()) {
        chart.traces.push_back({{}, Mark::Target, Ink::Red, {dots.x[selected()]}, {dots.y[selected()]}});
        chart.traces.push_back(std::move(dots));
    }
    chart.handles = std::move(handles);
}

void HandleEditor::addSettings(Section& section, std::function<double(Term)> shockAt) {
    const auto hasAny = [this] { return !anchors().empty(); };
    const auto current = [this] { return anchors().empty() ? Anchor{} : anchors()[selected()]; };
    section
        .number<int>(Text::tr("Term, business days"), {1, longestVertex, 21},
                     {[current] { return current().days; },
                      [this, current](int days) {
                          place(selected(), {days, current().basisPoints});
                      }})
        .shownWhen(hasAny);
    section
        .number<double>(Text::tr("Shock, bp"), {-largestShockBasisPoints, largestShockBasisPoints, 5, 1},
                        {[current] { return current().basisPoints; },
                         [this, current](double size) {
                             place(selected(), {current().days, size});
                         }})
        .shownWhen(hasAny);
    const auto addOnTheCurve = [this, shock = std::move(shockAt)] {
        const int days = middleOfWidestGap(anchors());
        add({days, shock(Term::businessDays(days))});
    };
    section
        .buttons({{Text::tr("Next"), [this] { select((selected() + 1) % anchors().size()); }},
                  {Text::tr("Add"), addOnTheCurve},
                  {Text::tr("Remove"), [this] { remove(selected()); }}})
        .shownWhen(hasAny);
    section.button(Text::tr("Add a handle on this curve"), addOnTheCurve).shownWhen(std::not_fn(hasAny));
}

} // namespace vertice::ui
