#include "core/io/user_tables/recognition.h"

#include "core/io/money/books_reader.h"
#include "core/io/money/flow_reader.h"
#include "core/io/money/meaning.h"
#include "core/io/money/pension_file.h"
#include "core/io/participants/basis_readers.h"
#include "core/io/participants/mortality_reader.h"
#include "core/io/participants/participant_reader.h"
#include "core/io/user_tables/market_reader.h"
#include "core/io/user_tables/quote_reader.h"
#include "core/io/user_tables/stress_reader.h"

namespace vertice {
namespace {

/// Those with the most particular columns come first.
constexpr std::array tableKinds{&pensionFlowTable, &participantTable,   &improvementTable, &assumptionTable,
                                &planTable,        &componentFlowTable, &mortalityTable,   &booksTable,
                                &scenarioTable,    &positionTable,      &bondTable,        &coefficientTable,
                                &momentTable,      &wideQuoteTable,     &longQuoteTable,   &longFlowTable,
                                &wideFlowTable};

/// Each column counts for the kinds that have a use for it, and the more so the fewer they are.
double evidenceFor(ImportKind kind, const Header& header) {
    const auto uses = [](ImportKind one, Field field) { return std::ranges::count(rolesOf(one), field) > 0; };
    double evidence = 0;
    for (const auto& column : header.columns)
        if (uses(kind, column.first))
            evidence +=
                1 / static_cast<double>(std::ranges::count_if(choicesOf(ImportKind{}), [&](const auto& one) {
                    return (one.value < ImportKind::Plans || one.value == kind) &&
                           uses(one.value, column.first);
                }));
    return evidence;
}

void decideKind(Recognised& found, std::optional<ImportKind> given) {
    const Header& header = found.header;
    double most = 0;
    for (const TableKind* kind : tableKinds) {
        const bool claims = kind->claims(header);
        // Two are variants that only apply where they claim to, and the small tables beside a roster share
        // their columns with too many others to be guessed at.
        const bool isSmall = kind->kind >= ImportKind::Plans && !given;
        if ((given && kind->kind != given) ||
            (!claims && (isSmall || kind == &pensionFlowTable || kind == &wideQuoteTable)))
            continue;
        const bool isWhole = (claims || given) && !kind->lacks(header);
        const double evidence =
            evidenceFor(kind->kind, header) + (claims && !kind->isLastResort ? 1 : 0) + (given ? 1 : 0);
        // A kind that any columns of numbers satisfy must not win over one that only lacks a column.
        if (isWhole && (!kind->isLastResort || evidence + 1 >= most)) {
            found.kind = kind;
            found.isWhole = true;
            return;
        }
        if (evidence > 0 && evidence > most - 1e-9) { // a tie goes to the commoner kind, which is the later
            most = evidence;
            found.kind = kind;
        }
    }
}

/// The first row of a run of names down the first column, of which at least `fewest` are of this sort.
std::optional<std::size_t> firstNamedRow(const Sheet& sheet, std::size_t fewest,
                                         bool (*names)(std::string_view)) {
    std::vector<std::size_t> named;
    for (std::size_t row = 1; row < sheet.rows(); ++row)
        if (names(sheet.at(row, 0)) && holdsOf(sheet.at(row, 1)) == Holds::Numbers)
            named.push_back(row);
    if (named.size() < fewest)
        return std::nullopt;
    std::size_t first = named.front();
    while (first > 1 && sheet.width(first - 1) > 1 &&
           (holdsOf(sheet.at(first - 1, 1)) == Holds::Numbers ||
            fieldNamed(sheet.at(first - 1, 0)) == Field::CompoundingName))
        --first;
    return first;
}

/// Beside provisions, columns may as well be dates, a gross and a net, or a balance and its movements.
bool headsGroups(const Sheet& sheet, std::size_t row) {
    std::size_t groups = 0;
    std::size_t likeGroups = 0;
    for (std::size_t column = 1; column < sheet.width(row); ++column) {
        const Meaning meaning = meaningOf(sheet.at(row, column));
        if (holdsOf(sheet.at(row, column)) != Holds::Words || meaning.helper || meaning.isVariant ||
            meaning.isAmount)
            return false;
        groups += meaning.isTotal ? 0 : 1;
        likeGroups += meaning.isGroup ? 1 : 0;
    }
    return groups > 1 || likeGroups > 0;
}

/// A date over a column of dates is one of them.
bool isRowOfData(const Heading& heading) {
    return heading.holds == Holds::Dates && holdsOf(heading.own()) == Holds::Dates;
}

bool namesCoefficient(std::string_view words) {
    const std::optional<Field> field = fieldNamed(words);
    return field >= Field::Beta0 && field <= Field::Lambda2;
}

} // namespace

Recognised recognise(const Sheet& sheet, const ImportOptions& options, const std::string& name) {
    Recognised best;
    std::size_t rowsOfData = 0;
    for (std::size_t row = 0; row < std::min(sheet.rows(), mostTitleRows) && rowsOfData < 8; ++row) {
        if (best.isSure() && (best.header.row + 1 != row || !headingsGoOn(sheet, row - 1)))
            break;
        Recognised found{Header::of(sheet, row, options.columns)};
        found.header.readTitles(sheet, options.dateOrder);
        found.header.titles.bond = found.header.titles.bond ? found.header.titles.bond : bondMentioned(name);
        if (std::ranges::none_of(found.header.headings, isRowOfData))
            decideKind(found, options.kind);
        else if (row > 0)
            continue;
        const bool goesOn = best.isWhole && best.header.row + 1 == row && headingsGoOn(sheet, row - 1);
        rowsOfData += best.isWhole && found.header.columns.empty() ? 1 : 0;
        if (row == 0 || found.rank() > best.rank() ||
            (goesOn && found.isWhole && found.kind->kind == best.kind->kind))
            best = std::move(found);
    }
    return best;
}

std::optional<Sheet> turnedOver(const Sheet& sheet) {
    constexpr std::size_t mostRows = 60;
    if (sheet.rows() > mostRows)
        return std::nullopt;
    const std::optional<std::size_t> coefficients = firstNamedRow(sheet, 4, namesCoefficient);
    const std::optional<std::size_t> first =
        coefficients ? coefficients : firstNamedRow(sheet, 2, namesProvision);
    if (!first || sheet.width(*first - 1) < 2 || holdsOf(sheet.at(*first - 1, 1)) == Holds::Numbers)
        return std::nullopt;

    if (!coefficients && !headsGroups(sheet, *first - 1))
        return std::nullopt;

    Sheet turned;
    std::size_t line = 1;
    for (std::size_t row = 0; row + 1 < *first; ++row) { // the titles stay as they are
        for (std::size_t column = 0; column < sheet.width(row); ++column)
            turned.addCell(sheet.at(row, column));
        turned.endRow(line++);
    }
    turned.addRow(line++, {sheet.at(*first - 1, 0)}); // and the corner joins them, since it may have a unit
    const bool isOfDates = holdsOf(sheet.at(*first - 1, 1)) == Holds::Dates;
    const Field across = coefficients ? Field::CurveName : Field::Group;
    for (std::size_t column = 0; column < sheet.width(*first - 1); ++column) {
        turned.addCell(column == 0 ? choiceOf(isOfDates ? Field::QuoteDate : across).code
                                   : sheet.at(*first - 1, column));
        for (std::size_t row = *first; row < sheet.rows(); ++row)
            turned.addCell(sheet.at(row, column));
        turned.endRow(++line);
    }
    return turned;
}

} // namespace vertice
