#pragma once

#include "core/base/shared.h"
#include "core/market/curve_id.h"
#include "core/stress/scenario.h"
#include "core/time/date.h"

#include <map>

namespace vertice {

// What a study keeps about how it is shown to others.

enum class ReportPart { Curves, History, Calibration, Models, Factors, Stress, Liabilities, ModelRisk };
const Choices<ReportPart>& choicesOf(ReportPart);

enum class TableStep { Monthly, Yearly };
const Choices<TableStep>& choicesOf(TableStep);

struct ReportOptions {
    std::optional<CurveId> curve; ///< whose history gives the factors; by default the first
    std::optional<Date> date;     ///< by default that curve's last
    bool everyCurve = true;
    std::vector<ReportPart> parts{ReportPart::Curves,      ReportPart::History,  ReportPart::Calibration,
                                  ReportPart::Models,      ReportPart::Factors,  ReportPart::Stress,
                                  ReportPart::Liabilities, ReportPart::ModelRisk};
    std::string notes;
    TableStep step = TableStep::Monthly; ///< these two are the curve table's
    std::optional<Compounding> compounding;
    /// The codes of the listed analyses to report. By default all, unless some of the parts are left out.
    std::optional<std::vector<std::string>> sections;

    std::optional<Date> closing; ///< whose test is reported; by default the current one's flows, on `date`
    bool isOfClosing = false; ///< the report is that closing's own, to be signed, and has no sections to choose
    std::string entity;
    std::string actuary; ///< with their registration

    [[nodiscard]] bool hasSection(std::string_view code) const;

    bool operator==(const ReportOptions&) const = default;
};

struct StoredTable {
    std::string name;
    std::string csv;

    bool operator==(const StoredTable&) const = default;
};

/// The results of the last report, to be checked against later.
struct Reported {
    std::string version;
    ReportOptions options;
    Shared<std::vector<StoredTable>> tables;

    bool operator==(const Reported&) const = default;
};

/// A saved view of the window.
struct Slide {
    std::string page;
    int tab = 0; ///< its place, as format 1 saved it; read only if there is no `tabName`
    CurveId curve = CurveId::Pre;
    std::optional<Date> date;
    std::string scenario;
    std::vector<int> views; ///< the button that is down in each row above the charts; the first if not listed
    std::string tabName;

    std::string title;
    std::string notes;
    /// The sliders that only change what is shown, such as a lesson's, by their names.
    std::map<std::string, double> dials;
    // These two are settings of the study, which showing the slide puts back.
    std::optional<double> weight;
    std::optional<Scenario> shaped; ///< `scenario` as it then was

    /// With the name that its tab has, in place of a number.
    [[nodiscard]] Slide withNamedTab() const;

    bool operator==(const Slide&) const = default;
};

/// The curve and the valuation date that were chosen when the study was saved.
struct Bookmark {
    CurveId curve = CurveId::Pre;
    std::optional<Date> date;

    bool operator==(const Bookmark&) const = default;
};

struct Presentation {
    ReportOptions report;
    std::optional<Reported> reported;
    std::vector<Slide> slides;
    std::optional<Bookmark> bookmark;
    /// By command, the curve and date that it last saved the study with, and so takes again unless told others.
    std::map<std::string, Bookmark> commands;

    /// `report`; if that has no date, on the date of the test that the study was saved with.
    [[nodiscard]] ReportOptions reportOptions() const;

    bool operator==(const Presentation&) const = default;
};

using Handouts = Presentation; ///< the name that it was released under

} // namespace vertice
