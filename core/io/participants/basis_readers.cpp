#include "core/io/participants/basis_readers.h"

#include "core/io/participants/contract_cells.h"
#include "core/io/participants/export_roles.h"

#include <algorithm>
#include <cmath>

namespace vertice {
namespace {

/// Whether each column that has a known meaning, or numbers, is one of this kind's or among `also`.
bool hasOnlyColumnsOf(ImportKind kind, const Header& header, std::initializer_list<Field> also = {},
                      bool mayHaveOtherNumbers = false) {
    return std::ranges::all_of(header.headings, [&](const Heading& heading) {
        if (!heading.field)
            return !heading.period &&
                   (mayHaveOtherNumbers || heading.isChosen || heading.holds != Holds::Numbers);
        return std::ranges::count(rolesOf(kind), *heading.field) + std::ranges::count(also, *heading.field) > 0;
    });
}

bool claimsPlans(const Header& written) {
    if (written.hasAny({Field::SexName, Field::Age, Field::QuoteDate, Field::YearOrNumber, Field::Amount}))
        return false;
    const Header header = withExportRoles(written);
    const bool isOfContracts = header.hasAny({Field::TableName, Field::FormName});
    return header.hasAny({Field::Plan, Field::Group, Field::Ticker}) &&
           (isOfContracts ||
            (header.has(Field::IndexName) && header.hasAny({Field::RatePercent, Field::BareRate}))) &&
           hasOnlyColumnsOf(
               ImportKind::Plans, header,
               {Field::Ticker, Field::CurveName, Field::Frequency, Field::BareTerm, Field::PhaseName},
               isOfContracts);
}

void readPlans(TableReader& reader, Import& into) {
    const Header& header = reader.header();
    if (header.has(Field::Ticker) && !header.has(Field::Plan))
        reader.assign(header[Field::Ticker], Field::Plan);
    giveExportRoles(reader);
    if (!header.has(Field::Plan))
        reader.assign(header[Field::Group], Field::Plan);
    const std::size_t codes = header[Field::Plan];

    ContractCells terms{reader, codes};
    reader.settleDecimalMark(terms.rateColumns(), terms.termColumns());
    terms.settleRateUnit();
    reader.rejectErrorCells();
    reader.forEachRow([&](const InputRow& row) {
        if (row.isBlank(codes))
            InputRow::reject(codes, Text::tr("the cell is empty"));
        Contract plan = terms.in(row);
        if (!plan.guaranteed) // even if only its name or its rate says so
            std::erase(plan.unstated, ContractTerm::Guarantee);
        if (std::ranges::any_of(into.plans,
                                [&](const Contract& one) { return isSamePlan(one.plan, plan.plan); }))
            row.rejectAs(codes, Text::tr("the plan “%1” has another row above"));
        into.plans.push_back(std::move(plan));
    });
    terms.warnOf(into.plans, true);
}

/// No improvement reaches 10% a year, and none that is in use stays below 0.1% at every age.
bool isInPercent(const TableReader& reader, std::size_t column) {
    return reader.header().headings[column].unit.percent ||
           std::ranges::any_of(reader.rows(), [&](std::size_t row) {
               const std::string_view cell = reader.sheet().at(row, column);
               return cell.ends_with('%') || parseNumber(cell, reader.found().decimal.value()) > 0.1;
           });
}

void readScales(TableReader& reader, Import& into) {
    const Header& header = reader.header();
    if (const std::optional<std::size_t> names = header.firstOf({Field::Scale, Field::TableName});
        names && !header.has(Field::ImprovementScaleName))
        reader.assign(*names, Field::ImprovementScaleName);
    const std::size_t rates = header[Field::Improvement];
    reader.settleDecimalMark({&rates, 1});
    reader.rejectErrorCells();
    const double unit = isInPercent(reader, rates) ? percentPerUnit : 1;

    NamedCells<Sex> sexes{sexNamed, Text::tr("“%1” is not M or F")};
    std::map<std::pair<std::string, std::optional<Sex>>, std::map<int, double>> found;
    reader.forEachRow([&](const InputRow& row) {
        const std::string name{
            row.has(Field::ImprovementScaleName) ? row.text(header[Field::ImprovementScaleName]) : ""};
        const std::optional<Sex> sex =
            row.has(Field::SexName) ? std::optional{sexes.in(row, header[Field::SexName])} : std::nullopt;
        const int age = row.integer(header[Field::Age]);
        const double share = row.number(rates) / unit;
        if (!found[{name, sex}].try_emplace(age, share).second)
            row.rejectAs(header[Field::Age], Text::tr("the age %1 has another row above"));
    });
    if (!reader.mustStop())
        for (const auto& [key, byAge] : found)
            into.scales.push_back(scaleFrom(key.first, key.second, byAge));
}

class AssumptionReader {
public:
    AssumptionReader(TableReader& reader, Import& into)
        : reader_(reader), header_(reader.header()), into_(into) {}

    void read() {
        for (std::size_t column = 0; column < reader_.width(); ++column)
            if (const std::optional<Field> role = assumptionRoleOf(header_.headings[column]);
                role && !header_.has(*role))
                reader_.assign(column, *role);
        std::vector<std::size_t> rates = reader_.columnsOf(
            {Field::SurrenderRate, Field::PartialSurrenderRate, Field::DisabilityRate, Field::Conversion,
             Field::MortalityFactor, Field::Improvement, Field::AssumedReturn});
        reader_.settleDecimalMark(rates, reader_.columnsOf({Field::YearlyExpense}));
        std::erase_if(rates, [this](std::size_t column) { return hasUnit(column); });
        reader_.settleRateUnit(rates, false);
        reader_.rejectErrorCells();
        reader_.forEachRow([this](const InputRow& row) {
            const std::string group =
                row.has(Field::Group) ? groups_.spelling(row.text(header_[Field::Group])) : "";
            GroupAssumptions assumed =
                into_.assumptions.contains(group) ? into_.assumptions[group] : GroupAssumptions{};
            readRow(row, assumed);
            Assumptions whole;
            whole.update(assumed);
            InputRow::check(0, [&] { whole.validate(); });
            into_.assumptions[group] = std::move(assumed);
        });
        warnOfFractions();
    }

private:
    template <class Value>
    void take(Field field, std::optional<Value>& held, Value value) const {
        if (held && *held != value)
            InputRow::reject(header_[field], Text::tr("a row above gives this group another value"));
        held = std::move(value);
    }

    [[nodiscard]] bool hasUnit(std::size_t column) const {
        return header_.headings[column].unit.percent || header_.headings[column].unit.perMille;
    }

    /// A year's, also under a heading such as "‰" or "% a.m.".
    [[nodiscard]] double percentIn(const InputRow& row, Field field) const {
        const std::size_t column = header_[field];
        const Unit& unit = header_.headings[column].unit;
        const bool isFraction = !hasUnit(column) && !row.text(column).ends_with('%') &&
                                reader_.found().rateUnit != RateUnit::Percent;
        const double percent =
            row.number(column) * (isFraction ? percentPerUnit : 1) / (unit.perMille ? 10 : 1);
        const double way = field == Field::AssumedReturn ? 1 : -1; // returns add up, and exits wear away
        return unit.perMonth ? way * percentPerUnit * (std::pow(1 + way * percent / percentPerUnit, 12) - 1)
                             : percent;
    }

    void warnOfFractions() {
        const auto looksLikeFraction = [](std::optional<double> flat, const std::optional<Schedule>& schedule,
                                          double below) {
            double largest = flat.value_or(0);
            for (const Schedule steps = schedule.value_or(Schedule{});
                 const auto& [from, percent] : steps.percents)
                largest = std::max(largest, percent);
            return largest > 0 && largest <= below;
        };
        if (std::ranges::any_of(into_.assumptions, [&](const auto& entry) {
                const GroupAssumptions& own = entry.second;
                return looksLikeFraction(own.surrenderPercent, own.surrenders, 0.3) ||
                       looksLikeFraction(own.conversionPercent, own.conversion, 1);
            }))
            reader_.warn(Text::tr("Surrenders are at most 0.3% a year, or conversion at most 1%. They may have "
                                  "been written as fractions."));
    }

    void readNumber(const InputRow& row, Field field, std::optional<double>& held) const {
        if (row.has(field))
            take(field, held, percentIn(row, field));
    }

    void readName(const InputRow& row, Field field, std::optional<std::string>& held) const {
        if (row.has(field))
            take(field, held, std::string(row.text(header_[field])));
    }

    void readVarying(const InputRow& row, Field field, std::optional<double>& flat,
                     std::optional<Schedule>& schedule) const {
        if (!row.has(field) || (!row.has(Field::Age) && !row.has(Field::YearOrNumber))) {
            readNumber(row, field, flat);
            return;
        }
        const ScheduleBy by = row.has(Field::Age) ? ScheduleBy::Age : ScheduleBy::Year;
        if ((schedule && schedule->by != by) || (row.has(Field::Age) && row.has(Field::YearOrNumber)))
            InputRow::reject(header_[field],
                             Text::tr("an assumption can vary by age or by year, but not by both"));
        if (!schedule)
            schedule = Schedule{by};
        const int from = row.integer(header_[by == ScheduleBy::Age ? Field::Age : Field::YearOrNumber]);
        if (!schedule->percents.try_emplace(from, percentIn(row, field)).second)
            InputRow::reject(header_[field], Text::tr("a row above gives this group another value"));
    }

    void readRow(const InputRow& row, GroupAssumptions& assumed) const {
        readVarying(row, Field::SurrenderRate, assumed.surrenderPercent, assumed.surrenders);
        readVarying(row, Field::DisabilityRate, assumed.disabilityPercent, assumed.disability);
        readVarying(row, Field::Conversion, assumed.conversionPercent, assumed.conversion);
        readNumber(row, Field::PartialSurrenderRate, assumed.partialSurrenderPercent);
        readNumber(row, Field::MortalityFactor, assumed.mortalityPercent);
        readNumber(row, Field::Improvement, assumed.improvementPercent);
        readNumber(row, Field::AssumedReturn, assumed.returnPercent);
        readName(row, Field::RealisticTable, assumed.realisticTable);
        readName(row, Field::ImprovementScaleName, assumed.improvementScale);
        if (row.has(Field::TableYear))
            take(Field::TableYear, assumed.tableYear, row.integer(header_[Field::TableYear]));
        if (row.has(Field::YearlyExpense))
            take(Field::YearlyExpense, assumed.expense,
                 Money::reais(row.number(header_[Field::YearlyExpense])));
    }

    TableReader& reader_;
    const Header& header_;
    Import& into_;
    Names groups_;
};

Header withAssumptionRoles(Header header) {
    for (std::size_t column = 0; column < header.headings.size(); ++column)
        if (const std::optional<Field> role = assumptionRoleOf(header.headings[column]);
            role && !header.has(*role))
            header.assign(column, *role);
    return header;
}

bool hasAssumption(const Header& header) {
    return header.hasAny({Field::SurrenderRate, Field::PartialSurrenderRate, Field::DisabilityRate,
                          Field::Conversion, Field::RealisticTable, Field::MortalityFactor, Field::Improvement,
                          Field::ImprovementScaleName, Field::TableYear, Field::AssumedReturn,
                          Field::YearlyExpense});
}

} // namespace

ImprovementScale scaleFrom(const std::string& name, std::optional<Sex> sex,
                           const std::map<int, double>& byAge) {
    require(!byAge.empty(), Text::tr("The table has a header but no rows."));
    ImprovementScale scale{name, sex, byAge.begin()->first};
    for (int next = scale.firstAge; const auto& [age, share] : byAge) {
        require(age == next, Text::tr("The scale of improvement has no row for the age %1.").arg(next));
        scale.shares.push_back(share);
        ++next;
    }
    scale.validate();
    return scale;
}

const TableKind planTable{claimsPlans,
                          [](const Header& written) {
                              const Header header = withExportRoles(written);
                              return header.hasAny({Field::Group, Field::Ticker})
                                         ? std::nullopt
                                         : header.lacksAnyOf({{Field::Plan, "plan_code"}});
                          },
                          readPlans, false, ImportKind::Plans};

const TableKind improvementTable{
    [](const Header& header) {
        return header.has(Field::Improvement) && header.has(Field::Age) &&
               hasOnlyColumnsOf(ImportKind::Improvement, header,
                                {Field::Scale, Field::TableName, Field::Publisher}, true);
    },
    [](const Header& header) {
        return header.lacksAnyOf({{Field::Age, "age"}, {Field::Improvement, "improvement"}});
    },
    readScales, false, ImportKind::Improvement};

const TableKind assumptionTable{[](const Header& written) {
                                    const Header header = withAssumptionRoles(written);
                                    return hasAssumption(header) &&
                                           hasOnlyColumnsOf(ImportKind::Assumptions, header);
                                },
                                [](const Header& header) {
                                    return hasAssumption(withAssumptionRoles(header))
                                               ? std::nullopt
                                               : header.lacksAnyOf({{Field::SurrenderRate, "surrender_pct"}});
                                },
                                [](TableReader& reader, Import& into) {
                                    AssumptionReader{reader, into}.read();
                                },
                                false, ImportKind::Assumptions};

} // namespace vertice
