#include "core/fitting/objectives/profile.h"

#include <cmath>

namespace vertice {
namespace {

std::vector<double> gridOf(const Box& box, Parameter decay, std::size_t size) {
    const double low = box.lower[static_cast<std::size_t>(decay)];
    const double high = box.upper[static_cast<std::size_t>(decay)];
    std::vector<double> grid{low};
    if (low < high) {
        for (std::size_t i = 1; i + 1 < size; ++i)
            grid.push_back(low * std::pow(high / low, static_cast<double>(i) / static_cast<double>(size - 1)));
        grid.push_back(high);
    }
    return grid;
}

} // namespace

Decays DecayMap::lowestCell() const {
    const auto index = static_cast<std::size_t>(std::ranges::min_element(objective) - objective.begin());
    return {lambda1[index / lambda2.size()], lambda2[index % lambda2.size()]};
}

DecayMap mapDecays(Profile& profile, const Box& box, std::size_t size) {
    return profile.scan(gridOf(box, Parameter::Lambda1, size), gridOf(box, Parameter::Lambda2, size));
}

} // namespace vertice
