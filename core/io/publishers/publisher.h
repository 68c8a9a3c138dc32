#pragma once

#include "core/files/sheet.h"
#include "core/io/columns/fields.h"
#include "core/io/contents/input_file.h"
#include "core/io/spelling/number_spelling.h"

namespace vertice {

// A publisher's reader only picks the cells out of its layout and lays them out as a user's table would be.
// From there they face the same checks, and are reported by their own lines.

/// Whether the first lines have these words, in UTF-8, UTF-16 or Latin-1 alike. They must be ASCII.
bool opensWith(std::string_view bytes, std::string_view words, std::size_t within = 600);

/// A sheet with these headings on line 0.
Sheet headed(std::initializer_list<std::string_view> headings);

/// The columns of the first row that has every one of these folded keys, with that row. Throws InputError.
std::pair<std::size_t, std::vector<std::size_t>> findColumns(const Sheet& sheet,
                                                             std::initializer_list<std::string_view> keys);

/// Throws InputError if the row stops before the header's last column, as in a download that was cut short.
void requireWholeRow(const Sheet& sheet, std::size_t row, std::size_t header);

/// Dates start with the day, and rates are in percent unless `unit` says otherwise.
Import readLaidOut(const Sheet& table, const InputFile& file, DecimalMark mark,
                   std::optional<Listing> listing = {}, RateUnit unit = RateUnit::Percent);

} // namespace vertice
