#include "ui/pages/liabilities/official_curve_dialog.h"

#include "ui/widgets/form_dialog.h"

namespace vertice::ui {

void askForOfficialCurve(QWidget& parent, Document& document, CurveId curve, Date baseDate) {
    const auto known = [&document, baseDate](CurveId id) {
        const OfficialCurve* held = document.study().market().officialOn(id, baseDate);
        return held != nullptr ? *held : OfficialCurve{id, baseDate, conventionOf(id).fitted};
    };
    const auto typed = std::make_shared<OfficialCurve>(known(curve));
    auto* dialog =
        new FormDialog(parent, Text::tr("Official curve"),
                       Text::tr("Type or paste the coefficients that were published for the month of %1, as "
                                "fractions. SUSEP's compound continuously, and ANBIMA's yearly.")
                           .arg(baseDate),
                       Text::tr("Use this curve"));
    const auto changed = [dialog, typed](const auto& change) {
        change(*typed);
        typed->publisher.clear();
        dialog->sync();
    };
    Section& form = dialog->form();
    form.choice(Text::tr("Curve"), Binding<CurveId>{[typed] { return typed->curve; },
                                                    [=](CurveId id) {
                                                        *typed = known(id);
                                                        dialog->sync();
                                                    }});
    form.coefficients(
        {[typed] { return typed->coefficients; },
         [=](const Coefficients& given) { changed([&](OfficialCurve& one) { one.coefficients = given; }); }});
    form.choice(Text::tr("Compounding"),
                Binding<Compounding>{
                    [typed] { return typed->compounding; },
                    [=](Compounding given) { changed([&](OfficialCurve& one) { one.compounding = given; }); }});
    dialog->ask([&document, typed] {
        require(typed->coefficients != Coefficients{}, Text::tr("Type the coefficients first."));
        typed->coefficients.validate();
        document.edit(Text::tr("Official curve"), [&](Study& study) {
            study.addTyped(*typed);
            if (study.liabilities().source == CurveSource::Fitted)
                study.liabilities().source = CurveSource::OfficialFirst;
        });
    });
}

} // namespace vertice::ui
