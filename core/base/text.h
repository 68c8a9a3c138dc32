#pragma once

#include <chrono>
#include <concepts>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace vertice {

/// How a language writes sentences, numbers and dates.
struct Wording {
    std::function<std::string(const char* english)> sentence;
    std::function<std::string(double value, int decimals)> number;
    std::function<std::string(std::chrono::sys_days)> date;
};

/// A sentence kept as its English pattern and its values, so that the core needs no translator and the
/// window can show it in any language. `Text::tr("%1 has no quotes").arg(date)`. In "%1 {day|days}", the
/// value before the braces chooses between the singular and the plural.
class Text {
public:
    struct Decimal {
        double value;
        int decimals;
    };
    using Value = std::variant<std::string, Decimal, std::chrono::sys_days, std::shared_ptr<const Text>>;

    Text() = default;

    /// Named as in Qt so that lupdate collects the pattern, which must be a literal.
    static Text tr(const char* pattern);
    /// Words that are never translated: a file name, a symbol.
    static Text verbatim(std::string words);

    [[nodiscard]] Text arg(std::string words) const;
    [[nodiscard]] Text arg(const Text& phrase) const;
    [[nodiscard]] Text arg(std::chrono::sys_days date) const;
    [[nodiscard]] Text arg(double value, int decimals) const;
    [[nodiscard]] Text arg(std::integral auto count) const { return arg(std::to_string(count)); }

    [[nodiscard]] bool empty() const { return *pattern_ == '\0'; }
    [[nodiscard]] std::string in(const Wording& wording) const;
    /// With a decimal point and ISO dates.
    [[nodiscard]] std::string english() const;

    /// With the command line's option that deals with it, which only the command line shows.
    [[nodiscard]] Text settledBy(std::string option) const;
    /// Its own and those of the phrases in it, each once.
    [[nodiscard]] std::vector<std::string> options() const;

    // For handing a sentence to another program, which may say it in another language.
    [[nodiscard]] const char* pattern() const { return pattern_; }
    [[nodiscard]] const std::vector<Value>& values() const { return values_; }
    static Text ofPattern(const std::string& pattern);

private:
    [[nodiscard]] Text with(Value value) const;

    const char* pattern_ = "";
    std::vector<Value> values_;
    std::string option_;
};

using Warnings = std::vector<Text>;

} // namespace vertice
