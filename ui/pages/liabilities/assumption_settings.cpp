#include "ui/pages/liabilities/assumption_settings.h"

#include "core/study/file/mortality_library.h"
#include "ui/widgets/typed.h"

#include <QMenu>

namespace vertice::ui {
namespace {

/// "30: 8; 50: 4,5", in the user's locale.
QString written(const Schedule& schedule) {
    QStringList steps;
    for (const auto& [from, percent] : schedule.percents)
        steps << QString::number(from) + ": " + QLocale{}.toString(percent, 'g', 6);
    return steps.join("; ");
}

/// Throws InputError.
std::map<int, double> stepsTyped(const QString& text) {
    std::map<int, double> steps;
    for (const QString& step : text.simplified().split(';', Qt::SkipEmptyParts)) {
        const QStringList pair = step.split(':');
        require(
            pair.size() == 2,
            Text::tr(
                "Write each age or year, a colon and its percentage, with semicolons between: 30: 8; 50: 4"));
        steps[Typed{pair[0]}.integer()] = Typed{pair[1]}.number();
    }
    return steps;
}

class AssumptionSettings : public QObject {
public:
    AssumptionSettings(SettingsPanel& panel, Document& document,
                       std::function<std::vector<std::string>()> groups)
        : QObject(&panel), panel_(panel), document_(document), groups_(std::move(groups)) {
        addGroupChoice(section(Text::tr("Assumptions of")));
        addMortality(section(Text::tr("Mortality")));
        addSaving(section(Text::tr("Accumulation")));
        addSchedules(section(Text::tr("By age or by year"), false));
        addPaying(section(Text::tr("Benefits")));
    }

private:
    using Own = GroupAssumptions;

    [[nodiscard]] const LiabilityOptions& options() const { return document_.study().liabilities(); }

    Section& section(const Text& title, bool open = true) {
        Section& added = panel_.section(title, open);
        added.enabledWhen([this] { return !document_.study().closing().isClosed(); });
        return added;
    }

    /// The one that is chosen, unless it is gone; empty for them all.
    [[nodiscard]] std::string group() const {
        return std::ranges::count(groups_(), chosen_) > 0 ? chosen_ : "";
    }
    [[nodiscard]] std::function<bool()> whileOfAll() const {
        return [this] { return group().empty(); };
    }

    template <class Value>
    Binding<Value> bindCommon(const Text& description, Value Assumptions::*member) {
        return document_.bindStudy(
            description, [member](auto& study) -> auto& { return study.liabilities().assumptions.*member; });
    }

    /// Shows what applies to the chosen group, and sets that group's own.
    template <class Value, class OwnValue>
    Binding<Value> bind(const Text& description, Value Assumptions::*common, OwnValue Own::*own) {
        const auto set = [=, this](const Value& value) {
            document_.edit(description, [&](Study& study) {
                Assumptions& all = study.liabilities().assumptions;
                if (group().empty()) {
                    all.*common = value;
                    return;
                }
                all.byGroup[group()].*own = value;
                std::erase_if(all.byGroup, [](const auto& entry) { return entry.second == Own{}; });
            });
        };
        return {[this, common] { return options().assumptions.ofGroup(group()).*common; }, set};
    }

    template <class OwnValue>
    Setting& addNumber(Section& to, const Text& label, const NumberRange& range, double Assumptions::*common,
                       OwnValue Own::*own) {
        return to.number(label, range, bind(label, common, own));
    }

    /// The empty name comes first, and is shown as `none`.
    static Setting& addNames(Section& to, const Text& label, const Text& none,
                             const std::function<std::vector<std::string>()>& names,
                             const Binding<std::string>& chosen) {
        const auto shown = [names, none] {
            std::vector all{none};
            for (const std::string& name : names())
                all.push_back(Text::verbatim(name));
            return all;
        };
        const auto place = [names, chosen] {
            const std::vector<std::string> all = names();
            const auto found = std::ranges::find_if(
                all, [name = chosen.get()](const std::string& one) { return isSameTableName(one, name); });
            return chosen.get().empty() ? 0 : 1 + static_cast<int>(found - all.begin());
        };
        const auto choose = [names, chosen](int index) {
            chosen.set(index == 0 ? "" : names().at(static_cast<std::size_t>(index - 1)));
        };
        return to.list(label, shown, {place, choose});
    }

    /// What cannot be read is refused, and the field shows its value again.
    Setting& addTyped(Section& to, const Text& label, std::function<QString()> shown,
                      const std::function<void(const QString&)>& take) {
        return to.text(label, {std::move(shown), [this, take](const QString& text) {
                                   try {
                                       take(text);
                                   } catch (const InputError& error) {
                                       Q_EMIT document_.refused(error.text());
                                       panel_.sync();
                                   }
                               }});
    }

    void addGroupChoice(Section& to) {
        addNames(to, {}, Text::tr("All groups"), groups_,
                 {[this] { return group(); },
                  [this](const std::string& name) {
                      chosen_ = name;
                      panel_.sync();
                  }})
            .named(Text::tr("Assumptions of"));
        const Text reset = Text::tr("Take those of all groups");
        to.button(reset, [this, reset] {
              document_.edit(reset,
                             [this](Study& study) { study.liabilities().assumptions.byGroup.erase(group()); });
          }).shownWhen([this] { return options().assumptions.byGroup.contains(group()); });
        const Text accounting = Text::tr("Accounting");
        to.choice(accounting, bindCommon(accounting, &Assumptions::accounting))
            .explained(Text::tr("Cash counts only money that changes hands. Duarte's list also counts the "
                                "financial surplus and deficit."))
            .enabledWhen(whileOfAll());
    }

    void offerKeptTables(QMenu& menu) {
        const std::vector<std::string> held = tableNamesIn(*options().tables);
        for (const std::string& name : MortalityLibrary::ofUser().names()) {
            const auto copy = [this, name] {
                document_.edit(Text::tr("Mortality table"), [&](Study& study) {
                    MortalityLibrary::ofUser().copyTo(study.liabilities(), name);
                });
            };
            menu.addAction(QString::fromStdString(name).replace('&', "&&"), this, copy)
                ->setEnabled(std::ranges::count(held, name) == 0);
        }
        if (menu.isEmpty())
            menu.addAction(localised(Text::tr("None.")))->setEnabled(false);
    }

    void addMortality(Section& to) {
        const auto tables = [this] { return tableNamesIn(*options().tables); };
        const Text realistic = Text::tr("Realistic");
        addNames(to, realistic, Text::tr("The contract's"), tables,
                 bind(realistic, &Assumptions::realisticTable, &Own::realisticTable));
        const Text contractual = Text::tr("Contract's");
        addNames(to, contractual, Text::tr("As in the file"), tables,
                 bindCommon(contractual, &Assumptions::contractTable))
            .explained(Text::tr("Of participants whose row names no table"))
            .enabledWhen(whileOfAll());
        to.menu(Text::tr("Add one imported before"), [this](QMenu& menu) { offerKeptTables(menu); });
        addNumber(to, Text::tr("Factor on qx, %"), {10, 1000, 5, 1}, &Assumptions::mortalityPercent,
                  &Own::mortalityPercent);

        const Text scale = Text::tr("Scale");
        const Binding<std::string> chosenScale =
            bind(scale, &Assumptions::improvementScale, &Own::improvementScale);
        addNumber(to, Text::tr("Improvement, % a year"), {0, 10, 0.25, 2}, &Assumptions::improvementPercent,
                  &Own::improvementPercent)
            .enabledWhen([chosenScale] { return chosenScale.get().empty(); });
        addNames(
            to, scale, Text::tr("none"), [this] { return scaleNamesIn(*options().scales); }, chosenScale)
            .named(Text::tr("Scale of improvement"))
            .shownWhen([this] { return !options().scales->empty(); });
        const Text since = Text::tr("Table's base year");
        const Binding<std::optional<int>> year = bind(since, &Assumptions::tableYear, &Own::tableYear);
        addTyped(
            to, since, [year] { return year.get() ? QString::number(*year.get()) : QString{}; },
            [year](const QString& text) {
                year.set(Typed{text}.empty() ? std::nullopt : std::optional{Typed{text}.integer()});
            })
            .explained(Text::tr("Improvement runs from this year or, if it is empty, from the base date."));
        to.note([] {
              return Text::tr("Makeham is a law, not a population's table. Import yours as CSV or XTbML.");
          }).shownWhen([this] { return options().tables->empty(); });
    }

    [[nodiscard]] std::function<bool()> whileFlat(Schedule Assumptions::*schedule) const {
        return [this, schedule] { return (options().assumptions.ofGroup(group()).*schedule).percents.empty(); };
    }

    void addSaving(Section& to) {
        const Text earned = Text::tr("Real return, % a year");
        to.optionalNumber(earned, {-10, 25, 0.25, 2, Text::tr("curve's")},
                          bind(earned, &Assumptions::returnPercent, &Own::returnPercent))
            .explained(
                Text::tr("Unless you assume one, the assets earn the forward rates of the discount curve"));
        addNumber(to, Text::tr("Surrenders, % a year"), {0, 100, 0.5, 2}, &Assumptions::surrenderPercent,
                  &Own::surrenderPercent)
            .enabledWhen(whileFlat(&Assumptions::surrenders));
        addNumber(to, Text::tr("Partial surrenders, %"), {0, 100, 0.5, 2},
                  &Assumptions::partialSurrenderPercent, &Own::partialSurrenderPercent)
            .explained(Text::tr("Of their funds, taken out each year by those who stay"));
        addNumber(to, Text::tr("Disability, %"), {0, 100, 0.1, 2}, &Assumptions::disabilityPercent,
                  &Own::disabilityPercent)
            .explained(Text::tr("Who leave with their funds, each year"))
            .enabledWhen(whileFlat(&Assumptions::disability));
        addNumber(to, Text::tr("Conversion, %"), {0, 100, 5, 0}, &Assumptions::conversionPercent,
                  &Own::conversionPercent)
            .explained(Text::tr("Of participants whose row gives none"))
            .enabledWhen(whileFlat(&Assumptions::conversion));
        const Text payout = Text::tr("Payout, years");
        to.number(payout, {0, 70, 1, 0, Text::tr("at once")}, bindCommon(payout, &Assumptions::payoutYears))
            .explained(Text::tr("Of participants whose row gives none"))
            .enabledWhen(whileOfAll());
    }

    void addSchedule(Section& to, const Text& label, Schedule Assumptions::*common,
                     std::optional<Schedule> Own::*own) {
        const Binding<Schedule> schedule = bind(label, common, own);
        to.choice(label, Binding<ScheduleBy>{[schedule] { return schedule.get().by; },
                                             [schedule](ScheduleBy by) {
                                                 schedule.set({by, schedule.get().percents});
                                             }});
        addTyped(
            to, {}, [schedule] { return written(schedule.get()); },
            [schedule](const QString& text) {
                schedule.set({schedule.get().by, stepsTyped(text)});
            })
            .named(Text::tr("Schedule: %1").arg(label));
    }

    void addSchedules(Section& to) {
        addSchedule(to, Text::tr("Surrenders"), &Assumptions::surrenders, &Own::surrenders);
        addSchedule(to, Text::tr("Disability"), &Assumptions::disability, &Own::disability);
        addSchedule(to, Text::tr("Conversion"), &Assumptions::conversion, &Own::conversion);
        to.note([] {
            return Text::tr(
                "“30: 8; 50: 4” is 8% up to 49 and 4% from 50 on. A schedule takes the place of the "
                "flat percentage. A table of assumptions can be imported too.");
        });
    }

    void addPaying(Section& to) {
        const Text cost = Text::tr("Expense, R$");
        const Binding<Money> expense = bind(cost, &Assumptions::expense, &Own::expense);
        addTyped(
            to, cost, [expense] { return localised(expense.get().inReais(), {2}); },
            [expense](const QString& text) {
                expense.set(text.isEmpty() ? Money{} : Money::reais(Typed{text}.number()));
            })
            .explained(Text::tr("A year, for each benefit in payment"));
        const Text majority = Text::tr("Age of majority");
        to.number(majority, {0, 30}, bindCommon(majority, &Assumptions::majorityAge)).enabledWhen(whileOfAll());
        for (const auto& [label, member] :
             {std::pair{Text::tr("Yearly ones at the year's end"), &Assumptions::inArrears},
              {Text::tr("Monthly ones at the month's start"), &Assumptions::monthsInAdvance}})
            to.check(label, bindCommon(label, member)).enabledWhen(whileOfAll());
    }

    SettingsPanel& panel_;
    Document& document_;
    std::function<std::vector<std::string>()> groups_;
    std::string& chosen_ = document_.memory().value<std::string>("group of the assumptions");
};

} // namespace

void addAssumptionSettings(SettingsPanel& panel, Document& document,
                           std::function<std::vector<std::string>()> groups) {
    new AssumptionSettings(panel, document, std::move(groups));
}

} // namespace vertice::ui
