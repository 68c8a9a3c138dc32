#include "core/analyses/closings.h"
#include "ui/charts/waterfall.h"
#include "ui/pages/liabilities/liability_tab.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

struct Compared {
    MovementAnalysis moved;
    Results closings;
};

std::vector<Figures::Figure> movementFigures(const MovementAnalysis& moved) {
    const GroupMovement& total = moved.movement.total;
    return {{Text::tr("Estimate on %1").arg(moved.from), shortMoneyText(total.opening),
             Text::tr("The current estimate at the earlier closing")},
            {Text::tr("Expected change"), shortMoneyText(total.interest + total.payments + total.indexation),
             Text::tr("Interest, payments and indexation")},
            {nameOf(MovementStep::Flows), shortMoneyText(total.flows),
             Text::tr("All other changes in the flows, valued on the earlier curve")},
            {nameOf(MovementStep::Curve), shortMoneyText(total.curve.whole),
             Text::tr("The move from the rates that the earlier curve expected to the actual ones")},
            {Text::tr("Estimate on %1").arg(moved.to), shortMoneyText(total.closing),
             Text::tr("The current estimate at this closing")}};
}

class MovementTab final : public LiabilityTab {
public:
    MovementTab(Document& document, Shell shell)
        : LiabilityTab(document, std::move(shell), "movement", 52),
          compared_(
              document, *this, Text::tr("Comparing the closings"), [this] { return inputs(); },
              [](const Inputs& in, const Watch<Compared>& watch) {
                  return Compared{analyseMovement(in.study,
                                                  {.from = in.date, .to = in.study.closing().baseDate},
                                                  watch.monitor),
                                  describeClosings(in.study, nullptr, watch.monitor)};
              }),
          explanation_(new Banner) {
        refreshOn(compared_);
        content().insertWidget(0, explanation_);
        notice().showAtFirst(2);

        Section& opening = settings().section(Text::tr("From the closing of"));
        opening
            .list({}, [this] { return namesOfEarlier({}); },
                  {[this] { return placeOf(from()); },
                   [this](int place) {
                       from_ = earlier().at(static_cast<std::size_t>(place));
                       refreshIfShown();
                   }})
            .named(Text::tr("From the closing of"));

        Section& indices = settings().section(Text::tr("Indexation, %"));
        for (const auto& index : choicesOf(Index{}))
            if (index.value != Index::Nominal)
                addVariation(indices, index.value);
        indices.note([this] {
            return !from() ? Text{}
                           : Text::tr("Each index's variation from %1 to %2. Over several closings, "
                                      "theirs are compounded.")
                                 .arg(*from())
                                 .arg(closing().baseDate.value());
        });

        const Text lockedIn = Text::tr("Locked-in rates");
        const auto lock = [this, lockedIn](int place) {
            this->document().edit(lockedIn, [&](Study& study) {
                study.closings().current().lockedIn =
                    place == 0 ? std::nullopt
                               : std::optional{earlier().at(static_cast<std::size_t>(place) - 1)};
            });
        };
        settings()
            .section(lockedIn)
            .list({}, [this] { return namesOfEarlier(Text::tr("None")); },
                  {[this] { return placeOf(closing().lockedIn) + 1; }, lock})
            .named(lockedIn);
    }

private:
    /// The base dates of the closings before the current one.
    [[nodiscard]] std::vector<Date> earlier() const {
        std::vector<Date> dates;
        for (const Closing* one : document().study().closings().all())
            if (one->baseDate < closing().baseDate && !one->liabilities.empty())
                dates.push_back(one->baseDate.value());
        return dates;
    }

    [[nodiscard]] std::vector<Text> namesOfEarlier(const Text& none) const {
        std::vector<Text> names(none.empty() ? 0 : 1, none);
        for (const Date date : earlier())
            names.push_back(Text::tr("%1").arg(date));
        return names;
    }

    /// -1 if it is not among them.
    [[nodiscard]] int placeOf(std::optional<Date> date) const {
        const std::vector<Date> dates = earlier();
        const auto found = std::ranges::find(dates, date.value_or(Date{}));
        return found == dates.end() ? -1 : static_cast<int>(found - dates.begin());
    }

    [[nodiscard]] std::optional<Date> from() const {
        if (placeOf(from_) >= 0)
            return from_;
        return earlier().empty() ? std::nullopt : std::optional{earlier().back()};
    }

    [[nodiscard]] Inputs inputs() const {
        Inputs all{Inputs::ofSeries(document()).study, {}, from().value_or(Date{})};
        all.study.closings() = document().study().closings();
        return all;
    }

    [[nodiscard]] Indexation indexation() const {
        return from() ? document().study().closings().indexationBetween(*from(), closing().baseDate.value())
                      : Indexation{};
    }

    [[nodiscard]] bool isUsed(Index index) const {
        const std::shared_ptr<const Compared> compared = compared_.newest();
        const auto uses = [index](const GroupTest& group) {
            return std::ranges::any_of(group.liability.indices,
                                       [index](const auto& one) { return one.second == index; });
        };
        return from() && (indexation().contains(index) ||
                          (compared && std::ranges::any_of(compared->moved.opening.groups, uses)));
    }

    void addVariation(Section& section, Index index) {
        const auto shown = [this, index] {
            return indexation().contains(index) ? localised(indexation().at(index), {4}) : QString{};
        };
        const auto typed = [this, index](const QString& text) {
            document().edit(nameOf(MovementStep::Indexing), [&](Study& study) {
                Indexation& given = study.closings().current().indexation[from().value()];
                if (Typed{text}.empty())
                    given.erase(index);
                else
                    given[index] = Typed{QString{text}.remove('%')}.number();
            });
        };
        section.text(nameOf(index), {shown, typed}).shownWhen([this, index] { return isUsed(index); });
    }

    void showLiabilities() override {
        if (!from()) {
            showPlaceholder(Text::tr("No earlier closing"),
                            Text::tr("A movement goes from one closing to a later one. Start the next with "
                                     "“New closing…” at the top, or choose a later one there."));
            return;
        }
        const std::shared_ptr<const Compared> compared = await(compared_);
        if (!compared)
            return;
        Results results = compared->moved.results();
        if (std::ranges::all_of(compared->moved.movement.groups,
                                [](const GroupMovement& one) { return one.presence() == Presence::Both; }))
            results.tables.front() = results.tables.front().without({"presence"});
        results.append(compared->closings);
        explanation_->say(Banner::Tone::Neutral, compared->moved.explanation);
        showResults(movementFigures(compared->moved), waterfallOf(compared->moved.tables.steps),
                    std::move(results), compared_.isStale());
    }

    std::optional<Date>& from_ = document().memory().value<std::optional<Date>>("movement from");
    Analysis<Compared> compared_;
    Banner* explanation_;
};

} // namespace

Page* makeMovementTab(Document& document, const Shell& shell) {
    return new MovementTab(document, shell);
}

} // namespace vertice::ui
