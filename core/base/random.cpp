#include "core/base/random.h"

#include <cmath>

namespace vertice {
namespace {

std::uint64_t splitMix(std::uint64_t& counter) {
    std::uint64_t z = counter += 0x9e3779b97f4a7c15U;
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31U);
}

double bell(double x) {
    return std::exp(-x * x / 2);
}

/// The bell covered by layers of equal area; the lowest holds the tail. The constants are for 256 of them.
template <std::size_t Layers>
const std::array<double, Layers + 1>& zigguratWidths() {
    static_assert(Layers == 256);
    static const auto widths = [] {
        constexpr double tailStart = 3.6541528853610088;
        constexpr double area = 4.92867323399e-3;
        std::array<double, Layers + 1> width{area / bell(tailStart), tailStart};
        for (std::size_t i = 2; i < Layers; ++i)
            width[i] = std::sqrt(-2 * std::log(area / width[i - 1] + bell(width[i - 1])));
        return width;
    }();
    return widths;
}

} // namespace

Random::Random(std::uint64_t seed, std::uint64_t stream) : widths_(zigguratWidths<layers>().data()) {
    std::uint64_t counter = splitMix(seed) ^ stream;
    counter = splitMix(counter);
    for (std::uint64_t& word : state_)
        word = splitMix(counter);
}

Random Random::inState(const std::array<std::uint64_t, 4>& state) {
    Random random{0};
    random.state_ = state;
    return random;
}

double Random::normalAtEdge(std::size_t layer, double x) {
    const double inner = widths_[layer + 1];
    if (layer > 0)
        return std::lerp(bell(widths_[layer]), bell(inner), uniform()) < bell(x) ? x : normal();
    for (;;) {
        const double excess = -std::log1p(-uniform()) / inner;
        if (-2 * std::log1p(-uniform()) > excess * excess)
            return std::copysign(inner + excess, x);
    }
}

} // namespace vertice
