#include "core/liabilities/projection/mortality.h"
#include "core/base/error.h"
#include <algorithm>
#include <cmath>
#include <utility>

namespace vertice {

const Choices<Sex>& choicesOf(Sex) {
    static const Choices<Sex> all{{Sex::Male, "M", Text::tr("Male")}, {Sex::Female, "F", Text::tr("Female")}};
    return all;
}

void MortalityTable::validate() const {
    require(!q.empty() && firstAge >= 0 && firstAge <= oldestAge && lastAge() <= oldestAge,
            Text::tr("The ages of a mortality table must be from 0 to %1.").arg(oldestAge));
    require(std::ranges::all_of(q, [](double one) { return one >= 0 && one <= 1; }),
            Text::tr("The table %1 has a probability outside 0 to 1.").arg(name));
}

const MortalityTable& makehamTable() {
    static const MortalityTable table = [] {
        constexpr double accidents = 0.00022;
        constexpr double ageing = 2.7e-6;
        constexpr double growth = 1.124;
        MortalityTable law{"Makeham"};
        for (int age = 0; age < oldestAge; ++age)
            law.q.push_back(
                -std::expm1(-accidents - ageing * std::pow(growth, age) * (growth - 1) / std::log(growth)));
        law.q.push_back(1);
        return law;
    }();
    return table;
}

bool isSameTableName(std::string_view a, std::string_view b) {
    const auto key = [](std::string_view name) {
        std::string folded;
        for (const char c : name)
            if (c != ' ' && c != '-' && c != '_')
                folded += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
        return folded;
    };
    return a == b || key(a) == key(b);
}

std::vector<std::string> tableNamesIn(std::span<const MortalityTable> tables) {
    std::vector<std::string> names;
    const auto list = [&](const MortalityTable& table) {
        if (std::ranges::count(names, table.name) == 0)
            names.push_back(table.name);
    };
    std::ranges::for_each(tables, list);
    list(makehamTable());
    return names;
}

const MortalityTable& findTable(std::span<const MortalityTable> tables, const std::string& name, Sex sex) {
    bool known = false;
    for (const MortalityTable& table : tables) {
        if (!isSameTableName(table.name, name))
            continue;
        if (table.sex.value_or(sex) == sex)
            return table;
        known = true;
    }
    require(!known, Text::tr("the table %1 is not loaded for the sex %2").arg(name).arg(codeOf(sex)));
    if (isSameTableName(name, makehamTable().name))
        return makehamTable();
    std::string names;
    for (const std::string& one : tableNamesIn(tables))
        names += (names.empty() ? "" : ", ") + one;
    throw InputError(Text::tr("there is no mortality table “%1”, only: %2").arg(name).arg(names));
}

double ImprovementScale::at(int age) const {
    return shares[static_cast<std::size_t>(std::clamp(age - firstAge, 0, static_cast<int>(shares.size()) - 1))];
}

void ImprovementScale::validate() const {
    require(!shares.empty() && firstAge >= 0 && firstAge <= oldestAge &&
                std::ranges::all_of(shares, [](double share) { return std::abs(share) <= 0.1; }),
            Text::tr("The scale %1 must have ages from 0 to %2, and rates within 10% a year of zero.")
                .arg(name)
                .arg(oldestAge));
}

std::vector<std::string> scaleNamesIn(std::span<const ImprovementScale> scales) {
    std::vector<std::string> names;
    for (const ImprovementScale& scale : scales)
        if (std::ranges::count(names, scale.name) == 0)
            names.push_back(scale.name);
    return names;
}

const ImprovementScale& findScale(std::span<const ImprovementScale> scales, const std::string& name, Sex sex) {
    std::string names;
    for (const ImprovementScale& scale : scales) {
        if (isSameTableName(scale.name, name) && scale.sex.value_or(sex) == sex)
            return scale;
        names += (names.empty() ? "" : ", ") + scale.name + (scale.sex ? " (" + codeOf(*scale.sex) + ')' : "");
    }
    require(!scales.empty(), Text::tr("the scale of improvement “%1” is not loaded").arg(name));
    throw InputError(Text::tr("there is no scale of improvement “%1” for the sex %2, only: %3")
                         .arg(name)
                         .arg(codeOf(sex))
                         .arg(names));
}

Improvement::Improvement(double yearlyShare) {
    for (double left = 1; double& factor : factors_)
        factor = std::exchange(left, left * (1 - yearlyShare));
}

Survival Improvement::survival(const MortalityTable& table, int age, int delay) const {
    Survival alive{};
    if (!table.covers(age))
        return alive;
    const std::span q = std::span{table.q}.subspan(static_cast<std::size_t>(age - table.firstAge));
    const std::span factors = std::span{factors_}.subspan(static_cast<std::size_t>(delay));
    alive[0] = 1;
    for (std::size_t year = 0; year + 1 < q.size(); ++year)
        alive[year + 1] = q[year] == 1 ? 0 : alive[year] * (1 - q[year] * factors[year]);
    return alive;
}

} // namespace vertice
