#include "core/base/text.h"

#include "core/base/overloaded.h"

#include <cmath>
#include <fmt/core.h>
#include <mutex>
#include <set>

namespace vertice {
namespace {

bool isOne(const Text::Value& value) {
    if (const auto* number = std::get_if<Text::Decimal>(&value))
        return number->decimals == 0 && std::round(number->value) == 1;
    const auto* words = std::get_if<std::string>(&value);
    return words != nullptr && *words == "1";
}

} // namespace

Text Text::tr(const char* pattern) {
    Text text;
    text.pattern_ = pattern;
    return text;
}

Text Text::ofPattern(const std::string& pattern) {
    // A sentence only points at its pattern, so each is kept for good.
    static std::mutex mutex;
    static std::set<std::string> kept;
    const std::scoped_lock lock{mutex};
    Text text;
    text.pattern_ = kept.insert(pattern).first->c_str();
    return text;
}

Text Text::settledBy(std::string option) const {
    Text hinted = *this;
    hinted.option_ = std::move(option);
    return hinted;
}

std::vector<std::string> Text::options() const {
    std::set<std::string> all{option_};
    for (const Value& value : values_)
        if (const auto* phrase = std::get_if<std::shared_ptr<const Text>>(&value))
            for (std::string& option : (*phrase)->options())
                all.insert(std::move(option));
    all.erase("");
    return {all.begin(), all.end()};
}

Text Text::verbatim(std::string words) {
    Text text;
    text.pattern_ = "%1";
    return text.arg(std::move(words));
}

Text Text::arg(std::string words) const {
    return with(std::move(words));
}

Text Text::arg(const Text& phrase) const {
    return with(std::make_shared<const Text>(phrase));
}

Text Text::arg(std::chrono::sys_days date) const {
    return with(date);
}

Text Text::arg(double value, int decimals) const {
    return with(Decimal{value, decimals});
}

Text Text::with(Value value) const {
    Text longer = *this;
    longer.values_.push_back(std::move(value));
    return longer;
}

std::string Text::in(const Wording& wording) const {
    const Overloaded write{[](const std::string& words) { return words; },
                           [&](Decimal number) { return wording.number(number.value, number.decimals); },
                           [&](std::chrono::sys_days date) { return wording.date(date); },
                           [&](const std::shared_ptr<const Text>& phrase) { return phrase->in(wording); }};

    // One pass, so that a "%2" inside a user's file name is never taken for a placeholder.
    const std::string pattern = wording.sentence(pattern_);
    std::string result;
    bool singular = false;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto index = static_cast<std::size_t>(pattern[i + 1] - '1');
        const std::size_t end = pattern[i] == '{' ? pattern.find('}', i) : std::string::npos;
        const std::size_t bar = end == std::string::npos ? end : pattern.find('|', i);
        if (pattern[i] == '%' && index < values_.size()) {
            result += std::visit(write, values_[index]);
            singular = isOne(values_[index]);
            ++i;
        } else if (bar < end) {
            result += singular ? pattern.substr(i + 1, bar - i - 1) : pattern.substr(bar + 1, end - bar - 1);
            i = end;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

std::string Text::english() const {
    return in({.sentence = [](const char* english) { return std::string(english); },
               .number = [](double value, int decimals) { return fmt::format("{:.{}f}", value, decimals); },
               .date =
                   [](std::chrono::sys_days date) {
                       const std::chrono::year_month_day civil{date};
                       return fmt::format("{:04}-{:02}-{:02}", int{civil.year()}, unsigned{civil.month()},
                                          unsigned{civil.day()});
                   }});
}

} // namespace vertice
