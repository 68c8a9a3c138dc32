#include "core/io/user_tables/mortality_reader.h"
#include "core/files/xml_reader.h"
#include "core/io/user_tables/named_cells.h"
#include <QRegularExpression>
#include <QRegularExpressionMatch>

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

void readMortality(TableReader& reader, Import& into) {

    const Header& header = reader.header();
    const std::size_t ages = header[Field::Age];
    const std::size_t probabilities = header[Field::DeathProbability];
    reader.settleDecimalMark({&probabilities, 1});

    NamedCells<Sex> sexes{sexNamed, Text::tr("“%1” is not M or F")};
    std::map<std::pair<std::string, std::optional<Sex>>, std::map<int, double>> tables;
    reader.forEachRow([&](const InputRow& row) {
        const int age = row.integer(ages);
        const double q =
            row.number(probabilities) / (row.text(probabilities).ends_with('%') ? percentPerUnit : 1);
        if (age < 0 || age > oldestAge)
            InputRow::reject(ages, Text::tr("the age %1 is not from 0 to %2").arg(age).arg(oldestAge));
        if (!(q >= 0 && q <= 1))
            row.rejectAs(probabilities, Text::tr("the probability “%1” is outside 0 to 1"));
        const std::string name{row.has(Field::TableName) ? row.text(header[Field::TableName]) : ""};
        const std::optional<Sex> sex =
            row.has(Field::SexName) ? std::optional{sexes.in(row, header[Field::SexName])} : std::nullopt;
        if (tables[{name, sex}].try_emplace(age, q).first->second != q)
            row.rejectAs(ages, Text::tr("the age %1 has another probability above"));
    });
    if (reader.mustStop()) // the rejected rows are the cause of any missing age
        return;
    Warnings warnings;
    for (const auto& [key, byAge] : tables)
        into.tables.push_back(tableFrom(key.first, key.second, byAge, warnings));
    for (Text& warning : warnings)
        reader.warn(std::move(warning));
}

/// "AT-2000 – Female" is the table AT-2000 for women, so that the two files of a table pair up.
std::pair<std::string, std::optional<Sex>> nameAndSex(QString title) {
    static const QRegularExpression sexWord{R"([\s,(–-]*\b(male|female|masculin[oa]|feminin[oa])s?\b\)?)",
                                            QRegularExpression::CaseInsensitiveOption};
    title.truncate(200);
    const QRegularExpressionMatch match = sexWord.match(title);
    const bool single = match.hasMatch() && !sexWord.match(title, match.capturedEnd()).hasMatch();
    if (single)
        title.remove(match.capturedStart(), match.capturedLength());
    return {title.simplified().toStdString(),
            single ? sexNamed(match.captured(1).toStdString()) : std::nullopt};
}

} // namespace

const TableKind mortalityTable{[](const Header& header) { return header.has(Field::DeathProbability); },
                               [](const Header& header) {
                                   return header.lacksAnyOf({{Field::Age, "age"}});
                               },
                               readMortality};

bool isXtbml(std::string_view bytes) {
    return bytes.substr(0, 1000).find("<XTbML") != std::string_view::npos;
}

Import readXtbml(const InputFile& file) {
    XmlReader xml{file.bytes};
    QString title;
    std::map<int, double> byAge;
    int axes = 0;
    while (xml.nextElement()) {
        if (xml.is("TableName")) {
            title = QString::fromStdString(xml.text());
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
            require(q >= 0 && q <= 1, Text::tr("Line %1: %2.")
                                          .arg(xml.line())
                                          .arg(Text::tr("the probability “%1” is outside 0 to 1").arg(cell)));
            byAge[static_cast<int>(*age)] = *q;
        }
    }
    Import imported;
    const auto [name, sex] = nameAndSex(title);
    imported.tables = {tableFrom(name, sex, byAge, imported.warnings)};
    return imported;
}

} // namespace vertice
