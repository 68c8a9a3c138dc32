#pragma once

#include "core/base/monitor.h"
#include "core/base/text.h"

namespace vertice {

/// What a server said. Only a `Failed` one is worth asking again.
struct Answer {
    enum class Kind { Body, NotFound, Failed };

    Kind kind = Kind::Failed;
    std::string body;
    Text failure;
};

/// Through the system's proxy, except to this machine. It gives up when nothing has come for `patience`, and
/// throws Cancelled. Needs a QCoreApplication.
Answer httpGet(const std::string& address, std::chrono::milliseconds patience, const Monitor& monitor);

/// Waits without ignoring a cancel.
void waitFor(std::chrono::milliseconds length, const Monitor& monitor);

} // namespace vertice
