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

/// The bell covered by 256 layers of equal area; layer i is `width[i]` wide, and the lowest holds the tail.
struct Ziggurat {
    static constexpr std::size_t layers = 256;
    static constexpr double tailStart = 3.6541528853610088;
    static constexpr double layerArea = 4.92867323399e-3;

    std::array<double, layers + 1> width{};

    Ziggurat() {
        width[0] = layerArea / bell(tailStart);
        width[1] = tailStart;
        for (std::size_t i = 2; i < layers; ++i)
            width[i] = std::sqrt(-2 * std::log(layerArea / width[i - 1] + bell(width[i - 1])));
    }
};

} // namespace

Random::Random(std::uint64_t seed, std::uint64_t stream) {
    std::uint64_t counter = splitMix(seed) ^ stream;
    counter = splitMix(counter);
    for (std::uint64_t& word : state_)
        word = splitMix(counter);
}

double Random::normal() {
    static const Ziggurat ziggurat;
    for (;;) {
        const std::uint64_t draw = bits();
        const std::size_t layer = draw % Ziggurat::layers;
        const double outer = ziggurat.width[layer];
        const double inner = ziggurat.width[layer + 1];
        const double x = static_cast<double>(static_cast<std::int64_t>(draw) >> 11) * 0x1p-52 * outer;
        if (std::abs(x) < inner)
            return x;
        if (layer == 0)
            return std::copysign(normalTail(inner), x);
        if (std::lerp(bell(outer), bell(inner), uniform()) < bell(x))
            return x;
    }
}

double Random::normalTail(double start) {
    for (;;) {
        const double excess = -std::log1p(-uniform()) / start;
        if (-2 * std::log1p(-uniform()) > excess * excess)
            return start + excess;
    }
}

} // namespace vertice
