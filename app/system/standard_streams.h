#pragma once

namespace vertice {

/// Makes std::cout and std::cerr behave on Windows as they do elsewhere: a console shows every letter whatever
/// its code page, and a file or a pipe gets the bytes of UTF-8 unchanged.
void useUtf8Streams();

} // namespace vertice
