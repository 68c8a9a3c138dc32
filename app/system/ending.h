#pragma once

namespace vertice {

/// Ends the program without waiting for any thread or running any destructor.
[[noreturn]] void endAtOnce(int status);

} // namespace vertice
