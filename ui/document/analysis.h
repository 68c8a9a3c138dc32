#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace vertice::ui {

/// What an analysis depends on. A page blanks the settings that its analysis ignores, so that editing them
/// does not start it again.
struct Inputs {
    Study study;
    CurveId curve = CurveId::Pre;
    Date date;

    /// These two leave out what only follows from the curves.
    static Inputs ofSeries(const Document& document) {
        Inputs inputs{document.study(), document.curve()};
        inputs.study.stress() = {};
        inputs.study.closings() = {};
        inputs.study.attachments() = {};
        inputs.study.setReceipts({});
        inputs.study.analysisSettings() = {};
        inputs.study.presentation() = {};
        return inputs;
    }
    static Inputs ofDate(const Document& document) {
        Inputs inputs = ofSeries(document);
        inputs.date = document.date().value_or(Date{});
        return inputs;
    }

    [[nodiscard]] SeriesPlan& plan() { return study.plan(curve); }
    [[nodiscard]] const SeriesPlan& plan() const { return study.plan(curve); }
    [[nodiscard]] Request onDate() const { return {curve, date}; }
    [[nodiscard]] Request onAllDates() const { return {curve}; }

    bool operator==(const Inputs&) const = default;
};

/// A result that one page needs. It is computed when that page asks and its inputs have changed, goes on
/// while the user looks elsewhere, and is dropped if they change meanwhile.
template <class T>
class Analysis : public Computed<T> {
public:
    using Compute = std::function<T(const Inputs&, const Watch<T>&)>;

    Analysis(Document& document, const QWidget& page, Text activity, std::function<Inputs()> inputs,
             Compute compute)
        : Computed<T>(document.jobs(), std::move(activity)), inputs_(std::move(inputs)),
          compute_(std::move(compute)) {
        QObject::connect(&document, &Document::changed, this, [this, &page] {
            if (requested_ && !page.isVisible() && !isCurrent())
                forget();
        });
    }

    /// Whether the last request was for the document as it is now.
    [[nodiscard]] bool isCurrent() const { return requested_ == inputs_(); }

    void follow() {
        if (isCurrent())
            return;
        const Inputs now = inputs_();
        if (requested_ &&
            (requested_->curve != now.curve || requested_->study.sources() != now.study.sources()))
            forget(); // a result for other data would mislead, even dimmed
        requested_ = now;
        this->request([now, compute = compute_](const typename Computed<T>::Progress& progress) {
            return compute(now,
                           {progress.monitor, [&](const T& soFar) { progress.offer([&] { return soFar; }); }});
        });
    }

    void forget() {
        requested_.reset();
        this->clear();
    }

private:
    std::function<Inputs()> inputs_;
    Compute compute_;
    std::optional<Inputs> requested_;
};

} // namespace vertice::ui
