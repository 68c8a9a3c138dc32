#include "tests/support/zipped.h"

#include "core/files/files.h"
#include "tests/support/support.h"
#include <zip.h>

namespace vertice::test {

std::string zipped(const std::vector<std::pair<std::string, std::string>>& members) {
    if (members.empty()) // which the library will not write
        return std::string{"PK\x05\x06"} + std::string(18, '\0');
    const Scratch scratch;
    zip_t* archive = zip_open(scratch.path("z").c_str(), ZIP_CREATE, nullptr);
    for (const auto& [name, bytes] : members)
        zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
    REQUIRE(zip_close(archive) == 0);
    return readFile(scratch.path("z"));
}

} // namespace vertice::test
