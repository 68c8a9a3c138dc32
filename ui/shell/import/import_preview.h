#pragma once

#include "core/io/import.h"
#include "core/tables/table.h"

namespace vertice::ui {

/// How far a file can be read under some options.
struct ImportPreview {
    std::string raw;
    Detection found;
    std::vector<Table> tables; ///< while a doubt is open, as they would be under its likeliest answer
    Warnings warnings;
    std::optional<Text> obstacle;
    std::optional<Topic> doubt;
};

ImportPreview previewImport(const std::string& name, std::string_view bytes, const ImportOptions& options);

/// That of the user's locale.
DecimalMark usualDecimalMark();

} // namespace vertice::ui
