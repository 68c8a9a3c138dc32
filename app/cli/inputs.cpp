#include "app/cli/inputs.h"

#include "app/cli/console.h"
#include "core/files/files.h"
#include "core/study/file/study_file.h"
#include "core/study/opening/open.h"
#include "core/study/sample/sample.h"

#include "core/files/decoding.h"
#include "core/io/columns/fields.h"
#include "core/study/file/mortality_library.h"
#include <QString>

namespace vertice::cli {
namespace {

std::string placeholderFor(Topic topic) {
    static const std::map<Topic, std::string> values{
        {Topic::Curve, codesOf<CurveId>()},
        {Topic::QuoteDate, "YYYY-MM-DD"},
        {Topic::Decimal, codesOf<DecimalMark>()},
        {Topic::DayAndMonth, codesOf<DateOrder>()},
        {Topic::Rates, codesOf<RateUnit>()},
        {Topic::Terms, codesOf<TermUnit>()},
        {Topic::RateCompounding, codesOf<Compounding>()},
        {Topic::SheetName, "NAME|*"},
        {Topic::KindOfTable, codesOf<ImportKind>()},
        {Topic::Roles,
         "HEADING=ROLE,... (no role leaves a column out; those of flows are contributions, other_income, "
         "benefits, surrenders, expenses, other_outgo, amount and provision)"},
        {Topic::Money, codesOf<MoneyScale>()},
        {Topic::Signs, codesOf<SignRule>()},
        {Topic::OnlyRows, "HEADING=VALUE"}};
    return values.contains(topic) ? values.at(topic) : "";
}

std::map<std::string, std::string> toColumns(const std::string& text) {
    std::map<std::string, std::string> columns;
    for (const std::string& item : toNames(text)) {
        const std::size_t sign = item.rfind('=');
        require(sign != std::string::npos && (sign + 1 == item.size() || fieldNamed(item.substr(sign + 1))),
                Text::tr("“%1” is not HEADING=NAME, with the name of a known column or none.").arg(item));
        columns[std::string(trimmed(item.substr(0, sign)))] = item.substr(sign + 1);
    }
    return columns;
}

std::map<std::string, std::string> toRowChoices(const std::string& text) {
    std::map<std::string, std::string> values;
    for (const std::string& item : toNames(text)) {
        const std::size_t sign = item.find('=');
        require(sign != std::string::npos, Text::tr("“%1” is not HEADING=VALUE.").arg(item));
        values[std::string(trimmed(item.substr(0, sign)))] = item.substr(sign + 1);
    }
    return values;
}

} // namespace

std::string optionFor(Topic topic) {
    const std::string placeholder = placeholderFor(topic);
    return "--" + codeOf(topic) + (placeholder.empty() ? "" : " " + placeholder);
}

void Inputs::declare(const OptionGroup& command) {
    commandName = command.commandName();
    writes = &command.pendingWrites();
    command.files(files, "Files, folders and zips, after at most one saved study");
    const OptionGroup input = command.group("Input");
    input.flag("--sample", "Start from the simulated sample", [this] { sample = true; });
    input.choice("--curve", "The curve and its preset; also that of rows that name none", options.curve);
    input.value("--date", "YYYY-MM-DD", "The date to use; also that of a file without dates", options.date,
                toDate);
    input.choice("--format", "Default: by the content", options.format);
    input.choice("--encoding", "Of text files", options.encoding);
    input.choice("--separator", "Of text tables", options.separator);
    input.value("--sheet", "NAME|*", "Of workbooks: one, or all that hold a table", options.sheet,
                std::identity{});
    input.choice("--kind", "What the files hold; default: by their headings and cells", options.kind);
    input.value(
        "--columns", "HEADING=NAME,...",
        "Read these headings as those columns; no name leaves one out, #3 is the third, and * all in doubt",
        options.columns, toColumns);
    input.value("--only", "HEADING=VALUE,...", "Read only the rows that have these values", options.only,
                toRowChoices);
    input.choice("--money-unit", "Of amounts whose heading gives no multiple", options.moneyScale);
    input.choice("--signs", "How the flows show their direction; default: by their components", options.signs);
    input.value("--kept-tables", "NAME,...", "Add mortality tables that were imported before", keptTables,
                [](const std::string& text) { return toNames(text); });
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

    std::vector<FileToOpen> toOpen;
    for (const std::string& file : all) {
        toOpen.push_back({toPath(QString::fromStdString(file)), options});
        if (std::ranges::count(files, file) == 0) // their own options say what these are
            toOpen.back().options.kind.reset();
    }
    auto [opened, brought] = openEach(toOpen, options, sample ? std::optional{sampleStudy()} : std::nullopt,
                                      {options.date, closing.choosesDate, closing.reopenFor});
    warn(opened.warnings);
    for (const std::string& name : keptTables)
        MortalityLibrary::ofUser().copyTo(opened.study.liabilities(), name);
    if (commandName == "import")
        writes->emplace_back([tables = brought] { warn(MortalityLibrary::ofUser().keep(tables)); });

    Loaded loaded{std::move(opened.study), opened.wasStudy};
    const std::vector<CurveId> present = loaded.study.market().curves();
    Bookmark saved{present.empty() ? CurveId::Pre : present.front()};
    const std::map<std::string, Bookmark>& byCommand = loaded.study.presentation().commands;
    if (const auto own = byCommand.find(commandName);
        own != byCommand.end() && std::ranges::count(present, own->second.curve) > 0)
        saved = own->second;
    loaded.curve = options.curve.value_or(saved.curve);
    loaded.date = options.date || loaded.curve != saved.curve ? options.date : saved.date;
    return loaded;
}

void Inputs::warnOfOtherDate(const Study& study, std::optional<Date> used) const {
    const std::optional<Bookmark>& saved = study.presentation().bookmark;
    if (!options.date && !study.closing().isDateChosen && used && saved && saved->date.value_or(*used) != *used)
        warn({Text::tr("The study was saved on the valuation date %1. Without --date, these results are of %2.")
                  .arg(*saved->date)
                  .arg(*used)});
}

void Inputs::save(Study study, const Bookmark& results) const {
    Presentation& presentation = study.presentation();
    presentation.commands[commandName] = results;
    if (results.date || !presentation.bookmark)
        presentation.bookmark = results;
    save(study);
}

void Inputs::save(const Study& study) const {
    study.validate();
    if (saveAs)
        writes->emplace_back(
            [study, path = toPath(QString::fromStdString(*saveAs))] { saveStudy(study, path); });
}

} // namespace vertice::cli
