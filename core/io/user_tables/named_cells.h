#pragma once

#include "core/io/user_tables/table_reader.h"

namespace vertice {

/// A column of a few names that come again and again, each of which is looked up once.
template <class Value>
class NamedCells {
public:
    using LookUp = std::optional<Value> (*)(std::string_view name);

    /// `unknown` takes the cell's text as its last value.
    NamedCells(LookUp lookUp, Text unknown) : lookUp_(lookUp), unknown_(std::move(unknown)) {}

    Value in(const TableReader::Row& row, std::size_t column) {
        auto known = known_.find(row.text(column));
        if (known == known_.end())
            known = known_.emplace(row.text(column), lookUp_(row.text(column))).first;
        if (!known->second)
            row.rejectAs(column, unknown_);
        return *known->second;
    }

private:
    LookUp lookUp_;
    Text unknown_;
    std::map<std::string, std::optional<Value>, std::less<>> known_;
};

/// The index of each row, or else of the whole file by the options' curve.
class IndexColumn {
public:
    explicit IndexColumn(const TableReader& reader)
        : column_(reader.header().firstOf({Field::IndexName, Field::CurveName})),
          given_(reader.options().curve) {}

    Index in(const TableReader::Row& row) {
        if (column_)
            return cells_.in(row, *column_);
        if (!given_)
            throw Doubt(Topic::Curve,
                        Text::tr("The file names no index, so say which curve discounts its flows."));
        return indexOf(*given_);
    }

private:
    std::optional<std::size_t> column_;
    std::optional<CurveId> given_;
    NamedCells<Index> cells_{indexNamed, Text::tr("“%2” is an unknown index: use %1").arg(codesOf<Index>())};
};

} // namespace vertice
