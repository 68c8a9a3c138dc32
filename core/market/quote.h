#pragma once

#include "core/market/curve_id.h"

#include <cstdint>
#include <optional>
#include <tuple>

namespace vertice {

/// What kind of list a quote came in, which decides the selection rules that it faces.
enum class Listing : std::uint8_t {
    Chosen,    ///< a user's own points
    Contract,  ///< futures settlements
    FullTable, ///< B3's reference rates, mostly interpolated
    Modelled,  ///< read off a published curve, and only used on a date that has no other quotes
};
const Choices<Listing>& choicesOf(Listing);

/// A zero-coupon rate, or the yield of one of the Treasury's bonds.
enum class Instrument : std::uint8_t { Zero, Ltn, NtnF, NtnB, NtnC };
const Choices<Instrument>& choicesOf(Instrument);

/// Tells a quote from the others of its curve and date.
struct PointKey {
    Term term;
    Instrument instrument = Instrument::Zero;

    auto operator<=>(const PointKey&) const = default;
};

/// One market rate for one term on one date.
struct Quote {
    CurveId curve = CurveId::Pre;
    Listing listing = Listing::Chosen;
    Date date;
    Date maturity;
    Term term;
    double percent = 0; ///< as it was written, so that 11.07 is never shown as 11.069999
    std::optional<std::int64_t> contracts;
    Instrument instrument = Instrument::Zero;

    [[nodiscard]] Rate rate() const { return {percent / percentPerUnit, conventionOf(curve).quoted}; }
    [[nodiscard]] int businessDays() const;
    [[nodiscard]] int calendarDays() const { return vertice::calendarDays(date, maturity); }
    [[nodiscard]] bool isBond() const { return instrument != Instrument::Zero; }
    [[nodiscard]] PointKey point() const { return {term, instrument}; }

    /// Two quotes with the same key are the same quote.
    [[nodiscard]] auto key() const { return std::tuple{curve, date, term, instrument}; }

    bool operator==(const Quote&) const = default;
};

/// Why no market could have made this quote, if that is so.
std::optional<Text> faultOf(const Quote& quote);

/// Whether two quotes with one key agree, to the rounding of a rate derived from a price.
bool agree(const Quote& a, const Quote& b);

} // namespace vertice
