#include "app/cli/program.h"

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "core/base/parallel.h"
#include "core/files/files.h"
#include "core/study/opening/outputs.h"
#include "core/tables/localised.h"
#include "core/tables/table_writers.h"
#include "core/tables/workbook.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <QCoreApplication>
#include <QLocale>

namespace vertice::cli {
namespace {

constexpr int badInput = 2;
constexpr int otherFailure = 1;

/// The options that every command has.
struct Output {
    std::optional<std::string> table;
    bool json = false;
    std::optional<std::string> workbook;
    std::optional<Headings> headings;
    std::optional<ThreadLimit> threads;
    PendingWrites writes;

    void declare(const OptionGroup& options) {
        options.value("--table", "NAME", "Print one table as CSV", table, std::identity{});
        options.flag("--json", "Print the tables as JSON", [this] { json = true; });
        options.value("--xlsx", "FILE", "Write the tables to a workbook", workbook, std::identity{});
        options.choice("--headings",
                       "Of the workbook's sheets and columns: in --language, or as scripts know them",
                       headings);
        options.option("--threads", "N", "Use at most this many threads", [this](const std::string& text) {
            require(toInteger(text) >= 1, Text::tr("There must be at least one thread."));
            threads.emplace(toInteger(text));
        });
        options.option("--language", codesOf<Language>(), "Of titles and messages",
                       [](const std::string& text) { useLanguage(toChoice<Language>(text)); });
    }

    void write(const Results& results) const {
        const std::span<const Table> chosen =
            table ? std::span{&results.table(*table), 1} : std::span{results.tables};
        warn(results.warnings);
        if (workbook) {
            warn(splitIntoSheets(results.tables).warnings);
            writeWorkbook(toPath(QString::fromStdString(*workbook)), results,
                          headings.value_or(Headings::Names));
        }
        // The study is the last of them, so that a command that fails leaves it as it was.
        for (const std::function<void()>& pending : writes)
            pending();
        if (json)
            print(toJson(chosen));
        else if (table)
            print(toCsv(chosen.front()));
        else
            print(asText(results));
    }

    static std::string asText(const Results& results) {
        std::string text;
        std::string details;
        for (const Table& one : results.tables) {
            if (one.rows > 0 && one.isDetail)
                details += (details.empty() ? "" : ", ") + one.name;
            else if (one.rows > 0)
                text += (text.empty() ? "" : "\n") + toAlignedText(one);
        }
        if (!results.conclusion.empty())
            text += '\n' + withOptions(results.conclusion) + '\n';
        if (!details.empty())
            text += '\n' + localised(Text::tr("More with --table: %1").arg(details)).toStdString() + '\n';
        return text;
    }
};

void explain(const Doubt& doubt) {
    constexpr std::size_t mostShown = 20;
    complain(Text::tr("error: %1").arg(doubt.text()));
    for (const Text& detail : std::span{doubt.details()}.first(std::min(doubt.details().size(), mostShown)))
        complain(Text::tr("  %1").arg(detail));
    const Text hint = doubt.details().empty() ? Text::tr("Settle it with %1.")
                                              : Text::tr("Correct the file, or go on with %1.");
    complain(hint.arg(optionFor(doubt.topic())));
}

/// Before any work, so that a refusal writes nothing.
void requireHarmlessOutputs(const CLI::App& command) {
    const auto pathsOf = [&command](const char* name) {
        std::vector<std::filesystem::path> paths;
        if (const CLI::Option* option = command.get_option_no_throw(name))
            for (const std::string& file : option->results())
                paths.push_back(toPath(QString::fromStdString(file)));
        return paths;
    };
    std::vector<std::filesystem::path> inputs;
    for (const char* name : {"files", "--market", "--mortality"})
        for (const std::filesystem::path& pattern : pathsOf(name))
            std::ranges::move(pathsMatching(pattern), std::back_inserter(inputs));
    std::vector<OutputFile> outputs;
    for (const char* name : {"--save", "--xlsx", "--pdf", "--template"})
        for (const std::filesystem::path& path : pathsOf(name))
            outputs.push_back({path, std::string_view{name} == "--save"});
    requireHarmless(outputs, inputs);
}

int parseAndRun(std::vector<std::string> arguments) {
    CLI::App program{"Vértice: Brazilian yield curves", "vertice-cli"};
    program.set_version_flag("--version", QCoreApplication::applicationVersion().toStdString());
    program.require_subcommand(0, 1);
    program.allow_windows_style_options(false); // or //server/share would be taken for an option
    program.get_formatter()->column_width(44);

    Output output;
    std::map<const CLI::App*, Action> actions;
    for (const Command& command : allCommands()) {
        CLI::App* parser = program.add_subcommand(command.name, command.summary);
        const OptionGroup options{*parser, "Options", output.writes};
        actions[parser] = command.declare(options);
        output.declare(options.group("Output"));
    }

    // At once, so that what is wrong with the options before it is said in that language too.
    if (const auto option = std::ranges::find(arguments, "--language"); arguments.end() - option > 1)
        useLanguage(fromCode<Language>(*std::next(option)).value_or(Language::English));
    try {
        std::ranges::reverse(arguments); // as CLI11 takes them
        program.parse(arguments);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? 0 : badInput;
    }
    if (program.get_subcommands().empty()) {
        complain(Text::verbatim(program.help()));
        return badInput;
    }
    const CLI::App* chosen = program.get_subcommands().front();
    requireHarmlessOutputs(*chosen);
    const Results results = actions.at(chosen)();
    output.write(results);
    return results.failed ? otherFailure : 0;
}

} // namespace

int run(std::vector<std::string> arguments) {
    QLocale::setDefault(QLocale::c());
    try {
        return parseAndRun(std::move(arguments));
    } catch (const Doubt& doubt) {
        explain(doubt);
        return badInput;
    } catch (const InputError& error) {
        complain(Text::tr("error: %1").arg(error.text()));
        return badInput;
    } catch (const Error& error) {
        complain(Text::tr("error: %1").arg(error.text()));
    } catch (const std::exception& error) {
        complain(Text::tr("error: %1").arg(error.what()));
    }
    return otherFailure;
}

} // namespace vertice::cli
