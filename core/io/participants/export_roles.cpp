#include "core/io/participants/export_roles.h"

#include "core/io/columns/fields.h"
#include "core/io/columns/table_kind.h"

#include <algorithm>

namespace vertice {
namespace {

class HeadingWords {
public:
    explicit HeadingWords(const Heading& heading) : words_(foldedWords(heading.text)) {}

    /// Whether any of them starts with any of these.
    [[nodiscard]] bool has(std::initializer_list<std::string_view> stems) const {
        return std::ranges::any_of(stems, [this](std::string_view stem) {
            return std::ranges::any_of(words_,
                                       [stem](const std::string& word) { return word.starts_with(stem); });
        });
    }
    [[nodiscard]] bool areOfChild() const { return has({"filho", "menor", "child"}); }
    [[nodiscard]] bool namePlan(std::string_view stem) const {
        return has({stem}) && !has({"nome", "name", "descr", "tipo"});
    }
    [[nodiscard]] bool areOfDate() const { return has({"data", "date", "dt", "nasc", "birth", "dob"}); }
    [[nodiscard]] bool areOfRetiring() const {
        return has({"aposent", "retire", "saida", "concess", "elegib"});
    }
    [[nodiscard]] bool areOfBeneficiary() const {
        return has({"conjuge", "beneficiari", "beneficiary", "dependente", "spouse"});
    }

private:
    std::vector<std::string> words_;
};

std::optional<Field> roleOfDate(const HeadingWords& words) {
    if (words.has({"nasc", "birth", "dob"})) {
        if (words.areOfChild())
            return Field::ChildBirth;
        return words.areOfBeneficiary() ? Field::BeneficiaryBirth : Field::BirthDate;
    }
    const bool isOfBenefit = words.has({"benef", "renda", "prazo", "annuity", "term"});
    if (isOfBenefit && words.has({"fim", "final", "termino", "end"}))
        return Field::TermEnd;
    const bool isOfRetiring = words.areOfRetiring() || (isOfBenefit && words.has({"inicio", "start"}));
    return isOfRetiring ? std::optional{Field::RetirementDate} : std::nullopt;
}

std::optional<Field> roleOfLife(const HeadingWords& words) {
    if (words.has({"sex", "gender"}))
        return words.areOfBeneficiary() ? Field::BeneficiarySex : Field::SexName;
    if (!words.has({"idade", "age"}) || words.has({"agen"}))
        return std::nullopt;
    if (words.areOfChild())
        return Field::ChildAge;
    if (words.areOfBeneficiary())
        return Field::BeneficiaryAge;
    return words.areOfRetiring() ? std::optional{Field::RetirementAge} : std::nullopt;
}

std::optional<Field> roleOfMoney(const Heading& heading, const HeadingWords& words) {
    if (words.has({"estim", "projet", "project", "simul", "beneficiari"}))
        return std::nullopt;
    if (words.has({"saldo", "reserva", "fundo", "balance"}))
        return Field::Fund;
    if (words.has({"contrib", "premio"}))
        return heading.unit.perMonth ? Field::MonthlyContribution : Field::Contribution;
    if (words.has({"benef", "renda", "pension", "annuity", "capital"}))
        return heading.unit.perMonth ? Field::MonthlyBenefit : Field::Benefit;
    return std::nullopt;
}

std::optional<Field> roleOfNumbers(const Heading& heading, const HeadingWords& words) {
    if (words.has({"revers"}))
        return words.has({"exced", "surplus"}) ? Field::SurplusShare : Field::Reversion;
    if (words.has({"juro", "interest"}) ||
        (words.has({"taxa", "rate"}) && words.has({"garant", "guarant", "tecnic"})))
        return heading.unit.percent ? Field::RatePercent : Field::BareRate;
    if (words.has({"prazo", "term"}) && words.has({"mes", "month"}))
        return Field::TermMonths;
    if (words.has({"prazo", "term"}))
        return words.has({"ano", "year"}) ? std::optional{Field::TermYears} : std::nullopt;
    if (heading.unit.percent)
        return words.has({"exced", "surplus"}) ? std::optional{Field::SurplusShare} : std::nullopt;
    if (words.has({"pagamentos", "parcelas", "payments", "rendas"}))
        return words.has({"rest", "reman", "pagas", "pagos", "left"}) ? std::nullopt
                                                                      : std::optional{Field::PaymentsPerYear};
    return roleOfMoney(heading, words);
}

std::optional<Field> roleOfWords(const HeadingWords& words) {
    if (words.has({"periodicidade", "frequen"}))
        return Field::Frequency;
    if (words.has({"situacao", "status"}))
        return Field::PhaseName;
    if (words.has({"tabua", "table"}))
        return Field::TableName;
    return words.has({"index", "indice"}) ? std::optional{Field::IndexName} : std::nullopt;
}

/// In place of one that the heading has in other kinds of table.
std::optional<Field> roleInPlaceOf(Field usual, bool isPerMonth) {
    using enum Field;
    if (usual == Benefit || usual == Benefits)
        return isPerMonth ? MonthlyBenefit : Benefit;
    if (usual == Contribution || usual == Contributions)
        return isPerMonth ? MonthlyContribution : Contribution;
    static const std::map<Field, Field> others{{Pmbac, Fund}, {ShapeName, FormName}, {CurveName, IndexName}};
    return others.contains(usual) ? std::optional{others.at(usual)} : std::nullopt;
}

/// Calls `assign` with each column and its new role, and `clash` with two columns that only suggest the same.
template <class Assign, class Clash>
void forEachExportRole(const Header& header, const Assign& assign, const Clash& clash) {
    const bool groupIsPlan =
        header.has(Field::Group) && HeadingWords{header.headings[header[Field::Group]]}.namePlan("plan");
    std::map<Field, std::size_t> suggested;
    for (std::size_t column = 0; column < header.headings.size(); ++column) {
        const std::optional<Field> role = exportRoleOf(header.headings[column]);
        if (!role || (role == Field::Plan && groupIsPlan))
            continue;
        if (!header.has(*role)) {
            if (!header.headings[column].field)
                suggested[*role] = column;
            assign(column, *role);
        } else if (suggested.contains(*role) && role != Field::Plan) {
            clash(suggested[*role], column);
        }
    }
}

} // namespace

std::optional<Field> exportRoleOf(const Heading& heading) {
    if (heading.field == Field::CurveName && !indexNamed(heading.firstCell)) // as under "Tipo"
        return std::nullopt;
    if (heading.field)
        return roleInPlaceOf(*heading.field, heading.unit.perMonth && !heading.isChosen);
    if (heading.isChosen || isPersonal(heading))
        return std::nullopt;
    const HeadingWords words{heading};
    if (words.areOfDate() || heading.holds == Holds::Dates)
        return roleOfDate(words);
    if (const std::optional<Field> role = roleOfLife(words))
        return role;
    if (asksOfThirteenth(heading))
        return Field::PaymentsPerYear;
    if (heading.holds != Holds::Words)
        if (const std::optional<Field> role = roleOfNumbers(heading, words))
            return role;
    if (const std::optional<Field> role = roleOfWords(words))
        return role;
    return words.namePlan("plan") || words.namePlan("produ") ? std::optional{Field::Plan} : std::nullopt;
}

std::optional<Field> assumptionRoleOf(const Heading& heading) {
    const HeadingWords words{heading};
    const bool isRate = heading.unit.percent || heading.unit.perMille || heading.firstCell.ends_with('%') ||
                        words.has({"taxa", "rate", "fator", "factor", "probab"});
    if (heading.isChosen || !isRate || (heading.field && heading.field != Field::Surrenders))
        return std::nullopt;
    if (words.has({"resgat", "surrender", "lapse"}))
        return words.has({"parcia", "partial"}) ? Field::PartialSurrenderRate : Field::SurrenderRate;
    if (words.has({"convers"}))
        return Field::Conversion;
    if (words.has({"invalid", "disab"}) && !words.has({"mort", "qx"}))
        return Field::DisabilityRate;
    return words.has({"fator", "factor"}) && words.has({"qx", "mort"}) ? std::optional{Field::MortalityFactor}
                                                                       : std::nullopt;
}

Header withExportRoles(Header header) {
    forEachExportRole(
        header, [&header](std::size_t column, Field role) { header.assign(column, role); },
        [](std::size_t, std::size_t) {});
    return header;
}

void giveExportRoles(TableReader& reader) {
    const Header& header = reader.header();
    const std::vector<Field>& roles = rolesOf(reader.receipt().kind);
    const auto assign = [&](std::size_t column, Field role) {
        if (std::ranges::count(roles, role) > 0)
            reader.assign(column, role);
    };
    forEachExportRole(header, assign, [&reader](std::size_t first, std::size_t second) {
        for (const std::size_t column : {first, second})
            reader.tally().leaveOutColumn(column, Omission::Unsettled);
        throw Doubt(
            Topic::Roles,
            Text::tr("“%1” and “%2” seem to hold the same thing. Leave one out, or join them in the file.")
                .arg(std::string(reader.heading(first)))
                .arg(std::string(reader.heading(second))));
    });

    const auto allAre = [&](std::size_t column, const auto& named) {
        const std::span<const std::size_t> sample =
            reader.rows().first(std::min<std::size_t>(reader.rowCount(), 200));
        return std::ranges::all_of(sample, [&](std::size_t row) {
            return reader.sheet().at(row, column).empty() || named(reader.sheet().at(row, column));
        });
    };
    for (std::size_t column = 0; column < reader.width(); ++column) {
        const Heading& heading = header.headings[column];
        if (reader.tally().isUsed(column) || heading.isChosen || heading.holds != Holds::Words)
            continue;
        if (!header.has(Field::FormName) && allAre(column, formNamed))
            assign(column, Field::FormName);
        else if (!header.has(Field::IndexName) && allAre(column, indexNamed))
            assign(column, Field::IndexName);
        else if (!header.has(Field::PhaseName) && allAre(column, phaseNamed))
            assign(column, Field::PhaseName);
    }
}

bool asksOfThirteenth(const Heading& heading) {
    return HeadingWords{heading}.has({"13", "abono", "thirteenth", "terceir"});
}

bool describesPlan(const Heading& heading) {
    return heading.holds == Holds::Words &&
           HeadingWords{heading}.has({"modalidade", "tipo", "type", "produ", "plan", "descr"});
}

bool datesAnEnd(const Heading& heading) {
    const HeadingWords words{heading};
    return !heading.isChosen && words.has({"obito", "falec", "death", "cancel"}) && !words.areOfBeneficiary() &&
           heading.holds != Holds::Words;
}

bool saysWhatIsLeft(const Heading& heading) {
    return heading.own() == codeOf(heading.field.value()) ||
           HeadingWords{heading}.has({"rest", "reman", "remain", "left"});
}

bool isPersonal(const Heading& heading) {
    const HeadingWords words{heading};
    const std::string key = foldedKey(heading.own());
    return words.has({"cpf", "email", "telefone", "phone", "endereco", "address"}) || key == "participante" ||
           key == "participant" ||
           (words.has({"nome", "name"}) &&
            !words.has({"plan", "produto", "product", "grupo", "group", "tabua", "table", "fund", "carteira"}));
}

} // namespace vertice
