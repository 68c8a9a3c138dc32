#include "ui/pages/learn/learn_page.h"

#include "ui/pages/common/tabbed_page.h"
#include "ui/pages/learn/lesson_card.h"
#include <QBoxLayout>
#include <QLabel>

namespace vertice::ui {
namespace {

class LessonTab final : public Page {
public:
    LessonTab(Document& document, Shell shell, Lesson lesson)
        : Page(document, std::move(shell)), lesson_(std::move(lesson)),
          words_(new LessonCard(lesson_, dial("answer", 0))), cards_{new ChartCard("lesson"),
                                                                     new ChartCard("beside")},
          simulated_(plainLabel(localised(Text::tr("Simulated data")), "badge")) {
        content().addWidget(words_);
        content().addWidget(split(Qt::Horizontal, cards_[0], cards_[1], 50), 1);
        putBesideTabs(simulated_);

        Section& dials = settings().section(Text::tr("Try it"));
        for (std::size_t i = 0; i < lesson_.dials.size(); ++i)
            addDial(dials, i);
        dials.button(Text::tr("Start over"), [this] {
            for (std::size_t i = 0; i < lesson_.dials.size(); ++i)
                valueOf(i) = lesson_.dials[i].start;
            refreshIfShown();
        });
    }

private:
    [[nodiscard]] bool needsData() const override { return false; }

    double& dial(const std::string& name, double start) {
        return document().memory().dial("learn/" + std::string{lesson_.name} + '/' + name, start);
    }

    /// Within its range, whatever a slide says.
    double& valueOf(std::size_t i) {
        const auto& [label, range, start] = lesson_.dials[i];
        double& value = dial(std::to_string(i + 1), start);
        return value = std::clamp(value, range.min, range.max);
    }

    void addDial(Section& section, std::size_t i) {
        const auto& [label, range, start] = lesson_.dials[i];
        const auto turn = [this, i](double value) {
            valueOf(i) = value;
            refreshIfShown();
        };
        section.slider(label, range, {range.min, range.max}, {[this, i] { return valueOf(i); }, turn})
            .onStage();
    }

    void refresh() override {
        std::vector<double> values(lesson_.dials.size());
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = valueOf(i);
        if (values != drawn_) {
            const std::vector<Chart> charts = lesson_.charts(values);
            for (std::size_t i = 0; i < charts.size(); ++i)
                cards_.at(i)->setChart(charts[i]);
            cards_[1]->setVisible(charts.size() > 1);
            simulated_->setVisible(std::ranges::any_of(charts, &Chart::simulated));
            drawn_ = values;
        }
        words_->showStep();
        showContent();
    }

    Lesson lesson_;
    LessonCard* words_;
    std::array<ChartCard*, 2> cards_;
    QLabel* simulated_;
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
