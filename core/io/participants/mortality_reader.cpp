#include "core/io/participants/mortality_reader.h"
#include "core/files/xml_reader.h"
#include "core/io/columns/named_cells.h"
#include "core/io/participants/basis_readers.h"
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <cmath>
#include <set>

namespace vertice {
namespace {

/// Throws InputError if an age is missing.
MortalityTable tableFrom(const std::string& name, std::optional<Sex> sex, const std::map<int, double>& byAge,
                         Warnings& warnings) {
    require(!byAge.empty(), Text::tr("The table has a header but no rows."));
    MortalityTable table{name, sex, byAge.begin()->first};
    const Text called = name.empty() ? Text::tr("The table") : Text::tr("The table %1").arg(name);
    for (const auto& [age, q] : byAge) {
        require(age == table.lastAge() + 1,
                Text::tr("%1 has no row for the age %2.").arg(called).arg(table.lastAge() + 1));
        table.q.push_back(q);
    }
    table.validate();
    if (table.q.back() < 0.5)
        warnings.push_back(Text::tr("%1 ends at %2 with a qx of %3. Nobody is taken to live longer.")
                               .arg(called)
                               .arg(table.lastAge())
                               .arg(table.q.back(), 4));
    return table;
}

/// "AT-2000 – Female" and "BR-EMSsb-v.2021-f" are tables for women, without the words that say so, so that the
/// two sexes pair up.
std::pair<std::string, std::optional<Sex>> nameAndSex(QString title) {
    static const QRegularExpression sexWord{
        R"([\s,–_/-]*(?:\((male|female|masculin[oa]|feminin[oa]|m|f)\)|(?<![a-z])(male|female|masculin[oa]|feminin[oa]|homens|mulheres|masc|mas|fem)s?(?![a-z])|(?:^|(?<=[\s_/-]))(m|f)(?=\)?$)))",
        QRegularExpression::CaseInsensitiveOption};
    title.truncate(200);
    std::set<std::optional<Sex>> sexes;
    for (const QRegularExpressionMatch& match : sexWord.globalMatch(title))
        sexes.insert(sexNamed(match.captured(match.lastCapturedIndex()).toStdString()));
    if (sexes.size() == 1)
        title.remove(sexWord);
    return {title.simplified().toStdString(), sexes.size() == 1 ? *sexes.begin() : std::nullopt};
}

/// A column of probabilities or of survivors.
struct LifeColumn {
    std::size_t column = 0;
    std::string name;
    std::optional<Sex> sex;
    bool isSurvivors = false;
    bool isSure = false; ///< its heading says what it is
    double divisor = 1;
};

LifeColumn lifeColumnOf(const Header& header, std::size_t column) {
    static const QRegularExpression symbol{R"([\s_/-]*(?<![a-z])([ql]) ?\(?x\)?(?![a-z])[\s_/-]*)",
                                           QRegularExpression::CaseInsensitiveOption};
    const Heading& heading = header.headings[column];
    LifeColumn life{column};
    QStringList words;
    for (const std::string& part : heading.parts)
        if (!fieldNamed(part) && (heading.field != Field::DeathProbability || heading.isChosen ||
                                  nameAndSex(QString::fromStdString(part)).second || !header.repeated.empty()))
            words << QString::fromStdString(part);
    QString title = words.join(' ');
    const QString letter = symbol.match(title).captured(1).toLower();
    std::tie(life.name, life.sex) = nameAndSex(title.replace(symbol, " ").trimmed());
    life.isSurvivors = heading.field == Field::Survivors || letter == "l";
    life.isSure = heading.field || !letter.isEmpty();
    if (heading.isChosen && header.repeated.empty())
        life.name.clear();
    const Unit unit = heading.unit.percent || heading.unit.perMille ? heading.unit : header.titles.unit;
    if (!life.isSurvivors && (heading.unit.percent || unit.perMille))
        life.divisor = unit.perMille ? 1000 : percentPerUnit;
    return life;
}

/// q = 1 - l(x + 1) / l(x). The table ends at the last age with anyone alive.
std::map<int, double> probabilitiesFrom(const std::map<int, double>& survivors) {
    std::map<int, double> q;
    for (const auto& [age, alive] : survivors) {
        const auto next = survivors.upper_bound(age);
        if (alive > 0)
            q[age] = next == survivors.end() ? 1 : 1 - next->second / alive;
    }
    return q;
}

class MortalityReader {
public:
    explicit MortalityReader(TableReader& reader)
        : reader_(reader), header_(reader.header()), ages_(header_[Field::Age]) {}

    std::vector<MortalityTable> read() {
        chooseColumns();
        reader_.forEachRow([this](const InputRow& row) { readRow(row); });
        if (reader_.mustStop()) // the rejected rows are the cause of any missing age
            return {};
        std::vector<MortalityTable> tables;
        Warnings warnings;
        for (const auto& [key, byAge] : values_) {
            const auto& [life, name, sex] = key;
            require(std::ranges::none_of(tables,
                                         [&key](const MortalityTable& one) {
                                             return one.name == std::get<1>(key) && one.sex == std::get<2>(key);
                                         }),
                    Text::tr("Two columns mean the same as “%1”. Rename or remove one.")
                        .arg(std::string(reader_.heading(lives_[life].column))));
            tables.push_back(
                tableFrom(name, sex, lives_[life].isSurvivors ? probabilitiesFrom(byAge) : byAge, warnings));
        }
        for (Text& warning : warnings)
            reader_.warn(std::move(warning));
        return tables;
    }

private:
    /// Probabilities of dying end higher than they start, and those of living or of improvement do not.
    [[nodiscard]] bool risesLikeMortality(const LifeColumn& life) const {
        std::map<int, double> byAge;
        for (const std::size_t row : reader_.rows())
            if (const auto q =
                    parseNumber(reader_.sheet().at(row, life.column), reader_.found().decimal.value());
                q && ageIn(reader_.sheet().at(row, ages_)))
                byAge[*ageIn(reader_.sheet().at(row, ages_))] = *q / life.divisor;
        return byAge.size() > 1 && byAge.rbegin()->second <= 1 &&
               byAge.rbegin()->second > std::next(byAge.begin(), std::ssize(byAge) / 3)->second;
    }

    void chooseColumns() {
        std::vector<std::size_t> numeric;
        for (std::size_t column = 0; column < reader_.width(); ++column) {
            const Heading& heading = header_.headings[column];
            if (heading.field == Field::DeathProbability || heading.field == Field::Survivors ||
                (!heading.field && !heading.isChosen && heading.holds == Holds::Numbers))
                lives_.push_back(lifeColumnOf(header_, column));
        }
        const bool hasProbabilities =
            std::ranges::any_of(lives_, [](const LifeColumn& one) { return one.isSure && !one.isSurvivors; });
        const bool hasSure = std::ranges::any_of(lives_, &LifeColumn::isSure);
        for (const LifeColumn& life : lives_)
            reader_.tally().leaveOutColumn(life.column, Omission::Unknown);
        std::erase_if(lives_, [&](const LifeColumn& one) {
            return (hasSure && !one.isSure) || (hasProbabilities && one.isSurvivors);
        });
        std::vector<std::size_t> survivors;
        for (const LifeColumn& life : lives_)
            (life.isSurvivors ? survivors : numeric).push_back(life.column);
        reader_.settleDecimalMark(numeric, survivors);
        std::erase_if(lives_, [&](const LifeColumn& one) { return !one.isSure && !risesLikeMortality(one); });
        require(!lives_.empty(), Text::tr("No column has probabilities of dying, from 0 to 1 and rising with "
                                          "age. If they are per thousand, say so in their heading."));
        for (const LifeColumn& life : lives_)
            reader_.tally().use(life.column, life.isSurvivors ? Field::Survivors : Field::DeathProbability);
        reader_.rejectErrorCells();
    }

    /// Also of "80+" and "80 ou mais".
    static std::optional<int> ageIn(std::string_view cell) {
        for (const DecimalMark mark : {DecimalMark::Point, DecimalMark::Comma})
            if (const std::optional<double> age = parseNumber(cell, mark); age >= 0 && age < 1000)
                return *age == std::floor(*age) ? std::optional{static_cast<int>(*age)} : std::nullopt;
        const std::size_t digits = std::min(cell.find_first_not_of("0123456789"), cell.size());
        const std::string rest = digits == cell.size() ? "" : foldedKey(cell.substr(digits));
        const bool isOpenEnded =
            rest.empty() || rest.ends_with("mais") || rest.ends_with("over") || rest == "anos";
        return digits > 0 && digits < 4 && isOpenEnded
                   ? std::optional{std::stoi(std::string(cell.substr(0, digits)))}
                   : std::nullopt;
    }

    void readRow(const InputRow& row) {
        const int age = ageIn(row.text(ages_)) ? *ageIn(row.text(ages_)) : row.integer(ages_);
        if (age < 0 || age > oldestAge)
            InputRow::reject(ages_, Text::tr("the age %1 is not from 0 to %2").arg(age).arg(oldestAge));
        for (std::size_t i = 0; i < lives_.size(); ++i) {
            const LifeColumn& life = lives_[i];
            if (row.isBlank(life.column) && (lives_.size() > 1 || !life.isSure))
                continue;
            const std::string_view cell = row.text(life.column);
            const double value =
                row.number(life.column) / (cell.ends_with('%') ? percentPerUnit : life.divisor);
            if (!(value >= 0 && (life.isSurvivors || value <= 1)))
                row.rejectAs(life.column, Text::tr("the probability “%1” is outside 0 to 1"));
            const std::string name{row.has(Field::TableName) ? row.text(header_[Field::TableName]) : life.name};
            const std::optional<Sex> sex =
                row.has(Field::SexName) ? sexes_.in(row, header_[Field::SexName]) : life.sex;
            if (values_[{i, name, sex}].try_emplace(age, value).first->second != value)
                row.rejectAs(ages_, Text::tr("the age %1 has another probability above"));
        }
    }

    TableReader& reader_;
    const Header& header_;
    std::size_t ages_;
    std::vector<LifeColumn> lives_;
    NamedCells<Sex> sexes_{sexNamed, Text::tr("“%1” is not M or F")};
    std::map<std::tuple<std::size_t, std::string, std::optional<Sex>>, std::map<int, double>> values_;
};

bool hasLifeColumn(const Header& header) {
    return header.hasAny({Field::DeathProbability, Field::Survivors});
}

} // namespace

// Without a column qx, every column beside the age is a table, so there may be no other that is known.
const TableKind mortalityTable{
    [](const Header& header) {
        return (hasLifeColumn(header) && !header.has(Field::Amount)) ||
               (header.has(Field::Age) && header.columns.size() == 1 && header.headings.size() > 1);
    },
    [](const Header& header) {
        return header.lacksAnyOf({{Field::Age, "age"}});
    },
    [](TableReader& reader, Import& into) { into.tables = MortalityReader{reader}.read(); }, false,
    ImportKind::Mortality};

bool isXtbml(std::string_view bytes) {
    return bytes.substr(0, 1000).find("<XTbML") != std::string_view::npos;
}

Import readXtbml(const InputFile& file) {
    XmlReader xml{file.bytes};
    QString title;
    std::map<int, double> byAge;
    int axes = 0;
    bool isScale = false;
    while (xml.nextElement()) {
        if (xml.is("TableName")) {
            title = QString::fromStdString(xml.text());
        } else if (xml.is("ContentType")) {
            isScale = xml.text().find("Scale") != std::string::npos;
        } else if (xml.is("AxisDef")) {
            require(++axes == 1,
                    Text::tr("This is a select table, or several. Only one table by age alone can be read."));
        } else if (xml.is("ScalingFactor")) {
            require(parseNumber(xml.text(), DecimalMark::Point) == 0,
                    Text::tr("The table's values are scaled, which cannot be read."));
        } else if (xml.is("Y")) {
            const std::optional<double> age = parseNumber(xml.attribute("t"), DecimalMark::Point);
            const std::string cell = xml.text();
            const std::optional<double> q = parseNumber(cell, DecimalMark::Point);
            require(age >= 0 && age <= oldestAge,
                    Text::tr("Line %1: the age is not from 0 to %2.").arg(xml.line()).arg(oldestAge));
            require(q >= (isScale ? -1 : 0) && q <= 1,
                    Text::tr("Line %1: %2.")
                        .arg(xml.line())
                        .arg(Text::tr("the probability “%1” is outside 0 to 1").arg(cell)));
            byAge[static_cast<int>(*age)] = *q;
        }
    }
    Import imported;
    const auto [name, sex] = nameAndSex(title);
    if (isScale)
        imported.scales = {scaleFrom(name, sex, byAge)};
    else
        imported.tables = {tableFrom(name, sex, byAge, imported.warnings)};
    const Field role = isScale ? Field::Improvement : Field::DeathProbability;
    imported.receipts = {{.kind = isScale ? ImportKind::Improvement : ImportKind::Mortality,
                          .rowsRead = byAge.size(),
                          .columns = {{.heading = "Y", .role = codeOf(role), .rows = byAge.size()}}}};
    return imported;
}

} // namespace vertice
