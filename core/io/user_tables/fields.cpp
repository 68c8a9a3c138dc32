#include "core/io/user_tables/fields.h"

#include "core/files/decoding.h"

#include <cmath>

namespace vertice {
namespace {

/// Each entry lists its spellings as folded keys, between spaces.
template <class Value>
std::optional<Value> lookUp(std::string_view text,
                            std::initializer_list<std::pair<Value, std::string_view>> entries) {
    const std::string key = ' ' + foldedKey(text) + ' ';
    for (const auto& [value, spellings] : entries)
        if (spellings.find(key) != std::string_view::npos)
            return value;
    return std::nullopt;
}

/// "21", and "1.008" or "1,008" for 1008.
std::optional<Length> businessDaysHeading(std::string_view heading) {
    double days = 0;
    for (const DecimalMark mark : {DecimalMark::Point, DecimalMark::Comma})
        if (const std::optional<double> count = parseNumber(heading, mark);
            count && *count == std::floor(*count))
            days = std::max(days, *count);
    return days > 0 ? std::optional{Length{days, TermUnit::BusinessDays}} : std::nullopt;
}

} // namespace

std::optional<CurveId> curveNamed(std::string_view name) {
    return lookUp<CurveId>(
        name, {{CurveId::Pre, " pre prefixada prefixado prefixados dixpre di di1 fixedrate "},
               {CurveId::Ipca, " ipca cupomipca ipcacoupon dixipca dic "},
               {CurveId::Igpm, " igpm cupomigpm igpmcoupon dixigpm dim "},
               {CurveId::Tr, " tr cupomtr trcoupon dixtr "},
               {CurveId::Usd, " usd dolar cambial cupomcambial cupomdolar dollar dollarcoupon dixdolar doc "}});
}

std::optional<Instrument> bondNamed(std::string_view name) {
    return lookUp<Instrument>(name, {{Instrument::Ltn, " ltn "},
                                     {Instrument::NtnF, " ntnf "},
                                     {Instrument::NtnB, " ntnb "},
                                     {Instrument::NtnC, " ntnc "}});
}

std::optional<Asset> assetNamed(std::string_view name) {
    return lookUp<Asset>(name, {{Asset::Di1, " di1 di "},
                                {Asset::Ltn, " ltn "},
                                {Asset::NtnF, " ntnf "},
                                {Asset::NtnB, " ntnb "},
                                {Asset::NtnC, " ntnc "},
                                {Asset::Flow, " flow cashflow fluxo "}});
}

std::optional<Compounding> compoundingNamed(std::string_view name) {
    return lookUp<Compounding>(
        name, {{Compounding::Continuous, " continuous continua continuo "},
               {Compounding::Annual, " annual annualeffective anual efetiva efetivaanual discreta "},
               {Compounding::Linear, " linear simples "}});
}

std::optional<Index> indexNamed(std::string_view name) {
    if (const std::optional<CurveId> curve = curveNamed(name))
        return indexOf(*curve);
    return lookUp<Index>(name, {{Index::Nominal, " nominal none nenhum semindice "},
                                {Index::Inpc, " inpc "},
                                {Index::IgpDi, " igpdi "}});
}

std::optional<Sex> sexNamed(std::string_view name) {
    return lookUp<Sex>(name, {{Sex::Male, " m male man masculino masculina masc homem "},
                              {Sex::Female, " f female woman feminino feminina fem mulher "}});
}

std::optional<Phase> phaseNamed(std::string_view name) {
    return lookUp<Phase>(name, {{Phase::Accumulation, " accumulation active acumulacao diferimento ativo "},
                                {Phase::Payment, " payment retired concessao assistido "}});
}

std::optional<BenefitForm> formNamed(std::string_view name) {
    return lookUp<BenefitForm>(
        name,
        {{BenefitForm::Life, " life forlife vitalicia "},
         {BenefitForm::Temporary, " temporary temporaria "},
         {BenefitForm::Guaranteed,
          " guaranteed lifewithaguaranteedterm prazominimo prazominimogarantido vitaliciacomprazominimo "},
         {BenefitForm::Reversionary, " reversionary reversivel reversivelaobeneficiario "},
         {BenefitForm::SpouseAndMinors, " spouseandminors conjugeemenores "},
         {BenefitForm::Certain, " certain termcertain prazocerto "},
         {BenefitForm::LumpSum, " lumpsum pagamentounico unico "}});
}

std::optional<bool> answerNamed(std::string_view name) {
    return lookUp<bool>(name, {{true, " 1 yes y true sim s verdadeiro "}, {false, " 0 no n false nao falso "}});
}

bool isTotalWord(std::string_view name) {
    return lookUp<bool>(name, {{true, " total totalr totais totalgeral grandtotal subtotal soma sum "}})
        .has_value();
}

std::optional<Length> parseLength(std::string_view text) {
    const std::size_t unitStart = text.find_first_not_of("0123456789.,");
    if (unitStart == 0 || unitStart == std::string_view::npos)
        return std::nullopt;
    const auto unit =
        lookUp<TermUnit>(text.substr(unitStart), {{TermUnit::BusinessDays, " du bd diasuteis businessdays "},
                                                  {TermUnit::CalendarDays, " dc cd diascorridos calendardays "},
                                                  {TermUnit::Months, " m mo mes meses month months "},
                                                  {TermUnit::Years, " a y yr ano anos year years "}});
    if (!unit)
        return std::nullopt;

    const std::string_view number = text.substr(0, unitStart);
    std::optional<double> count;
    if (*unit == TermUnit::Months || *unit == TermUnit::Years)
        count = parseNumber(number, number.find(',') == std::string_view::npos ? DecimalMark::Point
                                                                               : DecimalMark::Comma);
    else if (const std::optional<Length> days = businessDaysHeading(number))
        count = days->count;
    return count ? std::optional{Length{*count, *unit}} : std::nullopt;
}

Header Header::of(const Sheet& sheet, std::size_t row, const std::map<std::string, std::string>& renamed) {
    Header header{row};
    for (std::size_t column = 0; column < sheet.width(row); ++column) {
        std::string_view heading = sheet.at(row, column);
        if (const auto other = renamed.find(std::string(heading)); other != renamed.end())
            heading = other->second;
        if (heading.empty() || heading.size() > 200)
            continue;
        if (const std::optional<Field> field = fieldNamed(heading)) {
            if (!header.columns.emplace(*field, column).second)
                header.repeated = heading;
        } else if (const std::optional<Di1Contract> contract = Di1Contract::fromTicker(heading)) {
            header.termColumns.push_back({column, *contract});
        } else if (const std::optional<Length> length = parseLength(heading)) {
            header.termColumns.push_back({column, *length});
        } else if (const std::optional<Length> days = businessDaysHeading(heading)) {
            header.termColumns.push_back({column, *days, true});
        } else if (const std::optional<Length> fraction = parseLength(std::string(heading) + 'y')) {
            header.termColumns.push_back({column, Length{fraction->count}, true});
        } else if (std::ranges::any_of(heading, [](char c) { return c >= 'A' || c < 0; })) {
            header.others.emplace_back(heading);
        }
    }
    return header;
}

bool Header::hasAny(std::initializer_list<Field> fields) const {
    return std::ranges::any_of(fields, [this](Field field) { return has(field); });
}

std::optional<std::size_t> Header::firstOf(std::initializer_list<Field> fields) const {
    for (const Field field : fields)
        if (has(field))
            return columns.at(field);
    return std::nullopt;
}

std::optional<Text> Header::lacksAnyOf(std::initializer_list<std::pair<Field, const char*>> needed) const {
    for (const auto& [field, name] : needed)
        if (!has(field))
            return Text::tr("The column %1 is missing.").arg(name);
    return std::nullopt;
}

} // namespace vertice
