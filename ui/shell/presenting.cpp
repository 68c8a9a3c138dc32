#include "ui/pages/common/tabbed_page.h"
#include "ui/pages/pages.h"
#include "ui/shell/main_window.h"
#include "ui/shell/top_bar.h"
#include <QKeyEvent>
#include <QLayout>

namespace vertice::ui {
namespace {

/// The rows of buttons that choose what the charts of the page, or of its current tab, show.
std::vector<Segmented*> viewButtonsOf(QWidget* page) {
    if (const auto* tabbed = dynamic_cast<const TabbedPage*>(page))
        page = tabbed->currentWidget();
    std::vector<Segmented*> rows;
    for (QFrame* frame : page->findChildren<QFrame*>("segmented"))
        if (frame->parentWidget() != page) // which would be the tabs
            rows.push_back(dynamic_cast<Segmented*>(frame));
    return rows;
}

} // namespace

void MainWindow::present(bool wanted) {
    if (std::exchange(presenting_, wanted) == wanted)
        return;
    const std::vector<Slide>& slides = document_.study().presentation().slides;
    const auto shown = std::ranges::find(slides, currentView(), &Slide::withNamedTab);
    slide_ = shown == slides.end() ? -1 : static_cast<int>(shown - slides.begin());
    rebuild();
    showSlideNumber();
    // On a small projector the page must squeeze: a window that grew to fit it would leave the full screen.
    layout()->setSizeConstraint(wanted ? QLayout::SetNoConstraint : QLayout::SetDefaultConstraint);
    setMinimumSize(0, 0);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, wanted));
}

Slide MainWindow::currentView() const {
    const auto* tabbed = dynamic_cast<const TabbedPage*>(pages_->currentWidget());
    const std::string_view page = currentPage();
    std::vector<int> views;
    std::ranges::transform(viewButtonsOf(pages_->currentWidget()), std::back_inserter(views),
                           &Segmented::current);
    while (!views.empty() && views.back() == 0)
        views.pop_back();
    return {.page = std::string(page),
            .curve = document_.curve(),
            .date = document_.date(),
            .scenario = page == "stress" ? document_.study().stress().scenarios.current().name : "",
            .views = views,
            .tabName = tabbed == nullptr ? "" : std::string(tabbed->currentTab())};
}

void MainWindow::showView(const Slide& view) {
    showTab(view.page, view.withNamedTab().tabName);
    const std::vector<Segmented*> rows = viewButtonsOf(pages_->currentWidget());
    for (std::size_t i = 0; i < rows.size(); ++i)
        rows[i]->setCurrent(i < view.views.size() ? view.views[i] : 0);
}

void MainWindow::addSlide() {
    const Slide view = currentView();
    document_.edit(Text::tr("Add a slide"), [&](Study& study) { study.presentation().slides.push_back(view); });
    notice_->say(Notice::Tone::Information,
                 {Text::tr("This view is slide %1. In full screen (F5) the arrow keys go through the slides.")
                      .arg(document_.study().presentation().slides.size())});
}

void MainWindow::removeSlide() {
    document_.edit(Text::tr("Remove a slide"), [view = currentView()](Study& study) {
        std::erase_if(study.presentation().slides,
                      [&](const Slide& one) { return one.withNamedTab() == view; });
    });
}

void MainWindow::showSlide(int index) {
    const std::vector<Slide> slides = document_.study().presentation().slides;
    if (slides.empty())
        return;
    slide_ = std::clamp(index, 0, static_cast<int>(slides.size()) - 1);
    const Slide& slide = slides[static_cast<std::size_t>(slide_)];
    document_.selectCurve(slide.curve);
    if (slide.date)
        document_.selectDate(*slide.date);
    if (std::ranges::count(document_.study().stress().scenarios.all, slide.scenario, &Scenario::name) > 0)
        document_.edit(Text::tr("Scenario"),
                       [&](Study& study) { study.stress().scenarios.select(slide.scenario); });
    if (std::ranges::count(allPages(), slide.page, &PageEntry::id) > 0)
        showView(slide);
    pages_->setFocus();
    showSlideNumber();
}

void MainWindow::showSlideNumber() {
    const std::size_t count = document_.study().presentation().slides.size();
    if (presenting_ && count > 0)
        topBar_->setCaption(slide_ < 0 ? Text::tr("→ starts the slides")
                                       : Text::tr("Slide %1 of %2").arg(slide_ + 1).arg(count));
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (presenting_ && event->key() == Qt::Key_Escape)
        QTimer::singleShot(0, this, [this] { present(false); });
    else
        QMainWindow::keyPressEvent(event);
}

} // namespace vertice::ui
