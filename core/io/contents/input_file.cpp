#include "core/io/contents/input_file.h"

namespace vertice {

std::string InputFile::text() const {
    DecodedText decoded = decodeText(bytes, options.encoding);
    found.encoding = decoded.encoding;
    return std::move(decoded.utf8);
}

} // namespace vertice
