#pragma once

// Finds, from the numbers alone, that one column or set of rows was worked out from others.

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace vertice {

/// The numbers of a column, or of the rows with one label. All that are compared have the same places.
struct Numbers {
    std::vector<double> values; ///< a blank is 0
    double rounding = 0;        ///< half of the last digit that is written

    [[nodiscard]] double sum() const;
    [[nodiscard]] double largest() const; ///< in size
};

struct Addend {
    const Numbers* numbers = nullptr;
    double sign = 1;
};
using Addends = std::vector<Addend>;

/// How well some numbers give others, over the places where any is not zero.
struct Agreement {
    Addends addends;
    std::size_t agreeing = 0;
    std::size_t differing = 0;
    /// The numbers vary enough, and apart from each other, that chance is ruled out.
    bool isTelling = false;
};

struct SumSearch {
    std::size_t fewestAddends = 2;
    bool allowsDifferences = false; ///< else all the addends have one sign
    double leastAgreeing = 0.8;     ///< the share of the places; a total may have a mistyped cell
};

/// The sum of some of `pool` that gives `target` best. It tries each of the `likely` sums, the runs of
/// neighbours on either side of `place`, and then every choice among a few or every pair among many. The signs
/// in `pool` are those of a net flow.
std::optional<Agreement> findSum(const Numbers& target, const Addends& pool, std::size_t place,
                                 const std::vector<Addends>& likely, const SumSearch& search);

/// Where each place stands in time.
struct Succession {
    std::vector<std::size_t> before; ///< the place of the period before, if its step is not 0
    std::vector<std::size_t> step;   ///< from 0 in each run of periods
};

/// Whether `target` changes from period to period by one of `flows`, either way.
std::optional<Agreement> findRunningTotal(const Numbers& target, const std::vector<Addends>& flows,
                                          const Succession& time);

/// Whether `target` is one of `flows` times these factors.
bool isProduct(const Numbers& target, const std::vector<Addends>& flows, const Numbers& factors);

/// Whether `target` is one of `flows` discounted at some constant rate.
bool isDiscountedAtOneRate(const Numbers& target, const std::vector<Addends>& flows, const Succession& time);

} // namespace vertice
