using System.Globalization;
using System.Text;

namespace RoadNoiseModel.Cli.Tests;

public sealed class RobustnessTests : IDisposable
{
    private const string Plain =
        "units us\nlet n = 900\n"
        + "roadway \"Main St\" { path (-900, 0), (900, 0); auto n at 55.5 } # east\n"
        + "receiver R { at (0, 100) }\n";

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData(
        "Units us\r\nLet n = 900\r\nRoadway \u201CMain St\u201D "
            + "{\u00A0path (\u2013900, 0), (900, 0); auto n at 55.5 }\u000B"
            + "Receiver R { at (0,\u202F100) }\u200E",
        "utf-16"
    )]
    [InlineData(
        "units us\rlet n = 900\r"
            + "roadway \u201CMain St\u201D { path (\u2014900, 0), (900, 0); auto n at 55.5 }\r"
            + "receiver R { at (0, 100) }",
        "windows-1252"
    )]
    [InlineData(
        "> units us\n> let n = 900\n>\n"
            + "> roadway \"Main St\" { path (\u2011900, 0),\n> (900, 0); auto n at 55.5 }\n"
            + ">> receiver R { at (0, 100) }\n",
        "utf-8"
    )]
    public void A_pasted_scenario_gives_the_same_level_and_formats_to_plain_text(string text, string encodingName)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(encodingName)
            ?? Encoding.GetEncoding(encodingName);
        File.WriteAllBytes(folder["pasted.rnm"], [.. encoding.Preamble, .. encoding.GetBytes(text)]);
        string expected = Outcome.On(Plain, "run").Output;
        string formatted = Outcome.Of("fmt", folder["pasted.rnm"]).Output;

        Assert.Equal(expected, Outcome.Of("run", folder["pasted.rnm"]).Output);
        Assert.Equal(expected, Outcome.On(formatted, "run").Output);
        Assert.True(Ascii.IsValid(formatted));
    }

    [Fact]
    public void Formatting_keeps_comments_and_settles()
    {
        const string Untidy =
            "\n# top  \n"
            + "crs EPSG : 3735\n\n\n"
            + "   berm b{\n"
            + "# inside\n"
            + "\tpath( - 1,2-3 ),\n"
            + "(4 ,5)       # last\n"
            + "slopes 3:1 ;height 2*-x\n\n"
            + "  }";
        const string Tidy =
            "# top\n"
            + "crs EPSG:3735\n\n"
            + "berm b {\n"
            + "  # inside\n"
            + "  path (-1, 2 - 3),\n"
            + "    (4, 5)   # last\n"
            + "  slopes 3:1; height 2 * -x\n"
            + "}\n";

        Assert.Equal(Tidy, Outcome.On(Untidy, "fmt").Output);
        Assert.Equal(0, Outcome.On(Tidy, "fmt", "--check").Code);
        Assert.Equal(1, Outcome.On("a  b", "fmt", "--check").Code);
    }

    [Fact]
    public void New_writes_a_scenario_that_runs_and_never_replaces_one()
    {
        Assert.Equal(0, Outcome.Of("new", folder["a.rnm"]).Code);
        Assert.Equal(1, Outcome.Of("new", folder["a.rnm"]).Code);
        Assert.Equal(2, Outcome.Of("run", folder["a.rnm"], "--format", "csv").Rows.Count);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_locale_changes_nothing(string name)
    {
        string[] Outputs() =>
            [
                Outcome.On(Plain, "run", "--format", "csv").Output,
                Outcome.On(Plain, "sweep", "--speed", "40.5", "--format", "json").Output,
                Outcome.On(Plain + "air { humidity 100.5 % }", "check").Error,
            ];
        string[] expected = Outputs();
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = WithDecimalComma(name);
        try
        {
            Assert.Equal(expected, Outputs());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [LinuxTheory]
    [InlineData("> /dev/full", "1")]
    [InlineData("-o /dev/full", "1")]
    [InlineData("-o /proc/levels.csv", "1")]
    [InlineData("| true", "0")]
    public void A_full_disk_an_unwritable_path_or_a_closed_pipe_gives_no_stack_trace(string ending, string code)
    {
        string said = Tool.Run(
            "sh",
            [
                "-c",
                $"exec 3>&1; dotnet \"$0\" run \"$1\" 2>&3 {ending}; echo $?",
                typeof(App).Assembly.Location,
                folder.Write("site.rnm", Plain),
            ]
        );
        Assert.EndsWith(code, said.Trim(), StringComparison.Ordinal);
        Assert.DoesNotContain("   at ", said, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "a.asc",
        "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1e308\n1 2\n",
        "cell size is impossible"
    )]
    [InlineData("a.dat", "1,3\n2,1\nMain\nCARS 900 -1\n'L' /\n", "a.dat(4): error: a speed cannot be negative")]
    [InlineData(
        "a.csv",
        "name,x,y,z\n\u00C3\u00A9t\u00C3\u00A9,0,0,0\n\u00E9,1,1,1\n",
        "a.csv(3): this line is not UTF-8"
    )]
    public void Damage_is_named(string name, string bytes, string message)
    {
        File.WriteAllBytes(folder[name], Encoding.Latin1.GetBytes(bytes));
        Outcome outcome =
            name == "a.dat"
                ? Outcome.Of("import", folder[name])
                : Outcome.Of("check", folder.Write("site.rnm", $"{Plain}import elevation from \"{name}\""));
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_formulas_error_in_a_workbook_is_not_an_empty_cell()
    {
        string workbook = Workbook.Write(folder["a.xlsx"], "vehicle,speed_mph,lmax_dba,ambient_dba\nauto,50,70,#REF!");
        string error = Outcome.Of("fit", "remel", workbook).Error;
        Assert.Contains("[Sheet1](2): error: 'ambient_dba' is '#REF!'", error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_oversized_scenario_is_refused_before_it_is_parsed()
    {
        string error = Outcome.On(new string('(', 16_000_001), "check").Error;
        Assert.Contains("past the limit of 16,000,000", error, StringComparison.Ordinal);
    }

    public void Dispose() => folder.Dispose();

    /// <summary>The named culture; or, on a machine without it, the invariant one with the same separators.</summary>
    private static CultureInfo WithDecimalComma(string name)
    {
        CultureInfo[] installed = CultureInfo.GetCultures(CultureTypes.SpecificCultures);
        CultureInfo found = installed.FirstOrDefault(known => known.Name == name) ?? CultureInfo.InvariantCulture;
        var culture = (CultureInfo)found.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NumberGroupSeparator = ".";
        return culture;
    }

    private sealed class LinuxTheoryAttribute : TheoryAttribute
    {
        public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs /dev/full and /proc.";
    }
}
