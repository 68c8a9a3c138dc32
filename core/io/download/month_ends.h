#pragma once

#include "core/base/monitor.h"
#include "core/market/market.h"
#include "core/tables/table.h"
#include <filesystem>

namespace vertice {

// Fetching the publishers' files for month ends. Nothing here runs unless the user asks.

enum class Publication { ReferenceRates, PriceReport, Bonds, AnbimaCurves, SusepCurves };
const Choices<Publication>& choicesOf(Publication);

struct DownloadOptions {
    /// In each address, {file} stands for the file's name.
    std::string b3 = "https://www.b3.com.br/pesquisapregao/download?filelist={file},";
    std::string anbima = "https://www.anbima.com.br/informacoes/merc-sec/arqs/{file}";
    std::filesystem::path folder; ///< a sound file that is here already is not fetched again
    std::chrono::milliseconds patience{30'000};
    int retries = 2;
    std::chrono::milliseconds firstPause{500}; ///< before a retry; each is twice the last
    /// Of the month's official curves, with {year} too. Empty is none.
    std::optional<std::string> susep;

    /// By default SUSEP's own; but none if the other two were changed, since then those are the only servers
    /// meant.
    [[nodiscard]] std::string susepAddress() const;
    void validate() const;
};

/// The user's own cache folder.
std::filesystem::path defaultDownloadFolder();

enum class FetchStatus { Downloaded, Cached, Unavailable, Failed };
const Choices<FetchStatus>& choicesOf(FetchStatus);

struct Fetched {
    Publication publication = Publication::ReferenceRates;
    Date date;
    FetchStatus status = FetchStatus::Failed;
    std::filesystem::path file; ///< empty unless it is there
    Text note;
};

/// Those of the period whose last business day is before `today`, and which `loaded` lacks.
std::vector<Month> missingMonths(const Market& loaded, Month from, Month to, Date today);
/// With `wantsOfficial`, also those that have their rates and lack the official curves, which come days later.
std::vector<Month> missingMonths(const Market& loaded, Month from, Month to, Date today, bool wantsOfficial);

/// Each month's three files of quotes, and its two of official curves. A day for which B3 has no data gives way
/// to the trading day before. A file is only kept once it has been read and found to be of its date.
std::vector<Fetched> fetchMonthEnds(std::span<const Month> months, const DownloadOptions& options,
                                    const Monitor& monitor = {});

/// `downloads`.
Results describeDownloads(const std::vector<Fetched>& fetched);

} // namespace vertice
