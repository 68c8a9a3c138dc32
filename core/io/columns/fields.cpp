#include "core/io/columns/fields.h"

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

} // namespace

std::optional<CurveId> curveNamed(std::string_view name) {
    return lookUp<CurveId>(
        name, {{CurveId::Pre, " pre prefixada prefixado prefixados dixpre di di1 fixedrate "},
               {CurveId::Ipca, " ipca ipcaibge cupomipca ipcacoupon dixipca dic "},
               {CurveId::Igpm, " igpm igpmfgv cupomigpm igpmcoupon dixigpm dim "},
               {CurveId::Tr, " tr cupomtr trcoupon dixtr "},
               {CurveId::Usd, " usd dolar cambial cupomcambial cupomdolar dollar dollarcoupon dixdolar doc "}});
}

std::optional<Instrument> bondNamed(std::string_view name) {
    // The numbers are the bonds' codes in SELIC.
    return lookUp<Instrument>(name, {{Instrument::Ltn, " ltn 100000 "},
                                     {Instrument::NtnF, " ntnf 950199 "},
                                     {Instrument::NtnB, " ntnb 760199 "},
                                     {Instrument::NtnC, " ntnc 770100 "}});
}

std::optional<Asset> assetNamed(std::string_view name) {
    return lookUp<Asset>(name, {{Asset::Di1, " di1 di "},
                                {Asset::Ltn, " ltn "},
                                {Asset::NtnF, " ntnf "},
                                {Asset::NtnB, " ntnb "},
                                {Asset::NtnC, " ntnc "},
                                {Asset::Flow, " flow cashflow fluxo "},
                                {Asset::Lft, " lft tesouroselic "},
                                {Asset::Cash, " cash caixa disponivel disponibilidades "},
                                {Asset::Dap, " dap "}});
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
                                {Index::Inpc, " inpc inpcibge "},
                                {Index::IgpDi, " igpdi igpdifgv "}});
}

std::string keyWithoutIndex(std::string_view group) {
    const std::size_t bracket = group.rfind(" (");
    const bool hasIndex = bracket != std::string_view::npos && indexNamed(group.substr(bracket));
    return nameKey(hasIndex ? group.substr(0, bracket) : group);
}

std::optional<Sex> sexNamed(std::string_view name) {
    return lookUp<Sex>(name,
                       {{Sex::Male, " m male man masculino masculina masc mas homem homens men males "},
                        {Sex::Female, " f female woman feminino feminina fem mulher mulheres women females "}});
}

std::optional<Phase> phaseNamed(std::string_view name) {
    if (const std::string key = foldedKey(name); key.starts_with("aposentad") || key.starts_with("assistid"))
        return Phase::Payment; // also "Aposentado por invalidez"
    return lookUp<Phase>(
        name, {{Phase::Accumulation,
                " accumulation active deferred acumulacao diferimento diferido ativo ativa "
                "autopatrocinado suspenso bpd saldado contribuinte aconceder beneficioaconceder "},
               {Phase::Payment, " payment retired pensioner annuitant concessao concedido beneficioconcedido "
                                "assistido assistida aposentado aposentada pensionista gozo gozobeneficio "
                                "gozorenda beneficio renda pagamento "}});
}

bool namesEndedContract(std::string_view status) {
    return lookUp<bool>(status, {{true, " cancelado cancelada encerrado encerrada resgatado resgatada falecido "
                                        "falecida obito portado extinto cancelled canceled closed surrendered "
                                        "lapsed deceased dead terminated "}})
        .has_value();
}

std::optional<Recurrence> recurrenceNamed(std::string_view name) {
    return lookUp<Recurrence>(name, {{Recurrence::Monthly, " monthly month mensal mes m "},
                                     {Recurrence::Yearly, " yearly annual year anual ano a "},
                                     {Recurrence::Once, " single once unico unica "}});
}

std::optional<BenefitForm> formNamed(std::string_view name) {
    // Plans' own names start with words that they all share, as in "Renda mensal vitalícia".
    std::string key = foldedKey(name);
    for (const std::string_view shared : {"renda", "mensal", "por"})
        if (key.starts_with(shared))
            key.erase(0, shared.size());
    return lookUp<BenefitForm>(
        key, {{BenefitForm::Life, " life forlife lifeannuity vitalicia vitalicio "},
              {BenefitForm::Temporary, " temporary temporaria "},
              {BenefitForm::Guaranteed, " guaranteed lifewithaguaranteedterm prazominimo prazominimogarantido "
                                        "vitaliciacomprazominimo vitaliciacomprazominimogarantido "},
              {BenefitForm::Reversionary,
               " reversionary reversivel reversivelaobeneficiario vitaliciareversivel "
               "vitaliciareversivelaobeneficiario vitaliciareversivelaobeneficiarioindicado "
               "vitaliciareversivelaoconjuge "},
              {BenefitForm::SpouseAndMinors, " spouseandminors conjugeemenores "
                                             "vitaliciareversivelaoconjugecomcontinuidadeaosmenores "},
              {BenefitForm::Certain, " certain termcertain prazocerto "},
              {BenefitForm::LumpSum, " lumpsum pagamentounico unico "},
              {BenefitForm::Endowment, " endowment dotalmisto "}});
}

std::optional<bool> answerNamed(std::string_view name) {
    return lookUp<bool>(name, {{true, " 1 yes y true sim s verdadeiro "}, {false, " 0 no n false nao falso "}});
}

bool isTotalWord(std::string_view name) {
    return lookUp<bool>(name, {{true, " total totalr totais totalgeral grandtotal subtotal soma sum "
                                      "consolidado consolidated geral todos "}})
        .has_value();
}

std::optional<Length> parseLength(std::string_view text) {
    const std::size_t unitStart = text.find_first_not_of("0123456789.,");
    if (unitStart == 0 && text.size() > 1 &&
        text.find_first_not_of("0123456789", 1) == std::string_view::npos &&
        std::string_view{"MmYy"}.find(text.front()) != std::string_view::npos)
        return parseLength(std::string(text.substr(1)) + text.front());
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

std::optional<Length> businessDaysHeading(std::string_view heading) {
    double days = 0;
    for (const DecimalMark mark : {DecimalMark::Point, DecimalMark::Comma})
        if (const std::optional<double> count = parseNumber(heading, mark);
            count && *count == std::floor(*count))
            days = std::max(days, *count);
    return days > 0 ? std::optional{Length{days, TermUnit::BusinessDays}} : std::nullopt;
}

std::optional<Instrument> bondMentioned(std::string_view text) {
    std::optional<Instrument> found;
    std::string before;
    for (const std::string& word : foldedWords(text)) {
        const std::optional<Instrument> bond =
            bondNamed(before == "ntn" ? before + word.front() : word.substr(0, 4));
        if (bond && found && bond != found)
            return std::nullopt;
        found = bond ? bond : found;
        before = word;
    }
    return found;
}

} // namespace vertice
