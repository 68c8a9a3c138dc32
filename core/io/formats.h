#pragma once

#include "core/io/import.h"

namespace vertice {

/// One file on its way through a reader.
struct InputFile {
    std::string name;
    std::string_view bytes;
    const ImportOptions& options;
    Detection& found;
    std::size_t& unpackable; ///< the bytes that its archives may still unpack
    int depth = 0;           ///< of the archives around it

    /// Notes the encoding that it found.
    [[nodiscard]] std::string text() const;
};

/// By the options, or else by the content.
FileFormat formatOf(std::string_view bytes, const ImportOptions& options = {});

/// With the file's name in every message.
Import readAny(const InputFile& file);

} // namespace vertice
