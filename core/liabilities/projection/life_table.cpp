#include "core/liabilities/projection/life_table.h"

#include "core/liabilities/projection/step_kernels.h"

#include <algorithm>
#include <cmath>

namespace vertice {
namespace {

double chanceOfDying(const MortalityTable& table, int age, int yearsAhead, const MortalityAdjustment& by) {
    const double q = table.q[static_cast<std::size_t>(age - table.firstAge)];
    if (q == 1 || age == table.lastAge())
        return 1;
    const double left = 1 - (by.scale != nullptr ? by.scale->at(age) : by.improvement);
    return std::min(by.factor * q * std::pow(left, by.yearsPassed) * std::pow(left - by.extra, yearsAhead),
                    1.0);
}

} // namespace

Life::Life(std::span<const double> survivors, double between) : between_(between) {
    if (const double alive = survivors.size() < 2 ? 0 : std::lerp(survivors[0], survivors[1], between);
        alive > 0) {
        survivors_ = survivors;
        ofFirst_ = (1 - between) / alive;
        ofNext_ = between / alive;
    }
}

void Life::fill(std::span<double> chances) const {
    const std::size_t count = std::min(chances.size(), steps());
    kernels::blendNeighbours(survivors_, ofFirst_, ofNext_, chances.first(count));
    std::ranges::fill(chances.subspan(count), 0.0);
}

Life Life::after(std::size_t step) const {
    return step < steps() ? Life{survivors_.subspan(step), between_} : Life{};
}

LifeTable::LifeTable(const MortalityTable& table, int stepsPerYear, const MortalityAdjustment& adjustment)
    : table_(table), stepsPerYear_(stepsPerYear) {
    for (int today = table.firstAge; today <= table.lastAge(); ++today) {
        std::vector<double>& survivors = generations_.emplace_back();
        double alive = 1;
        for (int age = today; age <= table.lastAge(); ++age) {
            const double q = chanceOfDying(table, age, age - today, adjustment);
            for (int step = 0; step < stepsPerYear; ++step)
                survivors.push_back(alive * (1 - q * step / stepsPerYear));
            alive *= 1 - q;
        }
        survivors.push_back(0);
    }
}

Life LifeTable::lifeAged(double age) const {
    const int whole = static_cast<int>(age);
    const double steps = (age - whole) * stepsPerYear_;
    const std::span survivors{generations_.at(static_cast<std::size_t>(whole - table_.firstAge))};
    return {survivors.subspan(static_cast<std::size_t>(steps)), steps - std::floor(steps)};
}

} // namespace vertice
