#pragma once

#include "core/market/quote.h"

#include <span>
#include <vector>

namespace vertice {

enum class Frequency { Monthly, Daily };
const Choices<Frequency>& choicesOf(Frequency);

/// Every loaded quote, in order of curve, date and term.
class QuoteBook {
public:
    QuoteBook() = default;

    /// Of two quotes with one key the later stands, and keeps the earlier one's volume if it has none. A
    /// contract's own rate stands before a reference table's.
    explicit QuoteBook(std::vector<Quote> quotes);

    [[nodiscard]] std::span<const Quote> all() const { return quotes_; }
    [[nodiscard]] std::span<const Quote> of(CurveId curve) const;
    [[nodiscard]] std::span<const Quote> on(CurveId curve, Date date) const;
    /// The quote with the same key, or null.
    [[nodiscard]] const Quote* find(const Quote& like) const;

    [[nodiscard]] std::vector<CurveId> curves() const;

    /// A month end is the month's last date in the data, because B3 does not trade on every business day.
    [[nodiscard]] std::vector<Date> dates(CurveId curve, Frequency every, const Period& period = {}) const;

private:
    std::vector<Quote> quotes_;
};

/// A stretch without quotes between two dates that have them.
struct Gap {
    Date after;
    Date before;
    int missing = 0;
    Frequency unit = Frequency::Monthly;
};

/// Missing trading days in daily data; missing months otherwise.
std::vector<Gap> gapsIn(const QuoteBook& book, CurveId curve);

} // namespace vertice
