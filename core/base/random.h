#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

namespace vertice {

/// Seeded random numbers that are the same with every standard library, which `std::*_distribution` are not.
/// The generator is Blackman and Vigna's xoshiro256++; normals come from Marsaglia and Tsang's ziggurat.
class Random {
public:
    /// Different streams of one seed are unrelated, so that each date can draw its own numbers.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0);
    /// With the generator's own state, which must not be all zeros.
    static Random inState(const std::array<std::uint64_t, 4>& state);

    std::uint64_t bits() {
        auto& [a, b, c, d] = state_;
        const std::uint64_t result = std::rotl(a + d, 23) + a;
        const std::uint64_t shifted = b << 17U;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = std::rotl(d, 45);
        return result;
    }

    /// In [0, 1).
    double uniform() { return static_cast<double>(static_cast<std::int64_t>(bits() >> 11U)) * 0x1p-53; }

    /// Mean 0, deviation 1.
    double normal() {
        const std::uint64_t draw = bits();
        const std::size_t layer = draw % layers;
        const double x = static_cast<double>(static_cast<std::int64_t>(draw) >> 11) * 0x1p-52 * widths_[layer];
        return std::abs(x) < widths_[layer + 1] ? x : normalAtEdge(layer, x);
    }

private:
    static constexpr std::size_t layers = 256;

    /// For the one draw in a hundred that may lie outside the bell.
    double normalAtEdge(std::size_t layer, double x);

    const double* widths_; ///< of the ziggurat's layers

    std::array<std::uint64_t, 4> state_{};
};

} // namespace vertice
