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
/// window can show it in any language. `Text::tr("%1 has no quotes").arg(date)`.
class Text {
public:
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

private:
    struct Decimal {
        double value;
        int decimals;
    };
    using Value = std::variant<std::string, Decimal, std::chrono::sys_days, std::shared_ptr<const Text>>;

    [[nodiscard]] Text with(Value value) const;

    const char* pattern_ = "";
    std::vector<Value> values_;
};

using Warnings = std::vector<Text>;

} // namespace vertice
