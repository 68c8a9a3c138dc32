#include "core/io/table.h"

#include "core/base/error.h"

namespace vertice {

const Column* Table::column(std::string_view columnName) const {
    const auto found = std::ranges::find(columns, columnName, &Column::name);
    return found == columns.end() ? nullptr : &*found;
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
