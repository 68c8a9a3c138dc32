#include "tests/reference/reference.h"

#include "core/files/files.h"
#include "core/study/opening/open.h"
#include "core/study/published.h"

namespace vertice::test {

Csv referenceCsv(const std::string& name) {
    return Csv{readFile(referencePath(name))};
}

Study referenceStudy(const std::string& name, CurveId curve) {
    return openFile({}, referencePath(name), {.curve = curve}).study;
}

Study susepStudy(CurveId curve) {
    Study study = referenceStudy(susepPointsFile, curve);
    study.plan(curve).edits[day("2020-01-31")] = {.previous = PreviousCurve::Typed,
                                                  .typed = officialDecember2019(curve).value()};
    return study;
}

} // namespace vertice::test
