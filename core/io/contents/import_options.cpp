#include "core/io/contents/import_options.h"

namespace vertice {

const Choices<RateUnit>& choicesOf(RateUnit) {
    static const Choices<RateUnit> all{{RateUnit::Percent, "percent", Text::tr("Percent, as 10.5")},
                                       {RateUnit::Fraction, "fraction", Text::tr("Fractions, as 0.105")}};
    return all;
}

const Choices<TermUnit>& choicesOf(TermUnit) {
    static const Choices<TermUnit> all{{TermUnit::BusinessDays, "business-days", Text::tr("Business days")},
                                       {TermUnit::CalendarDays, "calendar-days", Text::tr("Calendar days")},
                                       {TermUnit::Months, "months", Text::tr("Months")},
                                       {TermUnit::Years, "years", Text::tr("Years")}};
    return all;
}

const Choices<MoneyScale>& choicesOf(MoneyScale) {
    static const Choices<MoneyScale> all{{MoneyScale::Units, "reais", Text::tr("Reais")},
                                         {MoneyScale::Thousands, "thousands", Text::tr("Thousands of reais")},
                                         {MoneyScale::Millions, "millions", Text::tr("Millions of reais")}};
    return all;
}

const Choices<SignRule>& choicesOf(SignRule) {
    static const Choices<SignRule> all{
        {SignRule::ByComponent, "by-component", Text::tr("By component")},
        {SignRule::PaidPositive, "paid-positive", Text::tr("What is paid is positive")},
        {SignRule::ReceivedPositive, "received-positive", Text::tr("What is received is positive")}};
    return all;
}

const Choices<Topic>& choicesOf(Topic) {
    static const Choices<Topic> all{{Topic::Curve, "curve", Text::tr("Curve")},
                                    {Topic::QuoteDate, "date", Text::tr("Date")},
                                    {Topic::Decimal, "decimal", Text::tr("Decimal mark")},
                                    {Topic::DayAndMonth, "date-order", Text::tr("Order of day and month")},
                                    {Topic::Rates, "rate-unit", Text::tr("Unit of the rates")},
                                    {Topic::Terms, "term-unit", Text::tr("Unit of the terms")},
                                    {Topic::RateCompounding, "compounding", Text::tr("Compounding")},
                                    {Topic::BadRows, "skip-bad-rows", Text::tr("Import the other rows")},
                                    {Topic::Conflicts, "replace", Text::tr("Use the new values")},
                                    {Topic::Format, "format", Text::tr("Format")},
                                    {Topic::TextEncoding, "encoding", Text::tr("Encoding")},
                                    {Topic::CellSeparator, "separator", Text::tr("Separator")},
                                    {Topic::SheetName, "sheet", Text::tr("Sheet")},
                                    {Topic::KindOfTable, "kind", Text::tr("Kind of table")},
                                    {Topic::Roles, "columns", Text::tr("What the columns hold")},
                                    {Topic::Money, "money-unit", Text::tr("Unit of the amounts")},
                                    {Topic::Signs, "signs", Text::tr("Signs")},
                                    {Topic::OnlyRows, "only", Text::tr("Rows to read")}};
    return all;
}

const Choices<FileFormat>& choicesOf(FileFormat) {
    using enum FileFormat;
    static const Choices<FileFormat> all{{Table, "table", Text::tr("Text table")},
                                         {Xlsx, "xlsx", Text::tr("Excel workbook")},
                                         {Xls, "xls", Text::verbatim("Excel 97-2003")},
                                         {Zip, "zip", Text::verbatim("Zip")},
                                         {TaxaSwap, "taxaswap", Text::verbatim("B3, TaxaSwap")},
                                         {PriceReport, "price-report", Text::tr("B3's price report")},
                                         {Consolidated, "consolidated", Text::tr("B3's consolidated trades")},
                                         {ReferenceRates, "reference-rates", Text::tr("B3's reference rates")},
                                         {ReferencePage, "reference-page", Text::tr("B3's former web page")},
                                         {AnbimaBonds, "anbima-bonds", Text::tr("ANBIMA's bonds")},
                                         {AnbimaCurve, "anbima-curve", Text::verbatim("ANBIMA, CurvaZero")},
                                         {Tesouro, "tesouro", Text::verbatim("Tesouro Direto")},
                                         {Xtbml, "xtbml", Text::verbatim("XTbML")}};
    return all;
}

const Choices<Separator>& choicesOf(Separator) {
    static const Choices<Separator> all{{Separator::Comma, "comma", Text::tr("Comma")},
                                        {Separator::Semicolon, "semicolon", Text::tr("Semicolon")},
                                        {Separator::Tab, "tab", Text::tr("Tab")},
                                        {Separator::Bar, "bar", Text::tr("Bar")}};
    return all;
}

} // namespace vertice
