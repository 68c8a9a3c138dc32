#include "app/cli/console.h"

#include "core/base/error.h"
#include "core/tables/localised.h"

#include <iostream>
#include <mutex>

namespace vertice::cli {

void print(std::string_view text) {
    if (!(std::cout << text << std::flush))
        throw Error(Text::tr("Cannot write to standard output."));
}

std::string withOptions(const Text& text) {
    std::string options;
    for (const std::string& option : text.options())
        options += (options.empty() ? "" : ", ") + option;
    return localised(text).toStdString() + (options.empty() ? "" : " (" + options + ')');
}

void complain(const Text& line) {
    std::cerr << withOptions(line) + '\n';
}

void warn(const Warnings& warnings) {
    for (const Text& warning : warnings)
        complain(Text::tr("warning: %1").arg(warning));
}

Monitor progressOnConsole() {
    using Clock = std::chrono::steady_clock;
    struct Last {
        std::mutex mutex;
        Clock::time_point time = Clock::now();
    };
    return {.advanced = [last = std::make_shared<Last>()](std::size_t done, std::size_t total) {
        const std::scoped_lock lock{last->mutex};
        if (Clock::now() - last->time > std::chrono::seconds{3}) {
            last->time = Clock::now();
            complain(Text::tr("%1 of %2 done").arg(done).arg(total));
        }
    }};
}

} // namespace vertice::cli
