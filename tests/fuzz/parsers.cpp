// libFuzzer's targets: one for each parser, chosen by $VERTICE_FUZZ. Anything but a result or an InputError is
// a finding. ./run fuzz runs them all.

#include "core/io/spreadsheets/xlsx.h"
#include "core/io/user_tables/user_tables.h"
#include "core/study/file/study_file.h"

#include <QByteArray>

namespace {

using namespace vertice;

void parse(const std::string& target, std::string_view bytes) {
    const ImportOptions answers{
        .curve = CurveId::Pre, .date = makeDate(2022, 1, 31), .skipBadRows = bytes.size() % 2 == 0};
    if (target == "study") {
        serialise(parseStudy("fuzzed", bytes));
    } else if (target == "xlsx-parts") { // which a zip's checksums would hide from the fuzzer
        XlsxContext context{{"date"}, {Look::Percent, Look::Day}};
        context.readStrings(sourceOf(bytes));
        context.readStyles(sourceOf(bytes));
        Detection found;
        readSheetTable(context.readSheet(sourceOf(bytes), maxRows), answers, found);
    } else {
        ImportOptions options = answers;
        options.format = fromCode<FileFormat>(target);
        if (!options.format)
            throw std::invalid_argument("no such target: " + target);
        Study study;
        study.take(importBytes("fuzzed", bytes, options));
        if (!study.liabilities().empty())
            liabilitiesOn(answers.date, study.liabilities());
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const std::string target = qgetenv("VERTICE_FUZZ").toStdString();
    try {
        parse(target, {data, size});
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
