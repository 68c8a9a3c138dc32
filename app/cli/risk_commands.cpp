#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/factor_options.h"
#include "app/cli/scenario_options.h"
#include "core/analyses/risk.h"
#include "core/analyses/stress.h"
#include "core/results/data_tables.h"

namespace vertice::cli {
namespace {

/// 0.99, 99 or 99%.
double toConfidence(std::string text) {
    std::erase(text, '%');
    const double number = toNumber(text);
    return number > 1 ? number / percentPerUnit : number;
}

/// What `risk` and `backtest` share.
struct BookOptions {
    Inputs inputs;
    Changes<Study> changes;

    template <class Convert, class Value>
    void option(const OptionGroup& group, const std::string& name, const std::string& placeholder,
                const std::string& help, Convert convert, Value RiskOptions::*member) {
        group.option(name, placeholder, help, changes.option(convert, [member](Study& s, const Value& v) {
            s.stress().risk.*member = v;
        }));
    }

    void declare(const OptionGroup& command, const std::string& historyPrefix) {
        inputs.declare(command);
        command.group("Input").moreFiles("--market", inputs.market,
                                         "Quotes, bonds, official coefficients or a study");
        command.group("Input").moreFiles("--mortality", inputs.mortality, "The participants' mortality tables");
        const OptionGroup group = command.group("Value at risk");
        option(group, "--method", codesOf<VarMethod>(), "The one that comes first; default: filtered",
               toChoice<VarMethod>, &RiskOptions::method);
        option(group, "--holding", "DAYS", "The holding period; default: 1", toInteger,
               &RiskOptions::holdingDays);
        option(group, "--confidence", "0.99|99", "Default: 0.99", toConfidence, &RiskOptions::confidence);
        option(group, "--moves", "N", "The latest moves that a simulation draws on; default: 1260", toInteger,
               &RiskOptions::window);
        declareFactorOptions(command, changes, historyPrefix);
    }

    [[nodiscard]] Results run(const std::function<Results(Study&, const Request&)>& analyse) const {
        auto [study, hadSettings, curve, date] = inputs.load();
        changes.applyTo(study);
        study.validate();
        Closing& closing = study.closings().current();
        const bool owes = !closing.liabilities.empty();
        if (owes && closing.isDateChosen && (!inputs.options.date || study.closings().near(*date) == &closing))
            date = closing.baseDate;
        Results results = analyse(study, {curve, date});
        if (owes || !study.stress().portfolio.empty())
            date = balanceDateOf(study, {curve, date});
        if (owes && !closing.isDateChosen)
            closing.baseDate = date; // so that the window opens on these figures
        else if (owes && closing.baseDate != date)
            results.warnings.push_back(Text::tr("The flows and the carrying amounts are those of the closing "
                                                "of %1, but they are valued on %2.")
                                           .arg(closing.baseDate.value())
                                           .arg(*date));
        inputs.save(study, {curve, date});
        return markedIfSimulated(study, results);
    }
};

} // namespace

Action declareRisk(const OptionGroup& options) {
    const auto book = std::make_shared<BookOptions>();
    const auto chosen = std::make_shared<ScenarioOptions>();
    book->declare(options, "");
    const OptionGroup group = options.group("Scenarios and hedge");
    chosen->declare(group);
    group.value("--scenario-holding", "DAYS", "The scenario's holding period; 2 for a new one",
                chosen->holdingDays, toInteger);
    declareTail(group, book->changes);
    book->option(group, "--at", "traded|all|DAYS,...", "The rows of the table stressed_curves", toVertices,
                 &RiskOptions::exportVertices);
    book->option(
        group, "--hedge", "DI1F27,NTN-B:2035-05-15,...", "What to close the gap in DV01 with",
        [](const std::string& text) { return instrumentsNamed(text); }, &RiskOptions::hedges);
    return [book, chosen] {
        return book->run([&](Study& study, const Request& request) {
            if (chosen->isGiven() || chosen->holdingDays)
                chosen->applyTo(study.stress(), scenarioModelOf(study, request.curve), {});
            return analyseRisk(study, request, progressOnConsole());
        });
    };
}

Action declareBacktest(const OptionGroup& options) {
    const auto book = std::make_shared<BookOptions>();
    book->declare(options, "history-");
    const OptionGroup group = options.group("Backtest");
    group.option(
        "--from", "DATE", "The first date or month to test",
        book->changes.option(toFirstDate, [](Study& s, Date v) { s.stress().risk.backtest.from = v; }));
    group.option("--to", "DATE", "The last",
                 book->changes.option(toLastDate, [](Study& s, Date v) { s.stress().risk.backtest.to = v; }));
    return [book] {
        return book->run([](const Study& study, const Request& request) {
            return analyseBacktest(study, request, progressOnConsole()).results;
        });
    };
}

} // namespace vertice::cli
