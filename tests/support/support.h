#pragma once

#include "core/study/study.h"

#include <QTemporaryDir>
#include <catch2/catch.hpp>
#include <rapidcheck.h>

namespace vertice::test {

using Catch::Contains;

#ifdef _WIN32
inline constexpr bool onWindows = true;
#else
inline constexpr bool onWindows = false;
#endif

Date day(std::string_view iso);

inline Approx within(double expected, double margin) {
    return Approx(expected).epsilon(0).margin(margin);
}

/// A RapidCheck property, run from a fixed seed unless RC_PARAMS gives another.
template <class Property>
void forAll(const std::string& claim, Property property) {
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1 max_success=100");
    CHECK(rc::check(claim, property));
}

// Inside a property.
int anyInteger(int low, int high);
double anyNumber(double low, double high);
Date anyDate();
Coefficients anyCoefficients();

/// A rising curve with two humps, invented for the tests.
inline constexpr Coefficients humped{0.095, -0.04, -0.03, 0.05, 1.6, 0.3};

/// Twenty points from a month to ten years on the curve, each off by `noise` times a seeded normal.
Points pointsOn(const Coefficients& curve, double noise = 0, std::uint64_t seed = 1);

/// Pairs of years and annual percent as a user's own list for the fixed-rate curve.
std::vector<Quote> listOf(Date date, const std::vector<std::pair<double, double>>& yearsAndPercents);

/// The sample, short enough for the slow analyses, with a scenario that has a date of its own and a warning.
Study smallStudy();

/// The English message of the InputError that `action` throws, with a Doubt's details; empty if it throws none.
std::string failureOf(const std::function<void()>& action);

std::string fixture(const std::string& name);
/// A file in the folder of real data, $VERTICE_REFERENCE. Without that folder the test is skipped.
std::string referencePath(const std::string& name);

/// A folder that goes when the test ends.
class Scratch {
public:
    [[nodiscard]] std::string path(const std::string& name) const;
    [[nodiscard]] std::string write(const std::string& name, std::string_view bytes) const;
    /// Hidden ones too.
    [[nodiscard]] std::ptrdiff_t fileCount() const;

private:
    QTemporaryDir folder_;
};

/// Whether the C library writes one now.
bool hasDecimalComma();

/// Gives the C library a decimal comma while it lives, as QApplication does for a Brazilian user.
class BrazilianCLocale {
public:
    BrazilianCLocale();
    ~BrazilianCLocale();

private:
    std::string former_;
};

/// While it lives, a write that would take a file past this size fails, as on a full disk. It holds for this
/// program and for those that it starts. Windows has no such cap, so its tests are tagged [full-disk].
class FileSizeCap {
public:
    explicit FileSizeCap(std::size_t bytes);
    ~FileSizeCap();
};

} // namespace vertice::test

template <>
struct Catch::StringMaker<vertice::Date> {
    static std::string convert(vertice::Date date) { return vertice::toIso(date); }
};
