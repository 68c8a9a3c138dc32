#include "ui/shell/main_window.h"
#include "ui/shell/page_stack.h"
#include "ui/shell/slides/slides_dialog.h"
#include "ui/shell/top_bar.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/saving.h"
#include <QKeyEvent>
#include <QLabel>
#include <QLayout>

namespace vertice::ui {
namespace {

bool showsWeight(std::string_view page) {
    return page == "curve" || page == "history" || page == "calibration" || page == "models";
}

/// Without what only describes it.
Slide viewIn(const Slide& slide) {
    Slide view = slide.withNamedTab();
    view.title.clear();
    view.notes.clear();
    return view;
}

/// Its scenario and its weight.
void applySettings(const Slide& slide, Study& study) {
    if (slide.weight)
        study.plan(slide.curve).method.weight = *slide.weight;
    ScenarioList& scenarios = study.stress().scenarios;
    if (std::ranges::count(scenarios.all, slide.scenario, &Scenario::name) > 0)
        scenarios.select(slide.scenario);
    if (!slide.shaped)
        return;
    // A scenario that has changed since is the user's work, so the slide's own goes beside it.
    const auto same = std::ranges::find_if(scenarios.all, [&slide](Scenario known) {
        known.name = slide.shaped->name;
        return known == slide.shaped;
    });
    if (same == scenarios.all.end())
        scenarios.add(*slide.shaped);
    else
        scenarios.select(std::string{same->name});
}

} // namespace

void MainWindow::dress(bool forStage) {
    if (std::exchange(presenting_, forStage) != forStage)
        rebuild();
}

void MainWindow::present(bool wanted) {
    if (presenting_ == wanted)
        return;
    const std::vector<Slide>& slides = document_.study().presentation().slides;
    if (wanted && shownSlide() == nullptr) {
        const auto same = std::ranges::find(slides, currentView(), viewIn);
        slide_ = same == slides.end() ? -1 : static_cast<int>(same - slides.begin());
    }
    const Scenario& current = document_.study().stress().scenarios.current();
    staged_ = wanted && shownSlide() != nullptr && shownSlide()->shaped == current ? std::optional{current}
                                                                                   : std::nullopt;
    dress(wanted);
    if (wanted && currentPage() == "start")
        showSlide(0);
    if (!wanted)
        reportSlideSettings();
    // On a small projector the page must squeeze: a window that grew to fit it would leave the full screen.
    layout()->setSizeConstraint(wanted ? QLayout::SetNoConstraint : QLayout::SetDefaultConstraint);
    setMinimumSize(0, 0);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, wanted));
}

Slide MainWindow::currentView() const {
    Slide view{.page = std::string{currentPage()}, .tabName = std::string{pages_->currentTab()}};
    std::ranges::transform(pages_->viewButtons(), std::back_inserter(view.views), &Segmented::current);
    while (!view.views.empty() && view.views.back() == 0)
        view.views.pop_back();
    for (const auto& [name, value] : document_.memory().dials())
        if (name.starts_with(view.page + '/' + view.tabName + '/'))
            view.dials[name] = value;
    view.curve = document_.curve();
    view.date = document_.date();
    if (showsWeight(view.page) && document_.date() && document_.plan().method.hasStabilityTerm())
        view.weight = document_.plan().method.weight;
    if (view.page == "stress") {
        view.shaped = document_.study().stress().scenarios.current();
        view.scenario = view.shaped->name;
    }
    return view;
}

Text MainWindow::describe(const Slide& slide) {
    Text view = pages_->titleOf(slide.page, slide.withNamedTab().tabName);
    if (!showsMarket(slide.page))
        return view;
    const Text ofCurve = Text::tr("%1 · %2").arg(view).arg(nameOf(slide.curve));
    return slide.date ? Text::tr("%1, %2").arg(ofCurve).arg(*slide.date) : ofCurve;
}

const Slide* MainWindow::shownSlide() const {
    const std::vector<Slide>& slides = document_.study().presentation().slides;
    if (slide_ < 0 || slide_ >= std::ssize(slides) || pages_->count() == 0)
        return nullptr;
    const Slide& slide = slides[static_cast<std::size_t>(slide_)];
    return slide.page == currentPage() && slide.withNamedTab().tabName == pages_->currentTab() ? &slide
                                                                                               : nullptr;
}

void MainWindow::addSlide() {
    const Slide view = currentView();
    document_.edit(Text::tr("Add a slide"), [&](Study& study) { study.presentation().slides.push_back(view); });
    slide_ = static_cast<int>(document_.study().presentation().slides.size()) - 1;
    showSlideCaptions();
    notice_->say(Notice::Tone::Information,
                 {Text::tr("Slide %1 was added. In full screen (F5) the arrow keys go through the slides.")
                      .arg(slide_ + 1)},
                 {{Text::tr("Title and notes…"), [this] { editSlides(); }}});
}

void MainWindow::updateSlide() {
    if (shownSlide() == nullptr)
        return;
    Slide view = currentView();
    view.title = shownSlide()->title;
    view.notes = shownSlide()->notes;
    document_.edit(Text::tr("Update a slide"),
                   [&](Study& study) { study.presentation().slides[static_cast<std::size_t>(slide_)] = view; });
    notice_->say(Notice::Tone::Information, {Text::tr("Slide %1 now has this view.").arg(slide_ + 1)});
}

void MainWindow::editSlides() {
    auto* dialog = new SlidesDialog(
        document_, this, [this](const Slide& slide) { return describe(slide); }, slide_);
    connect(dialog, &SlidesDialog::showWanted, this, &MainWindow::showSlide);
    connect(dialog, &SlidesDialog::exportWanted, this, &MainWindow::exportSlides, Qt::QueuedConnection);
    dialog->open();
}

void MainWindow::exportSlides() {
    const auto withNotes = std::make_shared<bool>(false);
    auto* dialog =
        new FormDialog(*this, Text::tr("Export the slides"),
                       Text::tr("Each slide becomes a page of a PDF, with its sliders as it keeps them."),
                       Text::tr("Export…"));
    dialog->form().check(
        Text::tr("Print the notes under each slide"),
        {[withNotes] { return *withNotes; }, [withNotes](bool wanted) { *withNotes = wanted; }});
    connect(dialog, &QDialog::accepted, this, [this, withNotes] {
        saveAs(this, localised(Text::tr("Slides")), "pdf", [&](const std::filesystem::path& path) {
            reporter_.writeSlides(*withNotes, preferences_.language, path);
        });
    });
    dialog->ask([] {});
}

void MainWindow::showSlide(int index) {
    const std::vector<Slide>& slides = document_.study().presentation().slides;
    if (slides.empty())
        return;
    slide_ = std::clamp(index, 0, static_cast<int>(slides.size()) - 1);
    const Slide slide = slides[static_cast<std::size_t>(slide_)].withNamedTab();
    notice_->clear();
    for (const auto& [name, value] : slide.dials)
        document_.memory().dials()[name] = value;
    if (showsMarket(slide.page))
        document_.selectCurve(slide.curve);
    if (showsMarket(slide.page) && slide.date)
        std::ranges::binary_search(document_.quotedDays(), *slide.date) ? document_.goToDate(*slide.date)
                                                                        : document_.selectDate(*slide.date);
    if (slide.weight)
        weightsBeforeSlides_.try_emplace(slide.curve, document_.study().plan(slide.curve).method.weight);
    document_.edit(Text::tr("The settings of slide %1").arg(slide_ + 1), [&](Study& study) {
        for (Scenario& one :
             study.stress().scenarios.all) // like a lesson's sliders, it goes back to the slide's
            if (staged_ && one.name == staged_->name)
                one = *staged_;
        applySettings(slide, study);
    });
    staged_ = presenting_ && slide.shaped ? std::optional{document_.study().stress().scenarios.current()}
                                          : std::nullopt;
    if (std::ranges::count(allPages(), slide.page, &PageEntry::id) > 0) {
        showTab(slide.page, slide.tabName);
        for (std::size_t i = 0; Segmented * row : pages_->viewButtons()) {
            row->setCurrent(i < slide.views.size() ? slide.views[i] : 0);
            ++i;
        }
    }
    pages_->setFocus();
    showSlideCaptions();
    if (!presenting_)
        reportSlideSettings();
}

void MainWindow::reportSlideSettings() {
    const std::map<CurveId, double> before = std::exchange(weightsBeforeSlides_, {});
    std::vector<Text> changes;
    for (const auto& [curve, weight] : before)
        if (const double now = document_.study().plan(curve).method.weight; now != weight)
            changes.push_back(Text::tr("The slides left the stability weight of %1 at %2. It was %3, and the "
                                       "study's results follow it.")
                                  .arg(nameOf(curve))
                                  .arg(now, 3)
                                  .arg(weight, 3));
    const auto putBack = [this, before] {
        document_.edit(Text::tr("Stability weight"), [&before](Study& study) {
            for (const auto& [curve, weight] : before)
                study.plan(curve).method.weight = weight;
        });
    };
    if (!changes.empty())
        notice_->say(Notice::Tone::Warning, changes, {{Text::tr("Put it back"), putBack}});
}

void MainWindow::showSlideCaptions() {
    const std::size_t count = document_.study().presentation().slides.size();
    const Slide* slide = presenting_ ? shownSlide() : nullptr;
    if (presenting_ && count > 0)
        topBar_->setCaption(slide_ < 0 ? Text::tr("→ starts the slides")
                                       : Text::tr("Slide %1 of %2").arg(slide_ + 1).arg(count));
    slideTitle_->setText(slide != nullptr ? QString::fromStdString(slide->title) : QString{});
    slideTitle_->setHidden(slideTitle_->text().isEmpty());
    slideNotes_->setText(slide != nullptr && showsNotes_ ? QString::fromStdString(slide->notes) : QString{});
    slideNotes_->setHidden(slideNotes_->text().isEmpty());
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (presenting_ && event->key() == Qt::Key_Escape) {
        QTimer::singleShot(0, this, [this] { present(false); });
    } else if (presenting_ && event->key() == Qt::Key_N) {
        showsNotes_ = !showsNotes_;
        showSlideCaptions();
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

} // namespace vertice::ui
