#pragma once

#include "core/io/columns/table_reader.h"

namespace vertice {

/// When the flows fall due: by the cells of each row, or by the heading of each column.
class DueColumns {
public:
    /// Gives every column of time its role, and leaves out the rows of other base dates. Throws Doubt.
    explicit DueColumns(TableReader& reader);

    /// Whether the header has a column of time, or periods across its columns.
    static bool areIn(const Header& header);
    static bool goAcross(const Header& header);

    [[nodiscard]] bool areAcross() const { return !across_.empty(); }
    [[nodiscard]] const std::map<std::size_t, Due>& across() const { return across_; }
    [[nodiscard]] bool isOfTime(std::size_t column) const { return std::ranges::count(all_, column) > 0; }
    /// The one to blame for a row's time.
    [[nodiscard]] std::size_t column() const { return month_.value_or(year_.value_or(day_.value_or(0))); }
    /// Whether the row has something like a time, sound or not.
    [[nodiscard]] bool isDated(const InputRow& row) const;
    /// Rejects a row whose time cannot be read.
    [[nodiscard]] Due of(const InputRow& row) const;

    [[nodiscard]] std::optional<Date> baseDate() const { return baseDate_; }

private:
    void findColumns(const TableReader& reader);
    void readPeriodsAcross(const TableReader& reader);
    void choosePeriod(const TableReader& reader);
    [[nodiscard]] bool isBaseDate(const TableReader& reader, std::size_t dates) const;

    std::vector<std::size_t> all_;
    std::vector<std::size_t> dates_;
    std::optional<std::size_t> period_;
    std::optional<std::size_t> day_;
    std::optional<std::size_t> month_;
    std::optional<std::size_t> year_;
    std::map<std::size_t, Due> across_;
    std::optional<Date> baseDate_;
};

/// Whether it is headed as the date of a valuation, and not of a payment.
bool isHeadedAsBaseDate(const Heading& heading);

} // namespace vertice
