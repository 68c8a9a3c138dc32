#include "core/tables/table.h"

#include "core/base/error.h"
#include "core/base/shared.h"
#include <set>

namespace vertice {

const Column* Table::column(std::string_view columnName) const {
    const auto found = std::ranges::find(columns, columnName, &Column::name);
    return found == columns.end() ? nullptr : &*found;
}

const Column& Table::at(std::string_view columnName) const {
    if (const Column* found = column(columnName))
        return *found;
    throw std::logic_error("the table " + name + " has no column " + std::string(columnName));
}

Table Table::with(const std::vector<std::string_view>& names) const {
    Table narrow = *this;
    narrow.columns.clear();
    for (const std::string_view wanted : names)
        narrow.columns.push_back(at(wanted));
    return narrow;
}

Table Table::without(const std::vector<std::string_view>& names) const {
    Table narrow = *this;
    for (const std::string_view unwanted : names)
        narrow.columns.erase(narrow.columns.begin() + (&narrow.at(unwanted) - narrow.columns.data()));
    return narrow;
}

Table Table::only(std::initializer_list<std::string_view> names) const {
    Table narrow = *this;
    narrow.columns.clear();
    for (const std::string_view wanted : names)
        if (const Column* found = column(wanted))
            narrow.columns.push_back(*found);
    return narrow;
}

Table Table::forExport() const {
    Table marked = *this;
    if (simulated)
        marked.columns.push_back({"origin", Text::tr("Origin"), {}, [](std::size_t) {
                                      return Cell{Label{"simulated", Text::tr("simulated")}};
                                  }});
    marked.simulated = false;
    return marked;
}

Table stacked(const std::string& key, const Text& heading, const std::vector<std::pair<Cell, Table>>& parts) {
    using Place = std::pair<std::size_t, std::size_t>;
    const Shared<std::vector<std::pair<Cell, Table>>> kept{parts};
    std::vector<Place> places;
    for (std::size_t part = 0; part < parts.size(); ++part)
        for (std::size_t row = 0; row < parts[part].second.rows; ++row)
            places.emplace_back(part, row);

    const Table& first = parts.at(0).second;
    TableOf stack{first.name, first.title, std::move(places)};
    stack.add(key, heading, [kept](Place place) { return (*kept)[place.first].first; });
    std::set<std::string> names{key};
    for (const auto& [label, part] : parts)
        for (const Column& column : part.columns)
            if (names.insert(column.name).second)
                stack.add(
                    column.name, column.heading,
                    [kept, name = column.name](Place place) {
                        const Column* own = (*kept)[place.first].second.column(name);
                        return own == nullptr ? Cell{} : own->cell(place.second);
                    },
                    column.digits);

    Table whole = stack.done();
    whole.isDetail = first.isDetail;
    whole.simulated = first.simulated;
    whole.plot = first.plot;
    if (whole.plot && parts.size() > 1)
        whole.plot->splitBy = key;
    return whole;
}

std::vector<PlotSeries> seriesOf(const Table& table) {
    const Plot& plot = table.plot.value();
    const Column* key = table.column(plot.splitBy);
    const auto nameAt = [key](std::size_t row) {
        const Cell cell = key == nullptr ? Cell{std::string{}} : key->cell(row);
        return std::holds_alternative<Label>(cell) ? std::get<Label>(cell).name
                                                   : Text::verbatim(std::get<std::string>(cell));
    };
    std::vector<PlotSeries> all;
    for (std::size_t first = 0, end = 0; first < table.rows; first = end) {
        const Text run = nameAt(first);
        while (end < table.rows && nameAt(end).english() == run.english())
            ++end;
        for (const std::string& name : plot.y) {
            const Column* y = &table.at(name);
            const Text both = plot.y.size() == 1 ? run : Text::tr("%1: %2").arg(run).arg(y->heading);
            all.push_back({key == nullptr ? y->heading : both, y, first, end,
                           plot.firstIsDots && name == plot.y.front()});
        }
    }
    return all;
}

const Table& Results::table(std::string_view name) const {
    std::string known;
    for (const Table& candidate : tables) {
        if (candidate.name == name)
            return candidate;
        known += (known.empty() ? "" : ", ") + candidate.name;
    }
    throw InputError(Text::tr("There is no table “%1”. The tables are: %2.").arg(std::string(name)).arg(known));
}

void Results::append(Results more) {
    std::ranges::move(more.tables, std::back_inserter(tables));
    std::ranges::move(more.warnings, std::back_inserter(warnings));
}

} // namespace vertice
