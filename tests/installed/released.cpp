// A program as it was written against the first release, with the names that have since changed.

#include "every_released_header.h"

int main() {
    using namespace vertice;
    const Study study = sampleStudy();
    const Handouts& handouts = study.handouts();
    const Series series = fitSeries(study.market(), study.plan(CurveId::Pre));
    const Results results = from(study, describeSeries(series));
    const bool works = !handouts.slides.empty() && results.table("fits").simulated &&
                       series.plan.method == presetFor(CurveId::Pre) && builtInLook(9) == Look::Percent &&
                       lookOfPattern("dd/mm/yyyy") == Look::Day;
    return works ? 0 : 1;
}
