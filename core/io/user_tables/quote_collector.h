#pragma once

#include "core/io/columns/table_reader.h"

namespace vertice {

/// The steps that every table of quotes shares, from a row's curve and date to the sorted, distinct quotes.
class QuoteCollector {
public:
    using Row = TableReader::Row;

    explicit QuoteCollector(TableReader& reader) : reader_(reader) {}

    /// From the row, else `implied` by its contract, else from the options. Throws Doubt without any.
    CurveId curveOf(const Row& row, std::optional<CurveId> implied);
    /// A month alone means its last business day. Throws Doubt if neither the table nor the options date it.
    [[nodiscard]] Date dateOf(const Row& row) const;
    /// A month alone means its first business day, as for a future.
    static Date maturityOf(const Row& row, std::size_t column, Date date);

    static void setMaturity(Quote& quote, Date maturity);
    static void setLength(Quote& quote, Length length, std::size_t column);

    /// Rejects the row if no market could have made the quote. One that expires on its date is left out.
    void add(const Quote& quote, const Row& row, std::size_t termColumn, std::size_t rateColumn);

    /// The same quote twice counts once; a second value for it rejects its row.
    std::vector<Quote> finish();

private:
    struct Place {
        std::uint32_t line;
        std::uint32_t column;
    };

    void sort();

    TableReader& reader_;
    std::vector<Quote> quotes_;
    std::vector<Place> places_; ///< of each in the file
    std::size_t expiring_ = 0;
    /// As it was written and as it was read: a history repeats each date over dozens of rows.
    mutable std::optional<std::pair<std::string_view, Date>> lastDate_;
    std::map<std::string, std::optional<CurveId>, std::less<>> curveNames_;
};

} // namespace vertice
