#include "ui/document/document.h"

#include "core/files/files.h"
#include "core/study/file/study_file.h"
#include "core/study/valuation.h"
#include <QDateTime>
#include <QFileInfo>

namespace vertice::ui {

namespace {

std::optional<std::pair<qint64, qint64>> stampOf(const std::filesystem::path& file) {
    const QFileInfo info{file};
    return info.isFile() ? std::optional{std::pair{info.lastModified().toMSecsSinceEpoch(), info.size()}}
                         : std::nullopt;
}

/// From here on only the user moves it.
void keepBaseDate(Study& study) {
    suggestBaseDate(study);
    Closing& closing = study.closings().current();
    closing.isDateChosen = closing.baseDate.has_value();
}

} // namespace

/// Studies are cheap to copy, so every edit is undone the same way: by going back to the study before it.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const Text& description, Study before, Study after)
        : QUndoCommand(localised(description)), description_(description), document_(document),
          curve_(document.curve_), before_(std::move(before)), after_(std::move(after)) {}

    void undo() override { show(before_); }
    void redo() override { show(after_); }
    [[nodiscard]] const Text& description() const { return description_; }

private:
    void show(const Study& study) {
        document_.drag_.reset();
        document_.selectCurve(curve_);
        document_.adopt(study);
    }

    Text description_;
    Document& document_;
    CurveId curve_;
    Study before_;
    Study after_;
};

Document::Document() : series_(jobs_, Text::tr("Fitting the curves")) {
    connect(&series_, &Job::changed, this, &Document::changed);
}

Document::~Document() = default;

void Document::reset(Study study, std::filesystem::path file) {
    file_ = std::move(file);
    stamp_ = stampOf(file_);
    drag_.reset();
    study_ = std::move(study);
    keepBaseDate(study_);
    const std::vector<CurveId> present = study_.market().curves();
    const Presentation& presentation = study_.presentation();
    // A study from before there were bookmarks still knows the date of its report.
    const Bookmark opening = presentation.bookmark.value_or(
        Bookmark{presentation.report.curve.value_or(CurveId::Pre), presentation.report.date});
    curve_ =
        present.empty() || std::ranges::count(present, opening.curve) > 0 ? opening.curve : present.front();
    dates_.clear();
    date_ = wanted_ = singledOut_ = opening.date;
    history_.clear();
    series_.clear();
    follow();
}

Study Document::bookmarked() const {
    Study study = study_;
    study.presentation().bookmark = Bookmark{curve_, date_};
    keepBaseDate(study);
    return study;
}

void Document::save(const std::filesystem::path& file) {
    saveStudy(bookmarked(), file);
    file_ = file;
    stamp_ = stampOf(file_);
    history_.setClean();
    Q_EMIT changed();
}

QString Document::name() const {
    if (!file_.empty())
        return fromPath(file_.filename());
    return localised(study_.isSimulated() ? Text::tr("Simulated sample") : Text::tr("New study"));
}

bool Document::isChangedOnDisk() const {
    return stampOf(file_) && stampOf(file_) != stamp_;
}

Text Document::descriptionOf(int step) const {
    const auto* found = dynamic_cast<const Step*>(history_.command(step));
    return found != nullptr ? found->description() : Text{};
}

void Document::edit(const Text& description, const std::function<void(Study&)>& change) {
    Study edited = study_;
    try {
        change(edited);
        suggestBaseDate(edited);
        edited.validate();
        edited.closings().requireClosedAsIn(study_.closings());
    } catch (const InputError& error) {
        Q_EMIT refused(error.text());
        Q_EMIT changed(); // so that the control shows the true value again
        return;
    }
    if (edited == study_) {
        Q_EMIT changed();
    } else if (drag_) {
        drag_->description = description;
        adopt(std::move(edited));
    } else {
        history_.push(new Step(*this, description, study_, std::move(edited)));
    }
}

void Document::editPlan(const Text& description, const std::function<void(SeriesPlan&)>& change) {
    edit(description, [&](Study& study) { change(study.plan(curve_)); });
}

void Document::editDate(const Text& description, Date date, const std::function<void(DateEdits&)>& change) {
    editPlan(description, [&](SeriesPlan& edited) {
        change(edited.edits[date]);
        if (edited.edits[date] == DateEdits{})
            edited.edits.erase(date);
    });
}

Gesture Document::gesture() {
    return {.begin = [this] { drag_ = Drag{study_}; },
            .end =
                [this] {
                    if (const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
                        drag && drag->before != study_)
                        history_.push(new Step(*this, drag->description, drag->before, study_));
                },
            .cancel =
                [this] {
                    if (const std::optional<Drag> drag = std::exchange(drag_, std::nullopt))
                        adopt(drag->before);
                }};
}

void Document::selectClosing(Date baseDate) {
    study_.closings().select(baseDate);
    Q_EMIT changed();
}

void Document::selectCurve(CurveId curve) {
    if (std::exchange(curve_, curve) != curve)
        follow();
}

void Document::selectDate(Date date) {
    const auto nearest =
        std::ranges::min_element(dates_, {}, [date](Date known) { return std::chrono::abs(known - date); });
    const std::optional<Date> chosen = nearest == dates_.end() ? std::nullopt : std::optional{*nearest};
    wanted_ = chosen;
    if (std::exchange(date_, chosen) != chosen)
        Q_EMIT changed();
}

std::vector<Date> Document::quotedDays() const {
    const std::vector<Date> days = study_.quotesFor(curve_).dates(curve_, Frequency::Daily, plan().period);
    return days.empty() ? dates_ : days;
}

void Document::goToDate(Date date) {
    const std::vector<Date> days = quotedDays();
    require(!days.empty(), Text::tr("No quotes for this curve"));
    const auto after = std::ranges::upper_bound(days, date);
    const bool isQuoted = after != days.begin() && date - after[-1] <= longestClosure;
    const Date nearest =
        std::ranges::min(days, {}, [date](Date known) { return std::chrono::abs(known - date); });
    require(
        isQuoted,
        (plan().period.contains(date)
             ? Text::tr("The curve %1 has no quotes on %2. The nearest date is %3.")
             : Text::tr("The period chosen in History for the curve %1 leaves out %2. The nearest date is %3."))
            .arg(nameOf(curve_))
            .arg(date)
            .arg(nearest));
    if (std::ranges::binary_search(dates_, after[-1])) {
        selectDate(after[-1]);
    } else {
        date_ = wanted_ = singledOut_ = after[-1];
        follow();
    }
}

void Document::stepDate(int steps) {
    if (!date_)
        return;
    const auto index = std::ranges::lower_bound(dates_, *date_) - dates_.begin() + steps;
    selectDate(dates_[static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(index, 0, std::ssize(dates_) - 1))]);
}

const Series* Document::seriesAtDate() const {
    for (const auto& result : {series_.partial(), series_.complete()})
        if (date_ && result && result->series.plan.curve == curve_)
            for (const Series* series : {&result->series, &result->aside})
                if (series->on(*date_) || series->skippedOn(*date_) != nullptr)
                    return series;
    return nullptr;
}

void Document::adopt(Study study) {
    const bool sameSeries = study.sources() == study_.sources() && study.plan(curve_) == plan();
    study_ = std::move(study);
    if (sameSeries)
        Q_EMIT changed();
    else
        follow();
}

/// Brings the dates and the series up to the study and the selected curve.
void Document::follow() {
    std::optional<Date> aside;
    {
        const QSignalBlocker untilAllIsSet{this};
        dates_ = plan().dates(study_.market());
        // A day in mid-month is fitted on its own, so that it moves none of the series' dates.
        if (singledOut_ && !std::ranges::binary_search(dates_, *singledOut_) &&
            plan().period.contains(*singledOut_) && !study_.quotesFor(curve_).on(curve_, *singledOut_).empty())
            aside = *dates_.insert(std::ranges::upper_bound(dates_, *singledOut_), *singledOut_);
        const std::optional<Date> wanted = wanted_;
        selectDate(wanted.value_or(dates_.empty() ? Date{} : dates_.back()));
        wanted_ = wanted ? wanted : date_;
    }
    series_.request([study = study_, curve = curve_, aside,
                     earlier = series_.newest()](const Computed<SeriesResult>::Progress& progress) {
        const SeriesPlan& plan = study.plan(curve);
        const Series alone =
            aside ? seriesOfOneDate(study.market(), plan, *aside, progress.monitor.quiet()) : Series{};
        const auto grew = [&](const Series& soFar) {
            progress.offer([&] { return SeriesResult{{soFar, tablesOfSeries(soFar)}, alone}; });
        };
        return SeriesResult{
            analyseHistory(study, {curve}, {progress.monitor, grew}, earlier ? &earlier->series : nullptr),
            alone};
    });
}

} // namespace vertice::ui
