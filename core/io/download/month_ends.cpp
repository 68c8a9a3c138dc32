#include "core/io/download/month_ends.h"

#include "core/files/files.h"
#include "core/files/system_files.h"
#include "core/files/zip.h"
#include "core/io/download/http.h"
#include "core/io/import.h"
#include "core/time/calendar.h"
#include <QDir>
#include <QUrl>

namespace vertice {
namespace {

constexpr std::string_view placeholder = "{file}";
constexpr std::string_view yearPlaceholder = "{year}";

std::string fileNameOf(Publication publication, Date date) {
    std::string digits = toIso(date).substr(2);
    std::erase(digits, '-');
    if (publication == Publication::AnbimaCurves)
        return "curvazero_" + toIso(date).substr(0, 2) + digits.substr(0, 4) + ".txt";
    if (publication == Publication::SusepCurves)
        return "resultados_divulgacao_" + toIso(date).substr(0, 2) + digits + ".txt";
    if (publication == Publication::Bonds)
        return "ms" + digits + ".txt";
    return publication == Publication::PriceReport ? "PR" + digits + ".zip" : "TS" + digits + ".ex_";
}

bool isOfficial(Publication publication) {
    return publication == Publication::AnbimaCurves || publication == Publication::SusepCurves;
}

std::string addressOf(Publication publication, const DownloadOptions& options) {
    if (isOfficial(publication))
        return options.susepAddress();
    return publication == Publication::Bonds ? options.anbima : options.b3;
}

Text whyUnavailable(Publication publication) {
    if (isOfficial(publication))
        return Text::tr("SUSEP has not published it under this name, or not yet.");
    return publication == Publication::Bonds ? Text::tr("ANBIMA keeps only its last few days.")
                                             : Text::tr("B3 has no data for this day.");
}

bool isEmptyZip(std::string_view bytes) {
    return isZip(bytes) && Zip{bytes}.members().empty();
}

/// Throws InputError for an error page, a damaged file, or another day's.
void requireDataOf(Publication publication, Date date, const std::string& name, std::string_view bytes) {
    const Source read = importBytes(name, bytes, {.skipBadRows = true}).source;
    if (isOfficial(publication))
        require(
            std::ranges::any_of(
                read.official, [date](const OfficialCurve& one) { return monthOf(one.date) == monthOf(date); }),
            Text::tr("%1 has no curve of the month of %2.").arg(name).arg(date));
    else
        require(std::ranges::count(read.quotes, date, &Quote::date) > 0,
                Text::tr("%1 has no quotes of %2.").arg(name).arg(date));
}

/// A file that is there may still be empty or cut short, if a disk filled up or someone else put it there.
bool isCached(const std::filesystem::path& file, Publication publication, Date date) try {
    requireDataOf(publication, date, nameOfFile(file), readFile(file));
    return true;
} catch (const InputError&) {
    return false;
}

class Fetcher {
public:
    Fetcher(const DownloadOptions& options, Monitor monitor)
        : options_(options), monitor_(std::move(monitor)) {}

    Fetched fetch(Publication publication, Date date) {
        const std::string name = fileNameOf(publication, date);
        const std::filesystem::path file = options_.folder / name;
        if (isCached(file, publication, date))
            return {publication, date, FetchStatus::Cached, file};

        std::string address = addressOf(publication, options_);
        int& failuresInARow =
            failures_[isOfficial(publication) ? 2
                                              : static_cast<std::size_t>(publication == Publication::Bonds)];
        Fetched fetched{publication,
                        date,
                        FetchStatus::Failed,
                        {},
                        Text::tr("Not tried, because this server keeps failing.")};
        if (failuresInARow >= 3)
            return fetched;
        address.replace(address.find(placeholder), placeholder.size(), name);
        if (const std::size_t year = address.find(yearPlaceholder); year != std::string::npos)
            address.replace(year, yearPlaceholder.size(), toIso(date).substr(0, 4));
        for (int attempt = 0; attempt <= options_.retries && fetched.status == FetchStatus::Failed; ++attempt) {
            if (attempt > 0)
                waitFor(options_.firstPause * (1 << (attempt - 1)), monitor_);
            keep(httpGet(address, options_.patience, monitor_), file, fetched);
        }
        failuresInARow = fetched.status == FetchStatus::Failed ? failuresInARow + 1 : 0;
        return fetched;
    }

private:
    static void keep(const Answer& answer, const std::filesystem::path& file, Fetched& fetched) {
        fetched.note = answer.failure;
        if (answer.kind == Answer::Kind::Failed)
            return;
        try {
            if (answer.kind == Answer::Kind::NotFound || isEmptyZip(answer.body)) {
                fetched.status = FetchStatus::Unavailable;
                fetched.note = whyUnavailable(fetched.publication);
                return;
            }
            requireDataOf(fetched.publication, fetched.date, nameOfFile(file), answer.body);
        } catch (const InputError& error) {
            fetched.note = error.text();
            return;
        }
        writeAtomically(file, answer.body);
        fetched.status = FetchStatus::Downloaded;
        fetched.file = file;
    }

    const DownloadOptions& options_;
    Monitor monitor_;
    std::array<int, 3> failures_{}; ///< by publisher
};

} // namespace

const Choices<Publication>& choicesOf(Publication) {
    static const Choices<Publication> all{
        {Publication::ReferenceRates, "reference-rates", Text::tr("B3's reference rates")},
        {Publication::PriceReport, "price-report", Text::tr("B3's price report")},
        {Publication::Bonds, "bonds", Text::tr("ANBIMA's bonds")},
        {Publication::AnbimaCurves, "anbima-curves", Text::tr("The official fixed-rate and IPCA curves")},
        {Publication::SusepCurves, "susep-curves", Text::tr("The official IGP-M, TR and dollar curves")}};
    return all;
}

const Choices<FetchStatus>& choicesOf(FetchStatus) {
    static const Choices<FetchStatus> all{{FetchStatus::Downloaded, "downloaded", Text::tr("Downloaded")},
                                          {FetchStatus::Cached, "cached", Text::tr("Already here")},
                                          {FetchStatus::Unavailable, "unavailable", Text::tr("Not available")},
                                          {FetchStatus::Failed, "failed", Text::tr("Failed")}};
    return all;
}

std::string DownloadOptions::susepAddress() const {
    const DownloadOptions usual;
    return susep.value_or(
        b3 == usual.b3 && anbima == usual.anbima
            ? "https://www.gov.br/susep/pt-br/arquivos/arquivos-ettj/{year}/{file}/@@download/file"
            : "");
}

void DownloadOptions::validate() const {
    for (const std::string& address : {b3, anbima, susepAddress().empty() ? b3 : susepAddress()})
        require(
            (address.starts_with("https://") || address.starts_with("http://")) &&
                address.find(placeholder) != std::string::npos,
            Text::tr("“%1” must start with http:// or https://, and have {file} where the file's name goes.")
                .arg(address));
    require(retries >= 0 && retries <= 8, Text::tr("The retries must be from 0 to 8."));
    require(patience.count() > 0 && patience <= std::chrono::hours{1},
            Text::tr("The time-out must be positive, and at most an hour."));
}

std::filesystem::path defaultDownloadFolder() {
    return userCacheFolder() / "downloads";
}

std::vector<Month> missingMonths(const Market& loaded, Month from, Month to, Date today) {
    return missingMonths(loaded, from, to, today, false);
}

std::vector<Month> missingMonths(const Market& loaded, Month from, Month to, Date today, bool wantsOfficial) {
    require(from <= to, Text::tr("The period ends before it starts."));
    require(from.year() >= std::chrono::year{2000}, Text::tr("The publishers' files start in 2000."));
    std::vector<Month> months;
    for (Month month = from; month <= to; month += std::chrono::months{1}) {
        const Calendar& calendar = Calendar::inForceOn(lastDayOf(month));
        const Date last = calendar.lastBusinessDay(month);
        if (last >= today)
            break;
        // Only B3's full table has the IGP-M coupon, so with that curve the month's rates are all there.
        if (loaded.book(Basis::Rates)
                .dates(CurveId::Igpm, Frequency::Monthly, {last - std::chrono::days{4}, last})
                .empty() ||
            (wantsOfficial && loaded.officialIn(CurveId::Pre, month) == nullptr))
            months.push_back(month);
    }
    return months;
}

std::vector<Fetched> fetchMonthEnds(std::span<const Month> months, const DownloadOptions& options,
                                    const Monitor& monitor) {
    options.validate();
    if (!QDir{}.mkpath(fromPath(options.folder)))
        throw cannotWrite(options.folder, Text::tr("the folder cannot be made"));

    Fetcher fetcher{options, monitor.quiet()};
    std::vector<Fetched> all;
    const auto note = [&](Fetched fetched) {
        all.push_back(std::move(fetched));
        monitor.report(all.size(), (options.susepAddress().empty() ? 3 : 5) * months.size());
    };
    for (const Month month : months) {
        const Calendar& calendar = Calendar::inForceOn(lastDayOf(month));
        const Date last = calendar.lastBusinessDay(month);
        // A failure is no proof that the day has no data, so only an empty answer steps back.
        Fetched rates = fetcher.fetch(Publication::ReferenceRates, last);
        for (int back = 1; back <= 3 && rates.status == FetchStatus::Unavailable; ++back) {
            Date earlier = rates.date - std::chrono::days{1};
            while (!calendar.isBusinessDay(earlier))
                earlier -= std::chrono::days{1};
            rates = fetcher.fetch(Publication::ReferenceRates, earlier);
        }
        if (rates.status == FetchStatus::Unavailable)
            rates.date = last;
        else if (rates.date != last && !rates.file.empty())
            rates.note = Text::tr("B3 has no data for %1.").arg(last);
        note(rates);
        note(fetcher.fetch(Publication::PriceReport, rates.date));
        note(fetcher.fetch(Publication::Bonds, rates.date));
        if (!options.susepAddress().empty()) {
            note(fetcher.fetch(Publication::AnbimaCurves, last));
            Fetched others = fetcher.fetch(Publication::SusepCurves, last);
            if (others.status == FetchStatus::Unavailable && rates.date != last) // the last day with a session
                others = fetcher.fetch(Publication::SusepCurves, rates.date);
            note(others);
        }
    }
    return all;
}

Results describeDownloads(const std::vector<Fetched>& fetched) {
    Results results{
        {TableOf{"downloads", Text::tr("Downloads"), fetched}
             .add("date", Text::tr("Date"), &Fetched::date)
             .add("publication", Text::tr("Publication"), &Fetched::publication)
             .add("status", Text::tr("Status"), &Fetched::status)
             .add("file", Text::tr("File"), [](const Fetched& one) { return fromPath(one.file).toStdString(); })
             .add("note", Text::tr("Note"), &Fetched::note)
             .done()}};
    for (const Fetched& one : fetched) {
        results.failed = results.failed || one.status == FetchStatus::Failed;
        if (one.file.empty())
            results.warnings.push_back(
                Text::tr("%1 of %2: %3").arg(nameOf(one.publication)).arg(one.date).arg(one.note));
    }
    if (fetched.empty())
        results.conclusion = Text::tr("No month end of this period is missing. A month is fetched once its "
                                      "last business day has passed.");
    return results;
}

} // namespace vertice
