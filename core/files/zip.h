#pragma once

#include "core/files/byte_source.h"
#include <memory>
#include <vector>

struct zip;

namespace vertice {

/// Also behind the stub of a self-extracting program, which is never run.
bool isZip(std::string_view bytes);

/// A zip in memory, which must outlive it. Every function throws InputError if it is damaged.
class Zip {
public:
    struct Member {
        std::string path;
        std::size_t size = 0; ///< unpacked, as it claims; no more is ever read
        std::size_t index = 0;
    };

    explicit Zip(std::string_view bytes);

    /// Its files, without folders.
    [[nodiscard]] const std::vector<Member>& members() const { return members_; }
    /// Null if there is none.
    [[nodiscard]] const Member* find(std::string_view path) const;

    [[nodiscard]] ByteSource open(const Member& member) const;

private:
    std::shared_ptr<zip> archive_;
    std::vector<Member> members_;
};

/// Takes `size` from what may still be unpacked, or throws InputError.
void spend(std::size_t size, std::size_t& unpackable);

} // namespace vertice
