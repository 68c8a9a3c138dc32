#include "core/files/zip.h"

#include "core/base/error.h"
#include <QtEndian>
#include <algorithm>
#include <zip.h>

namespace vertice {
namespace {

Text damagedZip() {
    return Text::tr("The zip is damaged or cut short.");
}

/// A stub may or may not be counted in the offsets. Where it is not, the directory lies later than they say.
std::string_view withoutStub(std::string_view bytes) {
    constexpr std::size_t endRecordBytes = 22;
    const std::size_t end = bytes.rfind("PK\x05\x06");
    require(end != std::string_view::npos && end + endRecordBytes <= bytes.size(), damagedZip());
    const std::size_t claimed = std::size_t{qFromLittleEndian<quint32>(&bytes[end + 12])} +
                                qFromLittleEndian<quint32>(&bytes[end + 16]);
    return bytes.starts_with("MZ") && claimed < end ? bytes.substr(end - claimed) : bytes;
}

} // namespace

bool isZip(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06") ||
           (bytes.starts_with("MZ") && bytes.find("PK\x03\x04") != std::string_view::npos);
}

Zip::Zip(std::string_view bytes) {
    bytes = withoutStub(bytes);
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    zip_t* opened = source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr);
    if (opened == nullptr) {
        zip_source_free(source);
        throw InputError(damagedZip());
    }
    archive_ = {opened, zip_discard};
    for (zip_int64_t i = 0; i < zip_get_num_entries(opened, 0); ++i) {
        zip_stat_t entry;
        require(zip_stat_index(opened, static_cast<zip_uint64_t>(i), 0, &entry) == 0 && entry.name != nullptr,
                damagedZip());
        std::string path = entry.name;
        std::ranges::replace(path, '\\', '/'); // as some of Windows' own tools write it
        if (!path.ends_with('/'))
            members_.push_back({std::move(path), entry.size, entry.index});
    }
}

const Zip::Member* Zip::find(std::string_view path) const {
    const auto found = std::ranges::find(members_, path, &Member::path);
    return found == members_.end() ? nullptr : &*found;
}

ByteSource Zip::open(const Member& member) const {
    zip_file_t* opened = zip_fopen_index(archive_.get(), member.index, 0);
    require(opened != nullptr, Text::tr("%1 is damaged, or has a password.").arg(member.path));
    const std::shared_ptr<zip_file_t> file{opened,
                                           [archive = archive_](zip_file_t* done) { zip_fclose(done); }};
    return [file, left = member.size](std::span<char> buffer) mutable {
        const zip_int64_t count = zip_fread(file.get(), buffer.data(), buffer.size());
        require(count >= 0 && static_cast<std::size_t>(count) <= left, damagedZip());
        left -= static_cast<std::size_t>(count);
        return static_cast<std::size_t>(count);
    };
}

void spend(std::size_t size, std::size_t& unpackable) {
    require(size <= unpackable, Text::tr("It unpacks to more than the limit of 512 MB."));
    unpackable -= size;
}

} // namespace vertice
