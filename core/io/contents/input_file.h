#pragma once

#include "core/io/contents/contents.h"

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

} // namespace vertice
