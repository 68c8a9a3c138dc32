#pragma once

#include "core/base/text.h"

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

namespace vertice {

/// One value of an enumeration, with the code that files and scripts rely on and the name that people read.
/// An enumeration that declares `choicesOf` gets its options, combo boxes and saved form from that one list.
template <class Enum>
struct Choice {
    Enum value;
    std::string_view code;
    Text name;
};

template <class Enum>
using Choices = std::vector<Choice<Enum>>;

template <class Enum>
concept Choosable = requires(Enum value) {
    choicesOf(value);
};

template <Choosable Enum>
const Choice<Enum>& choiceOf(Enum value) {
    return *std::ranges::find(choicesOf(value), value, &Choice<Enum>::value);
}

std::string codeOf(Choosable auto value) {
    return std::string(choiceOf(value).code);
}

const Text& nameOf(Choosable auto value) {
    return choiceOf(value).name;
}

/// A value with a code for scripts and a name for people.
struct Label {
    std::string code;
    Text name;
};

Label labelOf(Choosable auto value) {
    return {codeOf(value), nameOf(value)};
}

template <Choosable Enum>
std::optional<Enum> fromCode(std::string_view code) {
    for (const Choice<Enum>& choice : choicesOf(Enum{}))
        if (choice.code == code)
            return choice.value;
    return std::nullopt;
}

/// "global|genetic".
template <Choosable Enum>
std::string codesOf() {
    std::string codes;
    for (const auto& choice : choicesOf(Enum{}))
        codes += (codes.empty() ? "" : "|") + std::string(choice.code);
    return codes;
}

} // namespace vertice
