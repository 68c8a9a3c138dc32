#include "ui/pages/start/checklists.h"

namespace vertice::ui {
namespace {

using Status = Checklist::Status;
using Step = Checklist::Step;

Status doneIf(bool isDone, bool isPossible = true) {
    if (isDone)
        return Status::Done;
    return isPossible ? Status::Missing : Status::Waiting;
}

/// The study cannot know what has been looked at, so the report stands for the steps before it.
Status readyIf(bool isPossible, bool isReported = false) {
    if (!isPossible)
        return Status::Waiting;
    return isReported ? Status::Done : Status::Ready;
}

void append(Text& list, const Text& item) {
    list = list.empty() ? item : Text::tr("%1; %2").arg(list).arg(item);
}

class Lister {
public:
    Lister(const Document& document, const Shell& shell)
        : document_(document), study_(document.study()), shell_(shell) {}

    [[nodiscard]] Checklist curves() const {
        const bool hasDates = !document_.dates().empty();
        const bool isReported = hasReportOfDate();
        return {Text::tr("Estimate the month's curves"),
                Text::tr("From B3's or ANBIMA's files to the curves and their report"),
                {quotes(),
                 monthEnds(),
                 {Text::tr("Check the fit"),
                  Text::tr("Compare the curve with the day's quotes, and exclude any that is wrong."),
                  readyIf(hasDates, isReported), show(Text::tr("See the curve"), "curve")},
                 {Text::tr("Check the long end"),
                  Text::tr("See whether the long rates moved more than the market did."),
                  readyIf(hasDates, isReported), show(Text::tr("See the history"), "history")},
                 {Text::tr("Write the report"),
                  isReported ? Text::tr("That of %1 has been written.").arg(*document_.date())
                             : Text::tr("A PDF, a workbook, or the table of rates up to 120 years."),
                  doneIf(isReported, hasDates), run(Text::tr("Report…"), Command::Report)},
                 saving()}};
    }

    [[nodiscard]] Checklist adequacy() const {
        const Closing& closing = study_.closing();
        const bool hasFlows = !closing.liabilities.empty();
        const Step discount = discountCurves();
        const bool isValued = discount.status == Status::Done;
        return {
            Text::tr("Close the adequacy test"),
            Text::tr("From your flows to the verdict, the PCC and the report to sign"),
            {flows(),
             discount,
             carryingAmounts(),
             {Text::tr("Read the verdict, and close"),
              closing.isClosed()
                  ? Text::tr("The closing of %1 is closed. “New closing…”, on that page, starts the next.")
                        .arg(closing.baseDate.value())
                  : Text::tr("Check the base date and the warnings. Closing, at the top of that "
                             "page, freezes the figures."),
              doneIf(closing.isClosed(), isValued), show(Text::tr("See the test"), "liabilities", "test")},
             {Text::tr("Write the report to sign"),
              closing.reported
                  ? Text::tr("It has been written, and the study keeps its figures.")
                  : Text::tr("A PDF, and a workbook with live formulas. Until you close, it is a draft."),
              doneIf(hasFlows && closing.reported, isValued), run(Text::tr("Report…"), Command::ClosingReport)},
             saving()}};
    }

    [[nodiscard]] Checklist stress() const {
        const std::size_t positions = study_.stress().portfolio.size();
        const bool hasHistory = document_.quotedDays().size() > fewestChanges;
        const bool isReported =
            hasReportOfDate() && study_.presentation().reported->options.hasSection("risk") && positions > 0;
        const bool hasBook = positions > 0 || !study_.liabilities().empty();
        return {
            Text::tr("Stress a book"),
            Text::tr("Scenarios by hand, the VaR and its backtest"),
            {dailyHistory(),
             {Text::tr("Load the positions"),
              positions > 0 ? Text::tr("The portfolio has %1 {position|positions}.").arg(positions)
                            : Text::tr("A spreadsheet with the columns Instrument, Maturity and Quantity. You "
                                       "can also type them in Stress › Portfolio."),
              doneIf(positions > 0),
              positions > 0 ? show(Text::tr("See the portfolio"), "stress", "portfolio") : open()},
             {Text::tr("Shape a scenario"),
              Text::tr("Drag the curve, or take Basel's shocks and the worst moves of history."),
              readyIf(hasHistory, isReported), show(Text::tr("Open the editor"), "stress", "editor")},
             {Text::tr("Measure the VaR"),
              Text::tr("Of the portfolio, less the liabilities if the study has any."),
              readyIf(hasHistory && hasBook, isReported), show(Text::tr("See the VaR"), "stress", "var")},
             {Text::tr("Backtest it"), Text::tr("Count how often this book would have lost more than its VaR."),
              readyIf(hasHistory && hasBook, isReported),
              show(Text::tr("See the backtest"), "stress", "backtest")},
             {Text::tr("Write the report"),
              Text::tr("A PDF or a workbook, with the scenarios and the risk figures."),
              readyIf(hasHistory, isReported), run(Text::tr("Report…"), Command::RiskReport)}}};
    }

    [[nodiscard]] Checklist teaching() const {
        const std::size_t slides = study_.presentation().slides.size();
        return {
            Text::tr("Teach"),
            Text::tr("Lessons with live charts, and slides of any page"),
            {{Text::tr("Collect your slides"),
              slides > 0 ? Text::tr("The study has %1 {slide|slides}. Ctrl+B adds any view, with its sliders.")
                               .arg(slides)
                         : Text::tr("The lessons need no data. Set one up, or any other page, and press Ctrl+B "
                                    "to keep it as a slide."),
              doneIf(slides > 0), show(Text::tr("See the lessons"), "learn")},
             {Text::tr("Put them in order"), Text::tr("Give each a title and notes, move it or remove it."),
              readyIf(slides > 0), run(Text::tr("Slides…"), Command::EditSlides)},
             {Text::tr("Present"),
              Text::tr("F5 fills the screen. The arrows go through the slides, N shows the notes, and Esc "
                       "comes back."),
              readyIf(slides > 0), run(Text::tr("Start the slides"), Command::Present)},
             {Text::tr("Hand them out"), Text::tr("A PDF with a page for each slide."), readyIf(slides > 0),
              run(Text::tr("Export as PDF…"), Command::ExportSlides)},
             saving()}};
    }

private:
    [[nodiscard]] bool hasReportOfDate() const {
        const std::optional<Reported>& reported = study_.presentation().reported;
        return document_.date() && reported && reported->options.date == document_.date();
    }

    [[nodiscard]] Remedy open() const { return {Text::tr("Open files…"), shell_.chooseFiles}; }
    [[nodiscard]] Remedy run(const Text& label, Command command) const {
        return {label, [act = shell_.run, command] { act(command); }};
    }
    [[nodiscard]] Remedy show(const Text& label, std::string_view page, std::string_view tab = {}) const {
        return {label,
                [shell = shell_, page, tab] { tab.empty() ? shell.showPage(page) : shell.showTab(page, tab); }};
    }

    [[nodiscard]] Step quotes() const {
        Text loaded;
        for (const CurveId curve : study_.market().curves())
            if (const std::span<const Quote> all = study_.quotesFor(curve).of(curve); !all.empty())
                append(loaded, Text::tr("%1 up to %2").arg(nameOf(curve)).arg(all.back().date));
        return {Text::tr("Load the quotes"),
                loaded.empty() ? Text::tr("B3's or ANBIMA's files as they are published, or your own "
                                          "spreadsheet with a date, a term and a rate in each row.")
                               : loaded,
                doneIf(!loaded.empty()), open()};
    }

    /// Only the anchored method has a number that it needs.
    [[nodiscard]] Step monthEnds() const {
        const Method& method = document_.plan().method;
        const auto count =
            std::ssize(study_.quotesFor(document_.curve()).dates(document_.curve(), Frequency::Monthly));
        const bool isShort = method.anchored && !method.ufrPercent && count < method.anchorMonths;
        Text detail = Text::tr("%1: %2 month {end|ends}.").arg(nameOf(document_.curve())).arg(count);
        if (count == 0)
            detail = Text::tr("The long end rests on the month ends of the last three years.");
        else if (isShort)
            detail =
                Text::tr(
                    "%1 The long end averages %2, so the others would move it. You can go on without them.")
                    .arg(detail)
                    .arg(method.anchorMonths);
        return {Text::tr("Load the earlier months"), detail, doneIf(count > 0 && !isShort, count > 0),
                count > 0 && !isShort ? show(Text::tr("See the data"), "data") : open()};
    }

    [[nodiscard]] Step dailyHistory() const {
        constexpr std::size_t yearOfDays = 252;
        const std::vector<Position>& book = study_.stress().portfolio;
        Text loaded;
        Text lacking;
        bool isShort = false;
        for (const auto& [curve, code, name] : choicesOf(CurveId{})) {
            const std::vector<Date> days = study_.quotesFor(curve).dates(curve, Frequency::Daily);
            const bool isHeld = std::ranges::count(book, curve, &Position::curve) > 0;
            if (isHeld && days.empty())
                append(lacking, name);
            if (days.empty() || !(isHeld || book.empty()))
                continue;
            append(loaded, Text::tr("%1: %2 {date|dates} up to %3")
                               .arg(name)
                               .arg(static_cast<double>(days.size()), 0)
                               .arg(days.back()));
            isShort = isShort || days.size() < yearOfDays;
        }
        Text detail =
            isShort ? Text::tr("%1. A VaR needs at least a year of daily quotes.").arg(loaded) : loaded;
        if (!lacking.empty())
            detail = Text::tr("The positions need quotes that the study lacks: %1.").arg(lacking);
        else if (loaded.empty())
            detail = Text::tr("Some years of daily quotes of each curve that the book depends on.");
        return {Text::tr("Load a history of quotes"), detail,
                doneIf(!loaded.empty() && !isShort && lacking.empty()), open()};
    }

    [[nodiscard]] Step flows() const {
        const LiabilityOptions& liabilities = study_.liabilities();
        Text held;
        if (!liabilities.flows.empty())
            append(held, Text::tr("%1 {group|groups} of flows").arg(liabilities.flows.size()));
        if (const std::size_t count = liabilities.roster->participants.size(); count > 0)
            append(held, Text::tr("%1 {participant|participants}").arg(static_cast<double>(count), 0));
        if (!held.empty() && study_.closing().baseDate)
            append(held, Text::tr("base date %1").arg(*study_.closing().baseDate));
        return {Text::tr("Load the flows or the participants"),
                held.empty() ? Text::tr("Your own spreadsheet, with columns such as Group, Index, Year and "
                                        "Amount. Ctrl+V takes cells copied from Excel.")
                             : held,
                doneIf(!held.empty()), open()};
    }

    [[nodiscard]] bool hasCurveOn(CurveId curve, Date date) const {
        const CurveSource source = study_.liabilities().source;
        if (source != CurveSource::Fitted && study_.market().officialIn(curve, monthOf(date)) != nullptr)
            return true;
        return source != CurveSource::Official &&
               !study_.quotesFor(curve).dates(curve, Frequency::Daily, {date - longestClosure, date}).empty();
    }

    [[nodiscard]] Step discountCurves() const {
        const Closing& closing = study_.closing();
        Text found;
        Text lacking;
        for (const CurveId curve : closing.liabilities.curves())
            append(closing.isClosed() || (closing.baseDate && hasCurveOn(curve, *closing.baseDate)) ? found
                                                                                                    : lacking,
                   nameOf(curve));
        Text detail =
            Text::tr("Quotes or official coefficients of the base date, for each index of the flows.");
        if (!lacking.empty())
            detail = Text::tr("Missing on the base date: %1. Open its quotes or its official coefficients.")
                         .arg(lacking);
        else if (!found.empty())
            detail = Text::tr("The study has all that the flows need: %1.").arg(found);
        return {Text::tr("Load the discount curves"), detail, doneIf(lacking.empty() && !found.empty()),
                open()};
    }

    [[nodiscard]] Step carryingAmounts() const {
        const LiabilityOptions& liabilities = study_.liabilities();
        const auto hasAmount = [&liabilities](const std::string& group) {
            const auto books = liabilities.books.find(group);
            return books != liabilities.books.end() && !books->second.accounts.empty();
        };
        Text lacking;
        for (const FlowGroup& group : liabilities.flows)
            if (!liabilities.wholeCarrying && !hasAmount(group.name) && !hasAmount(group.within))
                append(lacking, Text::verbatim(group.name));
        Text detail = Text::tr("The provisions in the books, by group. Type them in the test's table, or open "
                               "a spreadsheet of them.");
        if (!lacking.empty())
            detail = Text::tr("Type or import them for: %1.").arg(lacking);
        else if (!liabilities.roster->participants.empty())
            detail = Text::tr("The participants' provisions are computed, unless you give those of the books.");
        else if (!liabilities.empty())
            detail = Text::tr("Every group has one.");
        return {Text::tr("Give the carrying amounts"), detail,
                doneIf(!liabilities.empty() && lacking.empty(), !liabilities.empty()),
                show(Text::tr("Enter the amounts"), "liabilities", "test")};
    }

    [[nodiscard]] Step saving() const {
        const bool isSaved = !document_.file().empty() && !document_.isModified();
        return {Text::tr("Save the study"),
                isSaved ? Text::tr("It is saved, and will open when you come back.")
                        : Text::tr("One file keeps the data, the settings and the slides."),
                doneIf(isSaved, document_.isModified()), run(Text::tr("Save"), Command::Save)};
    }

    const Document& document_;
    const Study& study_;
    const Shell& shell_;
};

} // namespace

std::vector<Checklist> checklistsOf(const Document& document, const Shell& shell) {
    const Lister lister{document, shell};
    return {lister.curves(), lister.adequacy(), lister.stress(), lister.teaching()};
}

} // namespace vertice::ui
