#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace vertice {

/// What a heading or a title says of the numbers under it.
struct Unit {
    std::optional<double> reais; ///< that one stands for: 1 for "R$", 1000 for "R$ mil"
    bool percent = false;
    bool perMille = false;
    bool perMonth = false;

    /// Takes from `more` whatever this does not say.
    Unit& operator|=(const Unit& more);
};

struct WordsAndUnit {
    std::string words; ///< without the unit, in lower case and without accents
    Unit unit;
};

/// "PMBC (R$ mil)" is "pmbc" in thousands. It knows reais and their multiples, %, ‰, and a year or a month.
WordsAndUnit splitUnit(std::string_view text);

} // namespace vertice
