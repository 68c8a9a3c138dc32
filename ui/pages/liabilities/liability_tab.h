#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// Headline figures, a message, a chart and its tables.
class LiabilityTab : public Page {
public:
    LiabilityTab(Document& document, Shell shell, const QString& chartName, int chartShare = 52);

protected:
    /// Only called when there are flows or participants and a base date, unless `needsLiabilities` says
    /// otherwise.
    virtual void showLiabilities() = 0;
    [[nodiscard]] virtual bool needsLiabilities() const { return true; }

    [[nodiscard]] const Closing& closing() const { return document().study().closing(); }
    /// For `enabledWhen`.
    [[nodiscard]] std::function<bool()> whileOpen() const {
        return [this] { return !closing().isClosed(); };
    }
    [[nodiscard]] const LiabilityOptions& options() const { return document().study().liabilities(); }
    void editOptions(const Text& description, const std::function<void(LiabilityOptions&)>& change);

    template <class Value>
    Binding<Value> bindOption(const Text& description, Value LiabilityOptions::*member) {
        return document().bindStudy(
            description, [member](auto& study) -> auto& { return study.liabilities().*member; });
    }

    Setting& addMoney(Section& section, const Text& label, const Binding<Money>& value);
    void addImportButtons(Section& section);
    /// In a section of its own.
    Section& addTimingSetting();
    void addLeaveOutSetting(Section& section);
    /// The weights of the curves that the flows need, whichever curve is selected.
    void addWeights(Section& section);

    void showResults(const std::vector<Figures::Figure>& figures, Chart chart, Results results, bool stale);

    [[nodiscard]] Notice& notice() const { return *notice_; }
    [[nodiscard]] TableCard& tables() const { return *tables_; }

private:
    void refresh() final;
    [[nodiscard]] bool needsData() const final { return false; }
    void askForFlows();

    Figures* figures_;
    Notice* notice_;
    ChartCard* chart_;
    TableCard* tables_;
};

Page* makeTestTab(Document& document, const Shell& shell);
Page* makeMovementTab(Document& document, const Shell& shell);
Page* makeFlowsTab(Document& document, const Shell& shell);
Page* makeParticipantsTab(Document& document, const Shell& shell);
Page* makeShocksTab(Document& document, const Shell& shell);
Page* makeModelRiskTab(Document& document, const Shell& shell);
Page* makeEstimateHistoryTab(Document& document, const Shell& shell);
Page* makeSeedEstimatesTab(Document& document, const Shell& shell);
Page* makeScenarioRiskTab(Document& document, const Shell& shell);

} // namespace vertice::ui
