#pragma once

// Stands in for RapidCheck in the Windows build. It draws the same number of cases from a fixed seed, and does
// not shrink one that fails.

#include "core/base/random.h"

#include <iostream>
#include <stdexcept>

namespace rc {

struct Unfit {};

inline vertice::Random draws{1};

inline int anyInteger(int low, int high) {
    return low + static_cast<int>(draws.uniform() * (1.0 + high - low));
}

template <class Property>
bool check(const std::string& claim, Property property) {
    constexpr int cases = 100;
    int passed = 0;
    for (int drawn = 0; passed < cases && drawn < 10 * cases; ++drawn) {
        draws = vertice::Random{1, static_cast<std::uint64_t>(drawn)};
        try {
            property();
            ++passed;
        } catch (const Unfit&) {
        } catch (const std::exception& failure) {
            std::cerr << claim << ", case " << drawn << ": " << failure.what() << '\n';
            return false;
        }
    }
    return passed == cases;
}

} // namespace rc

#define RC_FAIL(message) throw std::logic_error(message)
#define RC_ASSERT(...) ((__VA_ARGS__) ? void() : RC_FAIL(#__VA_ARGS__))
#define RC_PRE(...) ((__VA_ARGS__) ? void() : throw rc::Unfit{})
