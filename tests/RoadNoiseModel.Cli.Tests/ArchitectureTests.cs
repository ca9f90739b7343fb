using System.Reflection;
using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Cli.Tests;

public class ArchitectureTests
{
    private const string Engine = "RoadNoiseModel";
    private const string Formats = "RoadNoiseModel.Formats";
    private const string Language = "RoadNoiseModel.Language";
    private const string Studies = "RoadNoiseModel.Studies";
    private const string Reports = "RoadNoiseModel.Reports";
    private const string Editing = "RoadNoiseModel.Editing";

    public static TheoryData<string> Libraries => [Engine, Formats, Language, Studies, Reports, Editing];

    // The generated parser names the console, which shows as "System"; it is given other writers.
    [Theory]
    [InlineData(Engine, "NetTopologySuite")]
    [InlineData(Studies, $"{Engine} MathNet NetTopologySuite")]
    [InlineData(Language, $"{Engine} {Formats} Antlr4 NetTopologySuite System")]
    [InlineData(Reports, $"{Engine} {Formats} {Language} {Studies} DocumentFormat NetTopologySuite SpreadCheetah")]
    [InlineData(Editing, $"{Engine} {Formats} {Language} {Studies} {Reports} Antlr4 NetTopologySuite StreamJsonRpc")]
    [InlineData(
        Formats,
        $"{Engine} BitMiracle CsvHelper ExcelDataReader Hjg Microsoft NetTopologySuite ProjNET SpreadCheetah "
            + "SQLitePCLRaw ZstdSharp"
    )]
    public void Dependencies_point_one_way_and_no_library_uses_the_console(string library, string allowed)
    {
        IEnumerable<string> used = Assembly
            .Load(library)
            .GetReferencedAssemblies()
            .Select(name => name.Name!)
            .Where(name =>
                name is "System.Console" or "System.CommandLine" || !name.StartsWith("System", StringComparison.Ordinal)
            )
            .Select(name => name.StartsWith(Engine, StringComparison.Ordinal) ? name : name.Split('.')[0]);
        Assert.Empty(used.Except(allowed.Split(' ')));
    }

    /// <summary>So whatever a command does, a program that uses the packages can do.</summary>
    [Theory]
    [MemberData(nameof(Libraries))]
    public void The_command_line_sees_no_internals(string library)
    {
        string[] friends =
        [
            .. Assembly
                .Load(library)
                .GetCustomAttributes<InternalsVisibleToAttribute>()
                .Select(friend => friend.AssemblyName),
        ];
        Assert.DoesNotContain(typeof(App).Assembly.GetName().Name, friends, StringComparer.OrdinalIgnoreCase);
    }
}
