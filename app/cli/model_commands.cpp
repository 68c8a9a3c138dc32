#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plan_options.h"
#include "core/analyses/models.h"
#include "core/results/data_tables.h"

namespace vertice::cli {

Action declareModels(const OptionGroup& options) {
    const auto date = std::make_shared<DateOptions>();
    date->declare(options);
    declareContenders(options.group("Method"), date->changes);
    return [date, terms = declareTerms(options)] {
        return date->run([&](const Study& study, const Request& on) {
            return analyseModels(study, {on.curve, on.date, *terms}, progressOnConsole()).tables.results();
        });
    };
}

Action declareBreakEven(const OptionGroup& options) {
    const auto date = std::make_shared<DateOptions>();
    date->declare(options);
    return [date, terms = declareTerms(options)] {
        auto [study, hadSettings, index, day] = date->inputs.load();
        if (!date->inputs.options.curve && !study.presentation().commands.contains(date->inputs.commandName))
            index = CurveId::Ipca;
        require(index != CurveId::Pre && index != CurveId::Usd,
                Text::tr("Break-even inflation needs a real curve: ipca, igpm or tr."));
        const Request real = date->settle(study, hadSettings, index, day);
        date->settings.forgetPointsAndPins();
        date->settle(study, hadSettings, CurveId::Pre, real.date);
        const Results results =
            analyseBreakEven(study, {index, real.date, *terms}, progressOnConsole()).results;
        date->inputs.save(study, {index, real.date});
        return markedIfSimulated(study, results);
    };
}

Action declareOfficial(const OptionGroup& options) {
    const auto inputs = std::make_shared<Inputs>();
    inputs->declare(options);
    return [inputs, terms = declareTerms(options)] {
        const auto [study, hadSettings, curve, asked] = inputs->load();
        const std::span<const OfficialCurve> all = study.market().official(curve);
        require(!all.empty(),
                Text::tr("There are no official coefficients for the curve %1.").arg(codeOf(curve)));
        const Date date = asked.value_or(all.back().date);
        const OfficialCurve* official = study.market().officialOn(curve, date);
        require(official != nullptr,
                Text::tr("There are no official coefficients in the month of %1.").arg(date));
        inputs->save(study, {curve, asked});
        return Results{{coefficientsTable({*official}), ratesTable(*official, *terms)}};
    };
}

Action declareVasicek(const OptionGroup& options) {
    const auto chain = std::make_shared<ChainOptions>();
    chain->declare(options);
    chain->needsQuotes = false;
    return [chain] {
        return chain->run([](const Study& study, const Request& request) {
            const SeriesPlan& plan = study.plan(request.curve);
            const MonthlyMoments moments = plan.moments(study.market());
            return describeVasicekFit(moments, solveVasicek(moments, plan.method.ufr()));
        });
    };
}

} // namespace vertice::cli
