#pragma once

#include "core/stress/scenario.h"
#include "ui/charts/chart.h"
#include "ui/document/document.h"

namespace vertice::ui {

/// The current scenario's anchors as handles on any number of charts, and as typed fields. One is selected.
class HandleEditor {
public:
    /// How a chart's height stands for a shock in bp at a term, and back.
    struct Heights {
        std::function<double(Term, double basisPoints)> of = [](Term, double size) { return size; };
        std::function<double(Term, double height)> shockAt = [](Term, double height) { return height; };
        bool labelled = true;
    };

    HandleEditor(Document& document, std::function<void()> selectionChanged)
        : document_(document), selectionChanged_(std::move(selectionChanged)) {}

    void addTo(Chart& chart, const Heights& heights, int reach);
    /// `shockAt` gives the current shock in bp, so that a new handle starts on the curve.
    void addSettings(Section& section, std::function<double(Term)> shockAt);

private:
    [[nodiscard]] std::vector<Anchor> anchors() const {
        return document_.study().stress().scenarios.current().handlesOn(document_.curve());
    }
    [[nodiscard]] std::size_t selected() const { return std::min(selected_, anchors().size() - 1); }
    void select(std::size_t handle);
    void edit(const Text& description, const std::function<void(std::vector<Anchor>&)>& change);
    void place(std::size_t handle, Anchor anchor);
    void add(Anchor anchor);
    void remove(std::size_t handle);

    Document& document_;
    std::function<void()> selectionChanged_;
    std::size_t& selected_ = document_.memory().value<std::size_t>("handle");
};

} // namespace vertice::ui
