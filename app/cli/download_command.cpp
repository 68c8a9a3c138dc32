#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "core/files/files.h"
#include "core/io/download/month_ends.h"
#include "core/tables/localised.h"
#include <QDate>

namespace vertice::cli {

Action declareDownload(const OptionGroup& options) {
    struct Given {
        Inputs inputs;
        DownloadOptions download{.folder = defaultDownloadFolder()};
        std::optional<Date> from;
        std::optional<Date> to;
    };
    const auto given = std::make_shared<Given>();
    DownloadOptions& download = given->download;
    options.files(given->inputs.files, "A study or quotes, whose months are not fetched");
    options.value("--from", "MONTH", "The first month; default: as --to", given->from, toFirstDate);
    options.value("--to", "MONTH", "The last; default: last month", given->to, toLastDate);
    options.value("--into", "DIR", "Default: the user's cache folder", download.folder,
                  [](const std::string& text) { return toPath(QString::fromStdString(text)); });
    options.value("--b3", "URL", "B3's address, with {file} for the file's name", download.b3, std::identity{});
    options.value("--anbima", "URL", "ANBIMA's", download.anbima, std::identity{});
    options.value("--susep", "URL",
                  "SUSEP's, with {year} too; empty for none, as when only the other two are given",
                  download.susep, std::identity{});
    options.value("--timeout", "SECONDS", "Without an answer; default: 30", download.patience,
                  [](const std::string& text) {
                      return std::chrono::milliseconds{
                          std::lround(1000 * std::clamp(toNumber(text), 0.0, 1e6))};
                  });
    options.value("--retries", "N", "Default: 2", download.retries, toInteger);
    return [given] {
        const Date today = fromQDate(QDate::currentDate());
        const Month to = given->to ? monthOf(*given->to) : monthOf(today) - std::chrono::months{1};
        const Study study = given->inputs.files.empty() ? Study{} : given->inputs.load().study;
        return describeDownloads(
            fetchMonthEnds(missingMonths(study.market(), given->from ? monthOf(*given->from) : to, to, today,
                                         !given->download.susepAddress().empty()),
                           given->download, progressOnConsole()));
    };
}

} // namespace vertice::cli
