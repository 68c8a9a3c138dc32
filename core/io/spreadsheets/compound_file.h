#pragma once

#include "core/base/error.h"
#include <QtEndian>
#include <optional>
#include <string_view>

namespace vertice {

// Microsoft's compound file: a small file system, with its sectors chained as in a FAT.

/// Every read of such a file goes through this, which throws InputError past its end.
std::string_view bytesAt(std::string_view bytes, std::size_t offset, std::size_t count);

template <class Number>
Number littleEndianAt(std::string_view bytes, std::size_t offset) {
    return qFromLittleEndian<Number>(bytesAt(bytes, offset, sizeof(Number)).data());
}

/// Nothing if there is no stream of this name, which must be ASCII.
std::optional<std::string> streamOfCompoundFile(std::string_view file, std::string_view name);

} // namespace vertice
