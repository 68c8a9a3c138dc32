#pragma once

#include "core/base/random.h"
#include "core/time/calendar.h"
#include "tests/support/support.h"

namespace vertice::test {

/// Simulated daily zero rates of the fixed-rate and the IPCA curve, to 30 years. The second takes half of the
/// first's level, and every hundred days the swings double or halve.
inline std::vector<Quote> simulatedDays(int count) {
    constexpr std::array terms{21, 126, 252, 504, 756, 1260, 2520, 5040, 7560};
    Random random{7};
    std::array<std::array<double, terms.size()>, 2> percents{};
    percents[0].fill(11);
    percents[1].fill(5);
    std::vector<Quote> quotes;
    Date date = day("2015-01-02");
    for (int i = 0; i < count; ++i) {
        const Calendar& calendar = Calendar::inForceOn(date);
        const double size = i / 100 % 2 == 0 ? 0.04 : 0.08;
        const double level = random.normal();
        for (std::size_t real = 0; real < 2; ++real) {
            const double own = real == 0 ? level : level / 2 + 0.4 * random.normal();
            const double slope = random.normal();
            const double bend = random.normal();
            for (std::size_t j = 0; j < terms.size(); ++j) {
                const double decay = std::exp(-terms[j] / 500.0);
                percents[real][j] +=
                    size * (own + 0.6 * slope * decay + bend * decay * (1 - decay) + 0.05 * random.normal());
                quotes.push_back({.curve = real == 0 ? CurveId::Pre : CurveId::Ipca,
                                  .date = date,
                                  .maturity = calendar.advance(date, terms[j]),
                                  .term = Term::businessDays(terms[j]),
                                  .percent = percents[real][j]});
            }
        }
        date = calendar.advance(date, 1);
    }
    return quotes;
}

inline Study studyOf(std::vector<Quote> quotes) {
    std::ranges::stable_sort(quotes, {}, &Quote::key);
    Study study;
    study.add({{std::move(quotes)}, "simulated.csv", "s", true});
    return study;
}

inline const Study& simulatedStudy() {
    static const Study study = studyOf(simulatedDays(400));
    return study;
}

inline Date lastDateOf(const Study& study) {
    return study.quotes().all().back().date;
}

/// Paid that many business days after `date`.
inline Position flowAt(Date date, int days, double amount, CurveId curve = CurveId::Pre) {
    return {Asset::Flow, Calendar::inForceOn(date).advance(date, days), amount, {}, curve};
}

} // namespace vertice::test
