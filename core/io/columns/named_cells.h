#pragma once

#include "core/io/columns/table_reader.h"

#include <QString>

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

/// The index of each row, or else of the whole file by its title or the options' curve.
class IndexColumn {
public:
    explicit IndexColumn(const TableReader& reader)
        : IndexColumn(reader, reader.header().firstOf({Field::IndexName, Field::CurveName})) {}
    IndexColumn(const TableReader& reader, std::optional<std::size_t> column)
        : column_(column), whole_(reader.header().titles.index) {
        if (!whole_ && reader.options().curve)
            whole_ = indexOf(*reader.options().curve);
    }

    Index in(const TableReader::Row& row) { return column_ ? cells_.in(row, *column_) : ofFile(); }

    [[nodiscard]] bool hasOneOfFile() const { return whole_.has_value(); }
    [[nodiscard]] Index ofFile() const {
        if (!whole_)
            throw Doubt(Topic::Curve,
                        Text::tr("The file names no index, so say which curve discounts its flows."));
        return *whole_;
    }

    static Text unknown() { return Text::tr("“%2” is an unknown index: use %1").arg(codesOf<Index>()); }

private:
    std::optional<std::size_t> column_;
    std::optional<Index> whole_;
    NamedCells<Index> cells_{indexNamed, unknown()};
};

/// One spelling for each name, the first, whatever the case, accents and spaces of the others.
class Names {
public:
    /// From 0, in order of appearance.
    std::size_t numberOf(std::string_view text) {
        if (const auto known = bySpelling_.find(text); known != bySpelling_.end())
            return known->second;
        const auto [named, isNew] = byKey_.try_emplace(nameKey(text), all_.size());
        if (isNew)
            all_.push_back(QString::fromUtf8(text.data(), std::ssize(text)).simplified().toStdString());
        return bySpelling_[std::string(text)] = named->second;
    }

    std::string spelling(std::string_view text) { return all_[numberOf(text)]; }
    [[nodiscard]] const std::vector<std::string>& all() const { return all_; }

private:
    std::map<std::string, std::size_t, std::less<>> bySpelling_;
    std::map<std::string, std::size_t> byKey_;
    std::vector<std::string> all_;
};

} // namespace vertice
