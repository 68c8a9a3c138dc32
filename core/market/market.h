#pragma once

#include "core/curves/money.h"
#include "core/curves/svensson.h"
#include "core/market/quote_book.h"

namespace vertice {

/// What a curve is fitted to.
enum class Basis { Rates, Bonds };
const Choices<Basis>& choicesOf(Basis);

constexpr Basis otherThan(Basis basis) {
    return basis == Basis::Rates ? Basis::Bonds : Basis::Rates;
}

/// A set of coefficients that somebody published.
struct OfficialCurve {
    CurveId curve = CurveId::Pre;
    Date date;
    Compounding compounding = Compounding::Continuous;
    Coefficients coefficients;
    std::string publisher;

    [[nodiscard]] SvenssonCurve asCurve() const { return {coefficients, compounding}; }
    [[nodiscard]] auto key() const { return std::pair{curve, date}; }
    bool operator==(const OfficialCurve&) const = default;
};

/// The mean and the deviation of one term's annual rate over a history, as papers tabulate them.
struct Moment {
    CurveId curve = CurveId::Pre;
    double months = 0;
    double meanPercent = 0;
    double deviationPercent = 0;
    std::optional<double> autocorrelation;

    [[nodiscard]] auto key() const { return std::pair{curve, months}; }
    bool operator==(const Moment&) const = default;
};

std::optional<Text> faultOf(const Moment& moment);

/// What one bond cost in reais, from which the face of those that follow an index can be told.
struct BondPrice {
    Date date;
    Instrument bond = Instrument::NtnB; ///< `Zero` stands for the LFT, which has no curve and so no quote
    Date maturity;
    Money price;

    [[nodiscard]] auto key() const { return std::tuple{date, bond, maturity}; }
    bool operator==(const BondPrice&) const = default;
};

/// The market can be shut for this long, so dates this close stand for the same month end.
inline constexpr std::chrono::days longestClosure{4};

/// What a file can hold, each list in order of key.
struct MarketData {
    std::vector<Quote> quotes; ///< of rates and of bonds
    std::vector<OfficialCurve> official;
    std::vector<Moment> moments;
    std::vector<BondPrice> prices;

    [[nodiscard]] std::size_t rows() const { return quotes.size() + official.size() + moments.size(); }
    bool operator==(const MarketData&) const = default;
};

/// Everything loaded, arranged for looking up. Of two entries with one key the later stands.
class Market {
public:
    Market() = default;
    explicit Market(MarketData data);

    [[nodiscard]] const QuoteBook& book(Basis basis) const { return basis == Basis::Rates ? rates_ : bonds_; }
    [[nodiscard]] std::span<const OfficialCurve> official() const { return official_; }
    [[nodiscard]] std::span<const OfficialCurve> official(CurveId curve) const;
    /// The month's last, or null. Publishers date a month's curve on different days, so the month is what
    /// matches.
    [[nodiscard]] const OfficialCurve* officialIn(CurveId curve, Month month) const;
    /// That day's, or else the month's last, or null.
    [[nodiscard]] const OfficialCurve* officialOn(CurveId curve, Date date) const;

    /// The coefficients that the day's zero rates were read off, if that is all that they are; else null.
    [[nodiscard]] const OfficialCurve* behindVertices(CurveId curve, Date date) const;

    [[nodiscard]] std::span<const Moment> moments() const { return moments_; }
    [[nodiscard]] std::span<const Moment> moments(CurveId curve) const;

    [[nodiscard]] std::span<const BondPrice> prices() const { return prices_; }
    /// Both dates included.
    [[nodiscard]] std::span<const BondPrice> pricesBetween(Date from, Date to) const;

    /// Those with quotes first, then those with only coefficients or moments.
    [[nodiscard]] std::vector<CurveId> curves() const;

private:
    QuoteBook rates_;
    QuoteBook bonds_;
    std::vector<OfficialCurve> official_;
    std::vector<Moment> moments_;
    std::vector<BondPrice> prices_;
};

} // namespace vertice
