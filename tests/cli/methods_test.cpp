#include "core/files/files.h"
#include "tests/support/command_line.h"

namespace vertice::test {
namespace {

using Words = std::vector<std::string>;

const std::string history = fixture("simulated-quotes.csv");
const std::string annuity = fixture("curves/annuity60-nominal.csv");

Words operator+(Words words, const Words& more) {
    words.insert(words.end(), more.begin(), more.end());
    return words;
}

std::string jsonOf(const Words& command) {
    const Outcome run = cli(command + Words{"--json"});
    INFO(run.err);
    REQUIRE(run.status == 0);
    return run.out;
}

bool isAnchored(const Words& command) {
    return !cli(command + Words{"--table", "fits"}).csv().text(0, "anchor_pct").empty();
}

} // namespace

TEST_CASE("New data is anchored, and whatever belongs to SUSEP's chain selects that method", "[heavy]") {
    const Words fit{"fit", history};
    CHECK(isAnchored(fit));
    CHECK(isAnchored({"series", history}));
    CHECK_FALSE(isAnchored({"fit", "--sample"}));
    CHECK(isAnchored({"fit", "--sample", "--anchor-months", "12"}));
    for (const Words& option : {Words{"--previous", "llr"}, Words{"--official-every-month"},
                                Words{"--pin", "2022-03-31:1:0.3"}, Words{"--solver", "genetic"}})
        CHECK(jsonOf(fit + option) == jsonOf(fit + option + Words{"--preset", "susep"}));
    for (const Words& command :
         {Words{"sweep", history, "--max-weight", "0.02"}, Words{"spread", history, "--seeds", "1"},
          Words{"tune", history, "--seeds", "1", "--sigmas", "0.4"}, Words{"map", history}}) {
        CHECK(jsonOf(command) == jsonOf(command + Words{"--preset", "susep"}));
        CHECK(jsonOf(command) != jsonOf(command + Words{"--preset", "anchored"}));
    }
    CHECK_THAT(cli(fit + Words{"--preset", "anchored", "--previous", "llr"}).err,
               Contains("has no previous curve"));
    CHECK_THAT(cli(fit + Words{"--preset", "susep", "--anchor-speed", "1"}).err,
               Contains("belong to --preset anchored"));
    CHECK_THAT(cli(fit + Words{"--anchor-speed", "0"}).err, Contains("speed must be"));
}

TEST_CASE("A study saved by a command reopens to that command's numbers", "[heavy]") {
    const Words data{history, fixture("curves/curvazero.csv"), "--replace"};
    const Words february{"--date", "2022-02-25"};
    const Words susep{"--preset", "susep"};
    const Words lat = Words{"lat", annuity, "--carrying-amount", "800000"} + data + february;
    const std::vector<Words> commands{
        lat,
        lat + susep,
        lat + susep + Words{"--chain"},
        lat + Words{"--previous", "llr"},
        lat + Words{"--official-every-month"},
        lat + Words{"--solver", "genetic"},
        Words{"fit"} + data + february + susep,
        Words{"fit", "--curve", "ipca"} + data,
        Words{"fit"} + data + susep,
        Words{"models"} + data + february + susep,
        Words{"map"} + data + february,
        Words{"series", "--curve", "ipca"} + data,
        Words{"breakeven", "--sample", "--curve", "igpm", "--date", "2021-03-31"},
        Words{"sweep", "--sample", "--curve", "tr", "--to", "2020-06", "--max-weight", "0.02"},
        Words{"stress", "--sample", "--date", "2021-03-15"},
        Words{"run", "--sections", "curves"} + data + susep};
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    for (const Words& command : commands) {
        CAPTURE(command);
        const std::string saved = jsonOf(command + Words{"--save", study});
        CHECK((jsonOf({command.front(), study}) == saved));
    }
}

TEST_CASE("The report of a study that lat saved has lat's date and numbers, until later quotes come") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    const Outcome saved = cli({"lat", annuity, history, "--date", "2022-02-25", "--preset", "susep", "--save",
                               study, "--table", "lat"});
    CHECK(cli({"run", study, "--sections", "liabilities", "--table", "lat"}).out == saved.out);

    std::string april = "date,curve,term_years,rate_pct\n";
    for (int years = 1; years <= 8; ++years)
        april += "2022-04-29,pre," + std::to_string(years) + ",12\n";
    CHECK(cli({"lat", study, scratch.write("april.csv", april), "--table", "verdict"}).csv().date(0) ==
          day("2022-04-29"));
}

TEST_CASE("A released study keeps SUSEP's method and its chain", "[heavy]") {
    const std::string released = fixture("format-1.vertice");
    CHECK_FALSE(isAnchored({"fit", released}));
    const Csv series = cli({"series", released, "--table", "fits"}).csv();
    CHECK(cli({"fit", released, "--table", "fits"}).csv().coefficients(0) == series.coefficients(2));
}

TEST_CASE("Where a date has only a published curve's vertices, its own coefficients discount") {
    const Words lat{"lat",      fixture("curves/short-flows.csv"), "--curve", "ipca", "--table", "lat",
                    "--market", fixture("curves/curvazero.csv")};
    const Csv alone = cli(lat).csv();
    CHECK(alone.number(0, "current_estimate") == within(2'833'053.87, 0.005));
    CHECK(alone.text(0, "model") == "official");

    // Bonds of another month make bonds the curve's basis, and this date has none.
    const Scratch scratch;
    const std::string bonds =
        scratch.write("b.csv", "date,bond,maturity,rate_pct\n2021-12-30,NTN-B,2035-05-15,5.3\n");
    CHECK(cli(lat + Words{bonds, "--date", "2022-01-31"}).out == cli(lat).out);
    CHECK(cli({"fit", fixture("curves/curvazero.csv"), "--curve", "ipca", "--table", "fits"})
              .csv()
              .coefficients(0) == Coefficients{0.065, 0.08, -0.06, 0.03, 1.5, 0.6});
    CHECK(cli(lat + Words{"--model", "spline"}).csv().text(0, "model") == "spline");
}

TEST_CASE("A month's official curve is named beside the verdict, with the option that gives its estimate") {
    const Scratch scratch;
    const std::string official = scratch.write(
        "o.csv",
        "date,curve,compounding,beta0,beta1,beta2,beta3,lambda1,lambda2\n2022-03-31,pre,annual,0.1,0,0,0,1,1\n"
        "2022-02-25,pre,annual,0.1,0,0,0,1,1\n");
    const Words lat{"lat", annuity, "--market", history, official};
    // 100,000 (1 - 1.1^-60) / 0.1.
    CHECK_THAT(cli(lat).out, Contains("official coefficients: Fixed rate of 2022-03-31") &&
                                 Contains("R$ 996715.73") && Contains("(--curves official)"));
    CHECK_THAT(cli(lat + Words{"--curves", "official"}).out, Contains("R$ 996715.73") && !Contains("our fit"));
    CHECK_THAT(cli(lat + Words{"--date", "2022-01-31"}).out, !Contains("official"));
    CHECK_THAT(cli(lat + Words{"--preset", "susep"}).err,
               Contains("could start from the official curve of 2022-02-25"));
}

TEST_CASE("The notice of an official curve says when that would reverse the verdict, though the total is in "
          "surplus") {
    const Scratch scratch;
    const std::string official =
        scratch.write("o.csv", "date,curve,compounding,beta0,beta1,beta2,beta3,lambda1,lambda2\n2022-03-31,pre,"
                               "annual,0.1,0,0,0,1,1\n");
    const std::string flows =
        scratch.write("f.csv", "group,index,year,amount\nA,nominal,1,1100\nB,nominal,1,1100\n");
    CHECK_THAT(cli({"lat", flows, history, official, "--carrying-amount", "A=995,B=2000"}).out,
               Contains("No PCC is due") && Contains("That reverses the verdict") &&
                   Contains("The PCC is R$ 5.00"));
}

TEST_CASE("A typo among a few quotes, and an anchor of one month, are said beside the verdict") {
    const Scratch scratch;
    const auto warningsWith = [&](const std::string& last) {
        const std::string quotes =
            "curve,date,term_years,rate_pct\npre,2024-12-30,0.25,11.5\npre,2024-12-30,0.5,13\npre,2024-12-30,1,"
            "14.5\n"
            "pre,2024-12-30,2,15.2\npre,2024-12-30,3,15.2\npre,2024-12-30,5,15.1\npre,2024-12-30,7,15\n"
            "pre,2024-12-30,8,15\npre,2024-12-30,10," +
            last + '\n';
        return cli({"lat", annuity, scratch.write("q.csv", quotes), "--carrying-amount", "700000"}).err;
    };
    CHECK_THAT(warningsWith("15"),
               Contains("only 1 of the 36 months") && !Contains("Check") && !Contains("dropped"));
    CHECK_THAT(warningsWith("1.5"), Contains("the quote of 1.50%") && Contains("dropped"));
    CHECK_THAT(warningsWith("12"), Contains("misses one of its quotes"));
}

TEST_CASE("A published curve's vertices never take the place of a curve's bonds") {
    const Scratch scratch;
    std::string bonds = "date,bond,maturity,rate_pct\n";
    for (int year = 2023; year <= 2029; ++year)
        bonds += "2021-12-30,LTN," + std::to_string(year) + "-01-01,11\n";
    const Words lat{"lat", annuity, scratch.write("b.csv", bonds), "--date", "2021-12-30", "--table", "lat"};
    CHECK(cli(lat + Words{fixture("curves/curvazero.csv")}).csv().numbers("current_estimate") ==
          cli(lat).csv().numbers("current_estimate"));
}

TEST_CASE("With official coefficients for only one of two curves, the other keeps its fit") {
    const Scratch scratch;
    const std::string official =
        scratch.write("o.csv", "date,curve,compounding,beta0,beta1,beta2,beta3,lambda1,lambda2\n2021-09-30,pre,"
                               "annual,0.02,0,0,0,1,1\n");
    const Words lat{"lat", "--sample",
                    scratch.write("f.csv", "index,year,amount\nnominal,10,1000\nipca,10,1000\n"), official};
    const Outcome fitted = cli(lat + Words{"--table", "discounting"});
    CHECK_THAT(fitted.err, Contains("--curves official-first") && !Contains("falling prices"));
    const Outcome mixed = cli(lat + Words{"--curves", "official-first", "--table", "discounting"});
    CHECK(mixed.csv().numbers("rate_pct") == std::vector{2.0, fitted.csv().number(1, "rate_pct")});
    CHECK_THAT(mixed.err, Contains("nominal forward rate falls below the real one"));
}

TEST_CASE("series lays the two methods side by side") {
    const Csv both = cli({"series", history, "--both-methods", "--table", "methods"}).csv();
    CHECK(both.numbers("anchored_50y_pct") ==
          cli({"series", history, "--table", "fits"}).csv().numbers("rate_50y_pct"));
    CHECK(both.numbers("susep_50y_pct") ==
          cli({"series", history, "--preset", "susep", "--table", "fits"}).csv().numbers("rate_50y_pct"));
}

} // namespace vertice::test
