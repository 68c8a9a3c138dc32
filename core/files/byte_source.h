#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace vertice {

/// Fills the buffer with a file's next bytes and returns their count; 0 at its end.
using ByteSource = std::function<std::size_t(std::span<char> buffer)>;

/// `bytes` must outlive it.
ByteSource sourceOf(std::string_view bytes);

/// Refuses a file as soon as it passes a limit, so that an endless line is never held whole. `expected` is its
/// size, if that is known.
std::string readAll(const ByteSource& source, std::size_t expected);

} // namespace vertice
