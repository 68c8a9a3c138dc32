#pragma once

#include "core/analyses/curves.h"
#include "ui/document/job.h"
#include "ui/document/view_memory.h"
#include "ui/widgets/settings_panel.h"

#include <QUndoStack>

namespace vertice::ui {

/// The selected curve through time, with its tables.
struct SeriesResult : HistoryAnalysis {
    Series aside; ///< the day that was singled out, if it is none of the series' own
};

/// The open study, its undo history, the curve and date that every page shows, and that curve's series.
class Document : public QObject {
    Q_OBJECT

public:
    Document();
    ~Document() override;

    [[nodiscard]] const Study& study() const { return study_; }
    [[nodiscard]] const SeriesPlan& plan() const { return study_.plan(curve_); }

    /// Takes another study, with no history. `file` is empty for one that was never saved.
    void reset(Study study, std::filesystem::path file = {});
    /// The study as it is saved: with the selected curve and date, which are no edits to undo.
    [[nodiscard]] Study bookmarked() const;
    /// Throws Error, and then nothing has changed.
    void save(const std::filesystem::path& file);
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    /// Its file's, or what stands for that.
    [[nodiscard]] QString name() const;
    /// Whether the file is no longer as it was when it was opened or saved.
    [[nodiscard]] bool isChangedOnDisk() const;
    void distrustFile() { stamp_.reset(); }
    [[nodiscard]] bool isModified() const { return !history_.isClean(); }
    [[nodiscard]] QUndoStack& history() { return history_; }

    /// Of the step at this place in the history.
    [[nodiscard]] Text descriptionOf(int step) const;

    /// One undo step. An edit that would leave the study invalid, or change a closed closing, is refused, with
    /// the reason.
    void edit(const Text& description, const std::function<void(Study&)>& change);
    void editPlan(const Text& description, const std::function<void(SeriesPlan&)>& change);
    void editDate(const Text& description, Date date, const std::function<void(DateEdits&)>& change);
    /// Makes one undo step of all the edits of a drag.
    [[nodiscard]] Gesture gesture();

    /// A setting of the selected curve: `bind(label, [](auto& plan) -> auto& { return plan.every; })`.
    template <class Lens>
    auto bind(const Text& description, Lens lens) {
        return bindStudy(
            description, [ this, lens ](auto& study) -> auto& { return lens(study.plan(curve_)); });
    }

    template <class Lens>
    auto bindStudy(const Text& description, Lens lens) {
        using Value = std::remove_cvref_t<decltype(lens(study()))>;
        return Binding<Value>{[this, lens] { return lens(study()); },
                              [this, description, lens](const Value& value) {
                                  edit(description, [&](Study& edited) { lens(edited) = value; });
                              }};
    }

    /// The one that the liabilities' pages show. Choosing it is no edit.
    void selectClosing(Date baseDate);

    [[nodiscard]] CurveId curve() const { return curve_; }
    /// Those of the selected curve's plan, and one more that was singled out if it has quotes.
    [[nodiscard]] const std::vector<Date>& dates() const { return dates_; }
    /// One of `dates`, unless there are none.
    [[nodiscard]] std::optional<Date> date() const { return date_; }
    void selectCurve(CurveId curve);
    /// Or the nearest that there is.
    void selectDate(Date date);
    void stepDate(int steps);
    /// Any day with quotes, also one that is not among `dates`. If the market was shut, the last day before it.
    /// Throws InputError, with the nearest date, if there is none.
    void goToDate(Date date);
    /// Those that `goToDate` takes.
    [[nodiscard]] std::vector<Date> quotedDays() const;

    [[nodiscard]] JobBoard& jobs() { return jobs_; }
    [[nodiscard]] ViewMemory& memory() { return memory_; }
    [[nodiscard]] const ViewMemory& memory() const { return memory_; }
    [[nodiscard]] const Computed<SeriesResult>& series() const { return series_; }
    /// The newest series that has reached the selected date; null if none has.
    [[nodiscard]] const Series* seriesAtDate() const;

Q_SIGNALS:
    /// The study, the selection or the series did.
    void changed();
    void refused(const vertice::Text& reason);

private:
    class Step;
    struct Drag {
        Study before;
        Text description;
    };

    void adopt(Study study);
    void follow();

    Study study_;
    std::filesystem::path file_;
    std::optional<std::pair<qint64, qint64>> stamp_; ///< its time and size
    QUndoStack history_;
    std::optional<Drag> drag_;
    CurveId curve_ = CurveId::Pre;
    std::vector<Date> dates_;
    std::optional<Date> date_;
    std::optional<Date> wanted_;     ///< the last that was chosen, which a curve that lacks it must not lose
    std::optional<Date> singledOut_; ///< the day that the study opened on, or that was last asked for
    JobBoard jobs_;
    ViewMemory memory_;
    Computed<SeriesResult> series_;
};

} // namespace vertice::ui
