#pragma once

#include "core/base/choice.h"
#include <array>
#include <span>

namespace vertice {

enum class Sex { Male, Female };
const Choices<Sex>& choicesOf(Sex);

inline constexpr int oldestAge = 130;

/// The probability of dying within the year, at each whole age. Nobody outlives the last.
struct MortalityTable {
    std::string name;
    std::optional<Sex> sex; ///< none serves both
    int firstAge = 0;
    std::vector<double> q;

    [[nodiscard]] int lastAge() const { return firstAge + static_cast<int>(q.size()) - 1; }
    [[nodiscard]] bool covers(int age) const { return firstAge <= age && age <= lastAge(); }

    void validate() const;
    bool operator==(const MortalityTable&) const = default;
};

/// A law, not any population's experience: the force of mortality is 0.00022 + 2.7·10⁻⁶ × 1.124^x.
const MortalityTable& makehamTable();

/// Whatever their case, spaces and hyphens.
bool isSameTableName(std::string_view a, std::string_view b);
/// Each once, with Makeham's last.
std::vector<std::string> tableNamesIn(std::span<const MortalityTable> tables);
/// Among `tables` and Makeham's. Throws InputError, with the names that there are.
const MortalityTable& findTable(std::span<const MortalityTable> tables, const std::string& name, Sex sex);

/// The share by which qx falls each year, at each whole age. Beyond its ends, the nearest age's holds.
struct ImprovementScale {
    std::string name;
    std::optional<Sex> sex; ///< none serves both
    int firstAge = 0;
    std::vector<double> shares;

    [[nodiscard]] double at(int age) const;

    void validate() const;
    bool operator==(const ImprovementScale&) const = default;
};

/// Each once.
std::vector<std::string> scaleNamesIn(std::span<const ImprovementScale> scales);
/// Throws InputError, with the names that there are.
const ImprovementScale& findScale(std::span<const ImprovementScale> scales, const std::string& name, Sex sex);

/// The probability of being alive after 0, 1, 2, ... years. It ends in zeros.
using Survival = std::array<double, oldestAge + 2>;

/// Mortality that falls by the same share in every year after the valuation date.
class Improvement {
public:
    explicit Improvement(double yearlyShare = 0);

    /// Of someone who is `age` when `delay` years have passed.
    [[nodiscard]] Survival survival(const MortalityTable& table, int age, int delay = 0) const;

private:
    std::array<double, 2 * std::tuple_size_v<Survival>> factors_{};
};

} // namespace vertice
