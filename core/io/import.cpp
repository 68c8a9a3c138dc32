#include "core/io/import.h"

#include "core/files/files.h"
#include "core/io/formats.h"
#include <future>

namespace vertice {

Import importBytes(const std::string& name, std::string_view bytes, const ImportOptions& options,
                   Detection* found) {
    // Hashing a large file takes a quarter as long as reading it, so the two go side by side.
    std::future<std::string> hash =
        std::async(bytes.size() > 1'000'000 ? std::launch::async : std::launch::deferred, sha256Of, bytes);
    Detection unwanted;
    std::size_t unpackable = maxFileBytes;
    Import imported = readAny({name, bytes, options, found != nullptr ? *found : unwanted, unpackable});
    imported.source.name = name;
    imported.source.sha256 = hash.get();
    return imported;
}

} // namespace vertice
