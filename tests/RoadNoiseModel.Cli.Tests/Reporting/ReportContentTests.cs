using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Tests.Reporting;

/// <summary>What a report says, and what it leaves out.</summary>
public sealed class ReportContentTests : IDisposable
{
    private const string Road = """
        units us
        roadway main { path (-1500, 0), (1500, 0); auto 3000 at 65; heavy_truck 200 at 60 }
        receiver home { at (0, 100); height 5 }

        """;

    private readonly TempFolder folder = new();

    [Fact]
    public void It_opens_with_each_areas_impacts_and_wall()
    {
        using var report = new WrittenReport(TwoAreas.Text);

        Assert.Equal("Summary", report.Word.Headings[0]);
        Assert.Equal(
            [
                "Study area",
                "Receptors",
                "Dwellings",
                "Impacted: Existing",
                "Impacted: No-build",
                "Impacted: Build",
                "Impacted: Build with walls",
                "Benefited",
            ],
            report.Word.Cells("Table 1.")[0]
        );
        Dictionary<string, string>[] walls = report.Rows("Table 2.");
        Assert.Equal(["North", "South"], walls.Select(wall => wall["Study area"]));
        Assert.Equal(
            ["Feasible and reasonable", "Feasible, but not reasonable"],
            walls.Select(wall => wall["Verdict"])
        );
        Assert.Contains("count South wall as built, though it does not pass", report.Text, StringComparison.Ordinal);
        Assert.Contains("South wall (not reasonable)", report.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "$378,000")]
    [InlineData("currency \"€\"", "€378,000")]
    public void Money_has_separators_and_the_users_sign(string statement, string cost)
    {
        using var report = new WrittenReport($"{TwoAreas.Text}\n{statement}");

        // 900 ft by 14 ft, at 30 for each square foot.
        Assert.Equal(cost, report.Rows("North wall at each uniform").Single(row => row["Height (ft)"] == "14")["Cost"]);
    }

    [Theory]
    [InlineData("whole", @"^\d\d$")]
    [InlineData("tenth", @"^\d\d\.\d$")]
    [InlineData("none", @"^\d\d\.\d$")]
    public void Levels_are_rounded_as_the_policy_says(string rounding, string pattern)
    {
        using var report = new WrittenReport(Road + $"policy {{ rounding {rounding} }}");

        Assert.Matches(pattern, report.Rows("at each receptor")[0]["Leq (dBA)"]);
    }

    [Theory]
    [InlineData(4.96, "4.96")]
    [InlineData(4.9996, "4.9996")]
    [InlineData(4.94, "4.9")]
    [InlineData(5.04, "5.0")]
    public void A_figure_that_misses_a_limit_is_not_rounded_onto_it(double loss, string shown) =>
        Assert.Equal(shown, TableCell.Judged(loss, Formats.Tables.NumberStyle.Tenths, value => value >= 5).Text);

    [Fact]
    public void Only_noise_walls_get_an_elevation()
    {
        using var report = new WrittenReport(
            Road
                + """
                barrier noise { path (-400, 40), (400, 40); height 12 }
                barrier median { path (-400, -10), (400, -10); height 3.5 }
                barrier parapet { path (500, 10, 20), (900, 10, 20); height 3; on_structure }
                barrier shop { path (40, 120), (100, 120), (100, 180), (40, 180), (40, 120); height 20 }
                barrier garage { path (-200, 260), (-200, 200), (-260, 200), (-260, 260); height 20 }
                """
        );

        string caption = Assert.Single(report.Word.Captions, one =>
            one.Contains("Elevation of", StringComparison.Ordinal)
        );
        Assert.Contains("of noise, with its receptors and their lines of sight", caption, StringComparison.Ordinal);
        Assert.All(["Existing wall", "Median barrier or parapet", "Building"], entry =>
            Assert.Contains(entry, report.Text, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(5, false)]
    [InlineData(6, true)]
    public void Readings_come_first_and_statistics_only_with_enough_of_them(int count, bool hasStatistics)
    {
        IEnumerable<string> microphones = Enumerable
            .Range(1, count)
            .Select(i => $"receiver M{i} {{ at ({20 * i}, {60 * i}); measured {60 - i} dB }}");
        using var report = new WrittenReport(Road + string.Join('\n', microphones));
        List<Row> expected = Row.Parse(Outcome.Of("validate", report.Path, "--format", "csv").Output);

        Dictionary<string, string>[] rows = report.Rows("Measured and predicted");
        Assert.Equal(count, rows.Length);
        Assert.All(expected.Zip(rows), pair =>
            Assert.Equal(
                pair.First["difference_db"],
                WrittenReport.Number(pair.Second["Difference (dB)"]),
                tolerance: 0.055
            )
        );
        Assert.Equal(hasStatistics, report.Word.Headings.Contains("Statistics"));
        Assert.Contains("warning: The model is not validated", report.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void The_method_is_of_this_run()
    {
        using var plain = new WrittenReport(Road);
        using var changed = new WrittenReport(
            Road
                + """
                propagation { reflections 0 }
                policy { approach 2 dB }
                barrier wall { path (-400, 40), (400, 40); height 12 }
                trees wood { outline (0, 150), (100, 150), (100, 250); height 30 }
                case winter { ground pavement }
                """,
            "--precision",
            "fine"
        );

        string[] phrases =
        [
            "foliage",
            "Reflections from barriers are left out",
            "within 2 dB",
            "The precision is fine",
            "The Existing case differs. Ground: lawn",
        ];
        Assert.All(phrases, phrase => Assert.Contains(phrase, changed.Text, StringComparison.Ordinal));
        Assert.All(phrases, phrase => Assert.DoesNotContain(phrase, plain.Text, StringComparison.Ordinal));
    }

    [Fact]
    public void Stated_levels_are_the_existing_ones_of_a_future_design()
    {
        using var report = new WrittenReport(Road + "future\nreceiver far { at (0, 400); existing 40 dB }");

        Dictionary<string, string> far = report.Rows("at each receptor")[1];
        Assert.Equal("40", far["Existing (dBA)"]);
        Assert.Equal(WrittenReport.Number(far["Build (dBA)"]) - 40, WrittenReport.Number(far["Increase (dB)"]));
        Assert.Equal("Substantial increase", far["Impact"]);
    }

    [Fact]
    public void A_stated_level_decides_the_existing_impact()
    {
        using var report = new WrittenReport(
            Road
                + "receiver far { at (0, 2000); existing 69 dB; dwellings 10 }\nreceiver near "
                + "{ at (0, 60); existing 45 dB; dwellings 100 }\ncase build { }"
        );

        // The home that is modeled, and the ten far ones.
        Assert.Equal("11", report.Rows("in each study area")[0]["Impacted: Existing"]);
    }

    [Fact]
    public void A_future_road_is_not_validated_by_todays_quiet()
    {
        using var report = new WrittenReport(Road + "future\nreceiver far { at (0, 400); measured 45 dB }");

        Assert.DoesNotContain("Validation", report.Word.Headings);
        Assert.DoesNotContain("validated", report.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_microphone_where_nobody_lives_is_no_receptor()
    {
        using var report = new WrittenReport(Road + "receiver M1 { at (0, 50); dwellings 0; measured 77 dB }");

        Assert.Equal("Measurement site", report.Rows("at each receptor")[1]["Impact"]);
        Assert.Equal("1", report.Rows("in each study area")[0]["Receptors"]);
        Assert.Contains("dBA, at home.", report.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "case a { @ }\ncase b { barrier v { path (0, 45), (90, 45); height 0; heights 8, 9 } }",
        "does not evaluate 'w' of the A case"
    )]
    [InlineData("@\ncase build { traffic * 2 }", "The existing levels leave out 'w'")]
    public void A_wall_that_is_left_out_is_named(string cases, string warning)
    {
        const string Wall = "barrier w { path (-90, 40), (90, 40); height 8; heights 8, 12 }";
        using var report = new WrittenReport(Road + cases.Replace("@", Wall, StringComparison.Ordinal));

        Assert.Contains(warning, report.Messages, StringComparison.Ordinal);
        Assert.Contains(warning, report.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_receptor_that_the_project_takes_keeps_its_row()
    {
        using var report = new WrittenReport(
            Road + "receiver other { at (0, 300) }\ncase build { remove receiver home }"
        );

        Dictionary<string, string> home = report.Rows("at each receptor").Single(row => row["Receptor"] == "home");
        Assert.Equal(("", "Build: not in the case"), (home["Build (dBA)"], home["Remark"]));
        Assert.NotEmpty(home["Existing (dBA)"]);
    }

    [Theory]
    [InlineData("case a { }\ncase b { }", "b")]
    [InlineData("case build { }\ncase no_build { }", "build")]
    [InlineData("case a { barrier w { path (0, 40), (90, 40); height 0; heights 8, 9 } }\ncase b { }", "a")]
    public void It_judges_the_last_case_that_has_a_proposed_wall_and_is_not_the_no_build(string cases, string chosen) =>
        Assert.Equal(chosen, StudyReport.UsualCase(Scenario.Parse(Road + cases)).Name);

    [Theory]
    [InlineData("")]
    [InlineData("roadway r { path (0, 0), (100, 0); auto 100 at 50 }")]
    [InlineData("roadway r { path (0, 0), (100, 0) }\nreceiver a { at (0, 50) }")]
    [InlineData("roadway r { path (0, 0), (100, 0); auto 100 at 50 }\nreceiver a { at (50, 0) }")]
    public void A_site_with_little_in_it_still_gets_a_report_in_each_format(string text)
    {
        string site = folder.Write("site.rnm", $"units metric\n{text}");

        Outcome outcome = Outcome.Of(
            "report",
            site,
            "-o",
            folder["a.html"],
            "-o",
            folder["a.docx"],
            "-o",
            folder["a.xlsx"]
        );

        Assert.True(outcome.Code == 0, outcome.Error);
        using var word = OfficeFile.Word(File.ReadAllBytes(folder["a.docx"]));
        using var book = OfficeFile.Excel(File.ReadAllBytes(folder["a.xlsx"]));
        Assert.Contains("Method", word.Headings);
        Assert.DoesNotContain("NaN", File.ReadAllText(folder["a.html"]), StringComparison.Ordinal);
    }

    [Fact]
    public void The_workbook_has_a_sheet_for_each_table()
    {
        string site = folder.Write("site.rnm", TwoAreas.Text);

        Assert.Equal(0, Outcome.Of("report", site, "-o", folder["study.xlsx"]).Code);

        using var book = OfficeFile.Excel(File.ReadAllBytes(folder["study.xlsx"]));
        Assert.Equal(["Impacts", "Walls", "Receptors", "North wall tests", "North wall heights"], book.SheetNames[..5]);
        Assert.Contains("Traffic", book.SheetNames);
    }

    [Theory]
    [InlineData("-o a.pdf", "a report is written as .html, .docx or .xlsx")]
    [InlineData("-o a.html --no-design --budget 5", "--budget limits a design, and --no-design chooses nothing")]
    [InlineData("-o a.html --wall a.csv", "--wall has nothing to write")]
    [InlineData("-o a.html --barrier nope", "nope")]
    [InlineData("-o a.html --aerial a.tif", "a.tif")]
    public void What_cannot_be_done_is_refused_and_nothing_is_written(string flags, string message)
    {
        string site = folder.Write("site.rnm", Road);
        IEnumerable<string> words = flags
            .Split(' ')
            .Select(word => word.StartsWith("a.", StringComparison.Ordinal) ? folder[word] : word);

        Outcome outcome = Outcome.Of(["report", site, "--no-map", .. words]);

        Assert.NotEqual(0, outcome.Code);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
        Assert.Equal([site], Directory.GetFiles(folder.Path));
    }

    public void Dispose() => folder.Dispose();
}
