#include "core/io/money/books_reader.h"

#include "core/io/money/flow_grid.h"
#include "core/io/money/flow_reader.h"
#include "core/io/money/meaning.h"

#include <QRegularExpression>

#include <cmath>

namespace vertice {
namespace {

std::optional<Account> accountOf(std::optional<Field> field) {
    return field ? fromCode<Account>(codeOf(*field)) : std::nullopt;
}

/// The PCC is what the test finds, so whether last closing's counts is for the user to say.
bool isOtherProvision(std::string_view words) {
    static const QRegularExpression named{
        R"(^(?:ppng|ppngrvne|rvne|psl|psll|pesl|ibnr|ibner|ibnp|peona|pvr|pet|pos|pof|por|prne|pip|pdc|pbar|prvr|otp|upr|rbns|(?:provisao|provisoes|provision|reserva|reserve)(?!.*(?:\d|anterior|complementar|total))\w*)$)"};
    return QString::fromStdString(foldedKey(splitUnit(words).words)).contains(named);
}

bool namesParts(const Heading& heading) {
    return heading.holds == Holds::Words &&
           (heading.field == Field::Provision ||
            (!heading.field && !heading.isChosen && namesProvision(heading.firstCell)));
}

/// One column of amounts, or the rows of one name.
struct BookPart {
    std::string name;
    std::optional<Account> account;
    bool isNet = false; ///< the carrying amount itself
    std::optional<Omission> omission;
    Numbers numbers;           ///< by group, in reais
    std::vector<bool> isGiven; ///< by group
    std::optional<std::size_t> column;
    std::vector<std::size_t> rows; ///< of the sheet, if it is not a column
    bool isChosen = false;

    [[nodiscard]] bool counts() const { return account && !omission; }
};

BookPart partNamed(std::string name, std::optional<Field> field, bool isChosen) {
    BookPart part{std::move(name), accountOf(field), field == Field::CarryingAmount || field == Field::Amount};
    part.isChosen = isChosen;
    if (!part.account && !part.isNet &&
        (field == Field::Provision || (!isChosen && isOtherProvision(part.name))))
        part.account = Account::Other;
    if (isChosen && !part.account && !part.isNet)
        part.omission = Omission::Asked;
    return part;
}

class BooksReader {
public:
    explicit BooksReader(TableReader& reader) : reader_(reader), header_(reader.header()) {}

    std::map<std::string, Books> read() {
        sortColumns();
        reader_.rejectErrorCells();
        reader_.forEachRow([this](const InputRow& row) { readRow(row); });
        for (BookPart& part : parts_) {
            part.numbers.values.resize(groups_.all().size());
            part.isGiven.resize(groups_.all().size());
        }
        std::vector<bool> isTotal = findTotalRow();
        sortOutParts();

        std::map<std::string, Books> all;
        for (std::size_t group = 0; group < isTotal.size(); ++group)
            if (const std::optional<Books> books = isTotal[group] ? std::nullopt : booksOf(group))
                all[groups_.all()[group]] = *books;
        return all;
    }

private:
    void sortColumns() {
        std::vector<std::size_t> amounts;
        std::optional<std::size_t> baseDates;
        for (std::size_t column = 0; column < reader_.width(); ++column) {
            const Heading& heading = header_.headings[column];
            const bool isWords = heading.holds == Holds::Words && !accountOf(heading.field) &&
                                 heading.field != Field::CarryingAmount;
            if (heading.field == Field::QuoteDate || heading.field == Field::BaseDate)
                baseDates = column;
            else if (isWords && namesParts(heading))
                names_ = column;
            else if (isWords && !group_ && heading.field != Field::Pool && !heading.isChosen)
                group_ = column;
            else if (!isWords && heading.field != Field::Group && heading.field != Field::Pool &&
                     (heading.holds == Holds::Numbers || accountOf(heading.field)) &&
                     (heading.field || !heading.isChosen))
                amounts.push_back(column);
        }
        if (!group_ && !names_)
            throw InputError(header_.lacksAnyOf({{Field::Group, "group"}}).value());
        if (group_)
            reader_.tally().use(*group_, Field::Group);
        if (baseDates) {
            reader_.settleDateOrder({&*baseDates, 1});
            reader_.settleBaseDate(*baseDates);
        }
        if (names_) {
            reader_.tally().use(*names_, Field::Provision);
            amount_ = chooseAmounts(amounts);
            reader_.tally().use(amount_, Field::Amount);
            amounts = {amount_};
        }
        reader_.settleDecimalMark({}, amounts);
        std::vector<std::size_t> named = names_ ? amounts : std::vector<std::size_t>{};
        for (const std::size_t column : names_ ? std::vector<std::size_t>{} : amounts) {
            const Heading& heading = header_.headings[column];
            BookPart& part =
                parts_.emplace_back(partNamed(std::string(heading.own()), heading.field, heading.isChosen));
            part.column = column;
            if (part.account || part.isNet || meaningOf(heading).isTotal)
                named.push_back(column);
        }
        reader_.settleMoneyUnit(named);
        usualUnit_ = named.empty() ? 1 : reader_.reaisOf(named.front());
    }

    /// Beside a column of provisions: the only one, the one called so, or the one of the options' date.
    std::size_t chooseAmounts(const std::vector<std::size_t>& columns) {
        std::vector<std::string> names;
        for (const std::size_t column : columns) {
            const Heading& heading = header_.headings[column];
            const std::optional<Date> date = reader_.options().date;
            if (columns.size() == 1 || heading.field == Field::Amount ||
                heading.field == Field::CarryingAmount ||
                (heading.period && date && monthOf(heading.period->lastDay()) == monthOf(*date)))
                return column;
            names.push_back(heading.text);
        }
        require(!columns.empty(), header_.lacksAnyOf({{Field::Amount, "amount"}}).value_or(Text{}));
        for (const std::size_t column : columns)
            reader_.tally().leaveOutColumn(column, Omission::Unsettled);
        throw doubtAboutRoles(names);
    }

    void note(BookPart& part, std::size_t group, const InputRow& row, std::size_t column, double written) {
        part.numbers.values.resize(std::max(part.numbers.values.size(), group + 1));
        part.isGiven.resize(part.numbers.values.size());
        // A deduction is as often written with a minus as without.
        written = part.account >= Account::AcquisitionCosts ? std::abs(written) : written;
        const double reais = part.account || part.isNet ? reader_.reaisOf(column) : usualUnit_;
        if (part.isGiven[group] && part.numbers.values[group] != written * reais)
            row.rejectAs(group_.value_or(names_.value_or(0)), Text::tr("“%1” has other amounts above"));
        part.numbers.values[group] = written * reais;
        part.numbers.rounding = std::max(part.numbers.rounding,
                                         reais * roundingOf(row.text(column), reader_.found().decimal.value()));
        part.isGiven[group] = true;
    }

    /// Nothing for a blank. A column that is not known to count may hold anything.
    [[nodiscard]] std::optional<double> writtenIn(const InputRow& row, std::size_t column,
                                                  bool mustRead) const {
        if (row.isBlank(column) || !mustRead)
            return parseNumber(row.text(column), reader_.found().decimal.value());
        return row.number(column);
    }

    BookPart& partOfRow(const InputRow& row) {
        const std::size_t number = partNames_.numberOf(row.text(*names_));
        if (number == parts_.size()) {
            const std::string& name = partNames_.all().back();
            const auto chosen = reader_.options().columns.find(name);
            const bool isChosen = chosen != reader_.options().columns.end();
            parts_.push_back(partNamed(name, fieldNamed(isChosen ? chosen->second : name), isChosen));
            require(parts_.size() <= 200, Text::tr("There can be up to %1 provisions.").arg(200));
        }
        return parts_[number];
    }

    void readRow(const InputRow& row) {
        std::vector<std::optional<double>> amounts;
        if (names_)
            amounts.push_back(writtenIn(row, amount_, true));
        for (const BookPart& part : names_ ? std::span<BookPart>{} : parts_)
            amounts.push_back(writtenIn(row, *part.column, part.account || part.isNet));
        if (std::ranges::none_of(amounts, [](const auto& amount) { return amount.has_value(); }) &&
            !row.has(Field::Pool)) {
            reader_.tally().leaveOutRow(row.index(), Omission::Note);
            return;
        }
        const std::size_t group = groups_.numberOf(group_ ? row.text(*group_) : "");
        require(group < mostGroups, Text::tr("There can be up to %1 groups.").arg(mostGroups));
        rowsOfGroup_.resize(groups_.all().size());
        pools_.resize(groups_.all().size());
        rowsOfGroup_[group].push_back(row.index());
        if (row.has(Field::Pool))
            pools_[group] = row.text(header_[Field::Pool]);
        if (names_) {
            BookPart& part = partOfRow(row);
            part.rows.push_back(row.index());
            note(part, group, row, amount_, amounts.front().value());
        }
        for (std::size_t i = 0; i < parts_.size() && !names_; ++i)
            if (amounts[i])
                note(parts_[i], group, row, *parts_[i].column, *amounts[i]);
    }

    /// One that is called a total, or that is in every part the sum of all the others, by more than chance.
    std::vector<bool> findTotalRow() {
        const std::vector<std::string>& names = groups_.all();
        std::vector<bool> isTotal(names.size());
        for (std::size_t group = 0; group < names.size() && names.size() > 1; ++group) {
            const Meaning meaning = meaningOf(names[group]);
            const bool isAtAnEnd = group == 0 || group + 1 == names.size();
            const auto addsUp = [&](const BookPart& part) {
                return !(part.account || part.isNet) || !part.isGiven[group] ||
                       std::abs(part.numbers.sum() - 2 * part.numbers.values[group]) <=
                           part.numbers.rounding * static_cast<double>(names.size());
            };
            const bool agrees = (meaning.isTotal || isAtAnEnd) && std::ranges::all_of(parts_, addsUp);
            isTotal[group] =
                meaning.isOnlyTotal || names[group].starts_with("Subtotal") ||
                (agrees && (meaning.isTotal || names[group].empty() || (names.size() > 2 && !meaning.isGroup)));
            if (!isTotal[group])
                continue;
            if (agrees && !meaning.isTotal && !names[group].empty())
                reader_.warn(Text::tr("“%1” is the sum of the other groups, and was left out as their total.")
                                 .arg(names[group]));
            for (const std::size_t row : rowsOfGroup_[group])
                reader_.tally().leaveOutRow(row, agrees ? Omission::Total : Omission::WrongTotal);
            for (BookPart& part : parts_)
                part.numbers.values[group] = 0;
        }
        return isTotal;
    }

    [[nodiscard]] std::optional<Agreement> sumGiving(const BookPart& target) const {
        Addends pool;
        Addends provisions;
        std::size_t place = 0;
        for (const BookPart& part : parts_) {
            place = &part == &target ? pool.size() : place;
            if (&part == &target || !part.counts() || part.numbers.largest() == 0)
                continue;
            pool.push_back({&part.numbers, part.account >= Account::AcquisitionCosts ? -1.0 : 1.0});
            if (pool.back().sign > 0)
                provisions.push_back(pool.back());
        }
        return findSum(target.numbers, pool, place, {provisions},
                       {target.account ? 2U : 1U, !target.account, 1});
    }

    void sortOut(BookPart& part) {
        const Meaning meaning = meaningOf(part.name);
        const bool hasParts = std::ranges::any_of(parts_, &BookPart::counts);
        const bool hasNet = std::ranges::any_of(parts_, &BookPart::isNet);
        // "Provisão matemática" may be the sum of PMBaC and PMBC; PPNG is no sum, whatever its size.
        const bool mayBeSum =
            !part.account || (part.account == Account::Other && foldedKey(part.name).size() > 8);
        if (mayBeSum && sumGiving(part))
            part.omission = Omission::Total;
        else if (part.account)
            return;
        else if (meaning.isOnlyTotal && !meaning.isResult && !hasParts && !hasNet)
            part.isNet = true;
        else if (meaning.isOnlyTotal && !meaning.isResult)
            part.omission = Omission::WrongTotal;
        else if (meaning.helper == Omission::Rate || meaning.helper == Omission::NoMoney)
            part.omission = meaning.helper;
        else
            part.omission = hasNet || part.numbers.largest() == 0 ? Omission::Unknown : Omission::Unsettled;
    }

    void sortOutParts() {
        std::vector<std::string> unsettled;
        const auto otherwise = reader_.options().columns.find(std::string(everyOtherColumn));
        for (BookPart& part : parts_) {
            if (!part.isChosen && !part.isNet)
                sortOut(part);
            if (part.omission == Omission::Unsettled && otherwise != reader_.options().columns.end()) {
                const BookPart chosen = partNamed(part.name, fieldNamed(otherwise->second), true);
                std::tie(part.account, part.omission) = std::tie(chosen.account, chosen.omission);
            }
            if (part.counts() && !part.isChosen &&
                std::ranges::count(parts_, foldedKey(part.name),
                                   [](const BookPart& one) { return foldedKey(one.name); }) > 1)
                part.omission = Omission::Unsettled; // the same provision twice, perhaps on two dates
            if (part.omission == Omission::Unsettled)
                unsettled.push_back(part.name);
            enter(part);
        }
        if (!unsettled.empty())
            throw doubtAboutRoles(unsettled);
    }

    /// In the receipt.
    void enter(const BookPart& part) {
        const bool isNamed = part.account == Account::Other && fieldNamed(part.name) != Field::OtherProvisions;
        Field role = part.account ? fromCode<Field>(codeOf(*part.account)).value() : Field::CarryingAmount;
        role = isNamed ? Field::Provision : role;
        const std::size_t column = part.column ? *part.column : amount_;
        if (part.column || !part.omission)
            reader_.tally().addToTotal(column,
                                       part.numbers.sum() /
                                           (part.account || part.isNet ? reader_.reaisOf(column) : usualUnit_));
        if (!part.column)
            reader_.found().types.emplace_back(part.name,
                                               part.omission ? codeOf(*part.omission) : codeOf(role));
        else if (part.omission)
            reader_.tally().leaveOutColumn(column, *part.omission);
        else
            reader_.tally().use(column, role);
        for (const std::size_t row : part.omission ? std::span{part.rows} : std::span<const std::size_t>{})
            reader_.tally().leaveOutRow(row, *part.omission);
    }

    /// Nothing, and a rejected row, if its amounts cannot be right.
    std::optional<Books> booksOf(std::size_t group) {
        Books books{.pool = pools_[group]};
        std::optional<Money> net;
        for (const BookPart& part : parts_) {
            const Money amount = Money::reais(part.numbers.values[group]);
            if (part.isNet && part.isGiven[group])
                net = amount;
            if (!part.counts() || !part.isGiven[group])
                continue;
            books.accounts[*part.account] += amount;
            if (part.account == Account::Other && fieldNamed(part.name) != Field::OtherProvisions)
                books.named[part.name] += amount;
        }
        try {
            require(!group_ || !groups_.all()[group].empty(), Text::tr("the cell is empty"));
            if (net && books.accounts.empty())
                books.accounts = lumped(*net);
            require(!net || std::abs((*netOf(books.accounts) - *net).inReais()) <= usualUnit_,
                    Text::tr("the parts do not add up to “%1”")
                        .arg(Text::tr("%1").arg(net.value_or(Money{}).inReais(), 2)));
            validateAccounts(books.accounts);
            return books;
        } catch (const InputError& error) {
            reader_.reject(reader_.sheet().line(rowsOfGroup_[group].front()), group_.value_or(amount_),
                           error.text());
            for (const std::size_t row : rowsOfGroup_[group])
                reader_.tally().leaveOutRow(row, Omission::Unreadable);
            return std::nullopt;
        }
    }

    TableReader& reader_;
    const Header& header_;
    std::optional<std::size_t> group_ = header_.firstOf({Field::Group});
    std::optional<std::size_t> names_; ///< the column that says which part each row is
    std::size_t amount_ = 0;           ///< and then the one that has its amount
    double usualUnit_ = 1;
    Names groups_;
    Names partNames_;
    std::vector<BookPart> parts_;
    std::vector<std::vector<std::size_t>> rowsOfGroup_;
    std::vector<std::string> pools_;
};

} // namespace

bool namesProvision(std::string_view words) {
    const std::optional<Field> field = fieldNamed(words);
    return (accountOf(field) && field != Field::OtherProvisions) || isOtherProvision(words);
}

const TableKind booksTable{
    [](const Header& header) {
        const bool hasPeriods = header.hasAny({Field::YearOrNumber, Field::MonthOrNumber, Field::Period});
        const bool isBareList =
            header.headings.size() == 2 && header.has(Field::Group) && header.has(Field::Amount);
        return header.has(Field::CarryingAmount) || isBareList ||
               (!hasPeriods && header.headings.size() > 1 &&
                std::ranges::any_of(header.headings, namesParts)) ||
               (!(hasPeriods && header.has(Field::Amount)) &&
                std::ranges::any_of(header.headings, [&](const Heading& heading) {
                    return accountOf(heading.field) ? !hasPeriods || heading.field != Field::OtherProvisions
                                                    : !hasPeriods && heading.holds == Holds::Numbers &&
                                                          !heading.isChosen && isOtherProvision(heading.own());
                }));
    },
    [](const Header& header) {
        return std::ranges::count(header.headings, Holds::Words, &Heading::holds) > 0
                   ? std::nullopt
                   : header.lacksAnyOf({{Field::Group, "group"}});
    },
    [](TableReader& reader, Import& into) { into.books = BooksReader{reader}.read(); },
    false,
    ImportKind::Carrying,
    true};

} // namespace vertice
