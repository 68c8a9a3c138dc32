#include "core/analyses/request.h"

namespace vertice {

Date quoteDateOf(const Study& study, const Request& request) {
    study.requireQuotes(request.curve);
    return request.date ? CurveSupply{study.market()}.quoteDate(study.plan(request.curve), *request.date)
                        : study.quotesFor(request.curve).of(request.curve).back().date;
}

} // namespace vertice
