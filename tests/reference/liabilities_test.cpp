#include "tests/reference/reference.h"

namespace vertice::test {

TEST_CASE("lat on the bonds of 2010-12-30 agrees with the curve that SUSEP published") {
    const Scratch scratch;
    std::string flows = "year,amount\n";
    double expected = 0;
    for (int year = 1; year <= 60; ++year) {
        flows += std::to_string(year) + ",1000\n";
        expected +=
            1000 *
            std::exp(-year * Coefficients{0.04829, -0.03660, 0.07895, 0.02163, 1.876257, 0.19271}.spot(year));
    }
    const Csv lat = cli({"lat", scratch.write("f.csv", flows), "--market",
                         referencePath("data/anbima-bonds-month-ends-2007-2025.csv"), "--curve", "ipca",
                         "--date", "2010-12-30", "--carrying-amount", "15000", "--table", "lat"})
                        .csv();
    // The two curves are within 0.2 bp of each other.
    CHECK(lat.number(0, "current_estimate") == within(expected, expected * lat.number(0, "duration") * 0.2e-4));
    CHECK(lat.text(0, "verdict") == "deficit");
}

TEST_CASE("Under Franklin's preset lat warns of a curve that strays before its first bond, and a flat short "
          "end stops it") {
    const Scratch scratch;
    std::vector<std::string> command{"lat",      scratch.write("f.csv", "month,amount\n1,1000\n2,1000\n"),
                                     "--market", referencePath("data/anbima-bonds-month-ends-2007-2025.csv"),
                                     "--curve",  "ipca",
                                     "--date",   "2019-08-30",
                                     "--preset", "franklin"};
    CHECK_THAT(cli(command).err, Contains("distorts any flow before"));
    command.insert(command.end(), {"--floor", "1"});
    const auto floored = cli(command);
    CHECK(floored.status == 0);
    CHECK_THAT(floored.err, !Contains("distorts any flow before"));
}

TEST_CASE("A pension sold on AT-49 and lived on BR-EMS has the PIC that commutation columns give") {
    const Csv tables = referenceCsv("data/mortality-tables.csv");
    const auto annuity = [&](const std::string& name) {
        double column = 1; // D(x), from 1 at 65
        double sum = 0;
        for (std::size_t row = 0; row < tables.rows(); ++row)
            if (tables.text(row, "table") == name && tables.text(row, "sex") == "M" &&
                tables.number(row, "age") >= 65)
                sum += std::exchange(column, column * (1 - tables.number(row, "qx")) / 1.06);
        return sum;
    };
    const Scratch scratch;
    const Csv provisions =
        cli({"project",
             scratch.write("p.csv", "sex,age,benefit,index,rate_pct,table\nM,65,1000,igpm,6,AT-49\n"),
             "--mortality", referencePath("data/mortality-tables.csv"), "--realistic-table", "BR-EMSsb-2010",
             "--table", "provisions"})
            .csv();
    CHECK(provisions.number(0, "pmbc") == Approx(1000 * annuity("AT-49")));
    CHECK(provisions.number(0, "pic") == Approx(1000 * (annuity("BR-EMSsb-2010") - annuity("AT-49"))));
}

TEST_CASE("The Society of Actuaries' XTbML of AT-49 equals its rows in the CSV") {
    const MortalityTable fromXml = referenceStudy("data/formats/soa_t808.xml").liabilities().tables->at(0);
    const Study study = referenceStudy("data/mortality-tables.csv");
    CHECK(fromXml.sex == Sex::Male);
    CHECK(fromXml.q == findTable(*study.liabilities().tables, "at49", Sex::Male).q);
}

} // namespace vertice::test
