#pragma once

#include "core/base/choice.h"
#include "core/base/error.h"
#include "core/curves/svensson.h"

#include "core/curves/money.h"
#include <functional>

namespace CLI {
class App;
}

namespace vertice::cli {

// An option's text as a value. Each throws InputError, and none depends on the locale.
double toNumber(const std::string& text);
int toInteger(const std::string& text);
std::uint64_t toSeed(const std::string& text);
std::vector<double> toNumbers(const std::string& commaSeparated);
Money toMoney(std::string text);
/// Of codes and numbers, whose spaces mean nothing.
std::vector<std::string> toList(std::string text, char separator = ',');
/// Of groups and headings, which keep theirs.
std::vector<std::string> toNames(const std::string& text, char separator = ',');
/// "2020-01-31", or "2020-01" for that month's first or last day.
Date toFirstDate(const std::string& text);
Date toLastDate(const std::string& text);
Date toDate(const std::string& text);
/// Six numbers, or Nelson-Siegel's four.
Coefficients toCoefficients(const std::string& text);

template <Choosable Enum>
Enum toChoice(const std::string& text) {
    if (const std::optional<Enum> value = fromCode<Enum>(text))
        return *value;
    throw InputError(Text::tr("“%1” is not one of %2.").arg(text).arg(codesOf<Enum>()));
}

/// The files that a command has ready. They wait until nothing else can be refused.
using PendingWrites = std::vector<std::function<void()>>;

/// A heading of one command's options. It keeps CLI11, which is slow to compile, out of the commands.
class OptionGroup {
public:
    OptionGroup(CLI::App& command, std::string heading, PendingWrites& writes)
        : command_(command), heading_(std::move(heading)), writes_(writes) {}

    [[nodiscard]] OptionGroup group(std::string heading) const {
        return {command_, std::move(heading), writes_};
    }

    [[nodiscard]] std::string commandName() const;
    [[nodiscard]] PendingWrites& pendingWrites() const { return writes_; }

    void files(std::vector<std::string>& into, const std::string& help) const;
    void moreFiles(const std::string& name, std::vector<std::string>& into, const std::string& help) const;
    void flag(const std::string& name, const std::string& help, std::function<void()> given) const;
    /// An InputError from `given` is reported under the option's name.
    void option(const std::string& name, const std::string& placeholder, const std::string& help,
                std::function<void(const std::string&)> given) const;

    template <class Target, class Convert>
    void value(const std::string& name, const std::string& placeholder, const std::string& help, Target& target,
               Convert convert) const {
        option(name, placeholder, help,
               [&target, convert](const std::string& text) { target = convert(text); });
    }

    template <Choosable Enum>
    void choice(const std::string& name, const std::string& help, std::optional<Enum>& target) const {
        value(name, codesOf<Enum>(), help, target, toChoice<Enum>);
    }

private:
    CLI::App& command_;
    std::string heading_;
    PendingWrites& writes_;
};

} // namespace vertice::cli
