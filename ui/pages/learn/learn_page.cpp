#include "ui/pages/learn/learn_page.h"

#include "ui/pages/common/tabbed_page.h"
#include "ui/pages/learn/lesson.h"
#include <QBoxLayout>
#include <QLabel>

namespace vertice::ui {
namespace {

class LessonTab final : public Page {
public:
    LessonTab(Document& document, Shell shell, Lesson lesson)
        : Page(document, std::move(shell)), lesson_(std::move(lesson)), chart_(new ChartCard("lesson")),
          simulated_(plainLabel(localised(Text::tr("Simulated data")), "badge")) {
        chart_->addControl(simulated_);
        QLabel* title = plainLabel(localised(lesson_.title));
        QLabel* words = plainLabel(localised(lesson_.words));
        title->setFont(scaledFont(1.45, QFont::Medium));
        words->setFont(scaledFont(theme().presenting ? 1 : 1.12));
        words->setWordWrap(true);
        auto* card = new Card;
        auto* column = new QVBoxLayout(card);
        column->setContentsMargins(16, 12, 16, 14);
        column->addWidget(title);
        column->addWidget(words);
        content().addWidget(card);
        content().addWidget(chart_, 1);

        startOver();
        Section& dials = settings().section(Text::tr("Try it"));
        for (std::size_t i = 0; i < lesson_.dials.size(); ++i)
            addDial(dials, i);
        dials.button(Text::tr("Start over"), [this] {
            startOver();
            refreshIfShown();
        });
    }

private:
    [[nodiscard]] bool needsData() const override { return false; }

    void addDial(Section& section, std::size_t i) {
        const Lesson::Dial& dial = lesson_.dials[i];
        const auto turn = [this, i](double value) {
            values_[i] = value;
            refreshIfShown();
        };
        section
            .slider(dial.label, dial.range, {dial.range.min, dial.range.max},
                    {[this, i] { return values_[i]; }, turn})
            .onStage();
    }

    void startOver() {
        values_.resize(lesson_.dials.size());
        std::ranges::transform(lesson_.dials, values_.begin(), &Lesson::Dial::start);
    }

    void refresh() override {
        if (std::exchange(drawn_, values_) != values_)
            chart_->setChart(lesson_.chart(values_));
        // With the sample open, the top bar says so already.
        simulated_->setVisible(chart_->chart().simulated && !document().study().isSimulated());
        showContent();
    }

    Lesson lesson_;
    ChartCard* chart_;
    QLabel* simulated_;
    std::vector<double> values_;
    std::vector<double> drawn_;
};

} // namespace

QWidget* makeLearnPage(Document& document, const Shell& shell) {
    std::vector<TabbedPage::Tab> tabs;
    for (const Lesson& lesson : allLessons())
        tabs.push_back({lesson.name, lesson.tab, new LessonTab(document, shell, lesson)});
    return new TabbedPage(tabs);
}

} // namespace vertice::ui
