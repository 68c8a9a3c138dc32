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
/// while the user looks elsewhere, and is dropped if they change meanwhile. The document keeps the work, so a
/// page that is built again finds it as its predecessor left it.
template <class T>
class Analysis {
public:
    using Compute = std::function<T(const Inputs&, const Watch<T>&)>;

    Analysis(Document& document, const QWidget& page, const Text& activity, std::function<Inputs()> inputs,
             Compute compute)
        : work_(document.memory().borrow<Work>(std::string{typeid(page).name()} + typeid(T).name() +
                                                   activity.english(),
                                               document.jobs(), activity)),
          inputs_(std::move(inputs)), compute_(std::move(compute)) {
        QObject::connect(&document, &Document::changed, &listener_, [this, &page] {
            if (work_->requested && !page.isVisible() && !isCurrent())
                forget();
        });
    }

    [[nodiscard]] Job& job() const { return *work_; }
    [[nodiscard]] Job::State state() const { return work_->state(); }
    [[nodiscard]] const Text& failure() const { return work_->failure(); }
    [[nodiscard]] const std::shared_ptr<const T>& complete() const { return work_->complete(); }
    [[nodiscard]] const std::shared_ptr<const T>& partial() const { return work_->partial(); }
    [[nodiscard]] const std::shared_ptr<const T>& newest() const { return work_->newest(); }
    [[nodiscard]] bool isStale() const { return work_->isStale(); }
    /// Whether the last request was for the document as it is now.
    [[nodiscard]] bool isCurrent() const { return work_->requested == inputs_(); }

    void follow() {
        if (isCurrent())
            return;
        const Inputs now = inputs_();
        if (const std::optional<Inputs>& last = work_->requested;
            last && (last->curve != now.curve || last->study.sources() != now.study.sources()))
            forget(); // a result for other data would mislead, even dimmed
        work_->requested = now;
        work_->request([now, compute = compute_](const typename Computed<T>::Progress& progress) {
            return compute(now,
                           {progress.monitor, [&](const T& soFar) { progress.offer([&] { return soFar; }); }});
        });
    }

    void forget() {
        work_->requested.reset();
        work_->clear();
    }

private:
    struct Work : Computed<T> {
        using Computed<T>::Computed;
        std::optional<Inputs> requested;
    };

    std::shared_ptr<Work> work_;
    std::function<Inputs()> inputs_;
    Compute compute_;
    QObject listener_; ///< its connection ends with this analysis, and not with the work
};

} // namespace vertice::ui
