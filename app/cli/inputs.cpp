#include "app/cli/inputs.h"

#include "app/cli/console.h"
#include "core/io/files.h"
#include "core/study/open.h"
#include "core/study/sample.h"
#include "core/study/study_file.h"

#include <QString>

namespace vertice::cli {
namespace {

std::string placeholderFor(Topic topic) {
    static const std::map<Topic, std::string> values{{Topic::Curve, codesOf<CurveId>()},
                                                     {Topic::QuoteDate, "YYYY-MM-DD"},
                                                     {Topic::Decimal, codesOf<DecimalMark>()},
                                                     {Topic::DayAndMonth, codesOf<DateOrder>()},
                                                     {Topic::Rates, codesOf<RateUnit>()},
                                                     {Topic::Terms, codesOf<TermUnit>()},
                                                     {Topic::RateCompounding, codesOf<Compounding>()}};
    return values.contains(topic) ? values.at(topic) : "";
}

/// A script cannot be asked, so quotes that name no curve are the fixed rate's, with a warning.
Opened openAssumingPre(const Study& study, const std::filesystem::path& path, ImportOptions options) {
    try {
        return openFile(study, path, options);
    } catch (const Doubt& doubt) {
        if (doubt.topic() != Topic::Curve)
            throw;
    }
    options.curve = CurveId::Pre;
    Opened opened = openFile(study, path, options);
    opened.warnings.push_back(
        Text::tr("%1 names no curve and was read as pre. Use --curve for another.").arg(nameOfFile(path)));
    return opened;
}

} // namespace

std::string optionFor(Topic topic) {
    const std::string placeholder = placeholderFor(topic);
    return "--" + codeOf(topic) + (placeholder.empty() ? "" : " " + placeholder);
}

void Inputs::declare(const OptionGroup& command) {
    command.files(files, "Tables of quotes, after at most one saved study");
    const OptionGroup input = command.group("Input");
    input.flag("--sample", "Start from the simulated sample", [this] { sample = true; });
    input.choice("--curve", "The curve and its preset; also that of rows that name none", options.curve);
    input.value("--date", "YYYY-MM-DD", "The date to use; also that of a file without dates", options.date,
                toDate);
    input.choice("--decimal", "The files' decimal mark", options.decimal);
    input.choice("--date-order", "Whether the files' dates start with the day or the month", options.dateOrder);
    input.choice("--rate-unit", "Whether 10.5% is written 10.5 or 0.105", options.rateUnit);
    input.choice("--term-unit", "The unit of a column that is only called term", options.termUnit);
    input.choice("--compounding", "Of coefficients whose file names none", options.compounding);
    input.flag("--skip-bad-rows", "Go on without the rows that cannot be read",
               [this] { options.skipBadRows = true; });
    input.flag("--replace", "Where two files disagree, take the later",
               [this] { options.replaceConflicts = true; });
    command.group("Output").value("--save", "FILE", "Save the data and settings as a study", saveAs,
                                  std::identity{});
}

Inputs::Loaded Inputs::load() const {
    std::vector<std::string> all = files;
    all.insert(market.empty() || !startsLikeStudy(toPath(QString::fromStdString(market.front()))) ? all.end()
                                                                                                  : all.begin(),
               market.begin(), market.end());
    all.insert(all.end(), mortality.begin(), mortality.end());
    require(sample || !all.empty(), Text::tr("Give a file of quotes, a study, or --sample."));
    if (saveAs)
        requireNotAnInput(all, *saveAs, true);

    Loaded loaded{sample ? sampleStudy() : Study{}, sample};
    for (const std::string& file : all) {
        Opened opened = openAssumingPre(loaded.study, toPath(QString::fromStdString(file)), options);
        require(!opened.wasStudy || loaded.study == Study{},
                Text::tr("%1 is a study, so it must come before every other input.").arg(file));
        warn(opened.warnings);
        loaded.study = std::move(opened.study);
        loaded.hadSettings = loaded.hadSettings || opened.wasStudy;
    }
    loaded.study.liabilities().leaveOutBadRows |= options.skipBadRows;
    const std::vector<CurveId> present = loaded.study.market().curves();
    loaded.curve = options.curve.value_or(present.empty() ? CurveId::Pre : present.front());
    return loaded;
}

void Inputs::save(const Study& study) const {
    if (saveAs)
        saveStudy(study, toPath(QString::fromStdString(*saveAs)));
}

void Inputs::requireNotAnInput(const std::vector<std::string>& files, const std::string& output, bool isStudy) {
    const std::filesystem::path target = toPath(QString::fromStdString(output));
    for (const std::string& file : files) {
        std::error_code absent;
        if (std::filesystem::equivalent(toPath(QString::fromStdString(file)), target, absent))
            require(isStudy && startsLikeStudy(target),
                    Text::tr("%1 is an input, and writing to it would destroy it.").arg(output));
    }
}

} // namespace vertice::cli
