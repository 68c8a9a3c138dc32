#include "core/analyses/projection.h"

#include "core/analyses/adequacy.h"
#include "core/results/projection/projection_tables.h"

namespace vertice {
namespace {

std::optional<Date> dateAtHand(const Study& study, const Request& request) try {
    return study.liabilities().empty() ? request.date : valuationDateOf(study, request);
} catch (const InputError&) {
    return study.closing().baseDate;
}

Discount discountOf(const GroupRunoff& group, const CurveSet& curves, const LiabilityOptions& options) {
    const CurveId id = curveOf(group.index);
    if (!curves.curves.contains(id))
        return {};
    const auto books = options.books.find(group.name);
    const double spread = books == options.books.end() ? 0 : books->second.spreadBasisPoints;
    return
        [used = curves.at(id), id, spread](Term term) { return used.rateAt(term, id, spread).discount(term); };
}

} // namespace

CurveSet curvesAtHand(const Study& study, const Request& request, const Monitor& monitor) {
    const Closing& closing = study.closing();
    const std::optional<Date> date = dateAtHand(study, request);
    if (!date)
        return {};
    return closing.isClosed() && closing.baseDate == date
               ? thaw(closing.seal->test, *date, closing.liabilities).curves
               : supplyOf(study).availableOn(*date, monitor);
}

Projection projectionOf(const Study& study, const Request& request, const Monitor& monitor) {
    return projectionOn(study.liabilities().hasFundsOnCurve() ? curvesAtHand(study, request, monitor.quiet())
                                                              : CurveSet{.date = dateAtHand(study, request)},
                        study, monitor);
}

Projection projectionOf(const Study& study, const Monitor& monitor) {
    return projectionOf(study, Request{}, monitor);
}

Projection projectionOn(const CurveSet& curves, const Study& study, const Monitor& monitor) {
    const LiabilityOptions& options = study.liabilities();
    return project(runoffOf(options.basisOn(curves.date), monitor),
                   [&](const GroupRunoff& group) { return discountOf(group, curves, options); });
}

Results analyseParticipant(std::size_t line, const CurveSet& curves, const Study& study) {
    const LiabilityOptions& options = study.liabilities();
    const ParticipantRunoff alone = participantRunoffOf(options.basisOn(curves.date), line);
    return describeParticipant(alone, discountOf(alone.runoff.groups.at(0), curves, options), curves.date);
}

AssumptionShocks assumptionShocksOf(const Study& study, const Request& request, const Monitor& monitor) {
    require(!study.liabilities().empty(), Text::tr("There are no flows and no participants."));
    return shockAssumptions(assess(study, valuationDateOf(study, request), monitor.quiet()),
                            study.liabilities(), monitor);
}

} // namespace vertice
