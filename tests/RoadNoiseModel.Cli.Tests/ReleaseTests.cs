using System.Reflection;

namespace RoadNoiseModel.Cli.Tests;

public class ReleaseTests
{
    public static TheoryData<string> Releases =>
        [.. Directory.GetDirectories(Repository.File("tests", "released")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Releases))]
    public void The_command_lines_of_a_release_still_run_and_keep_their_columns(string release)
    {
        using Workspace workspace = new Workspace().With($"tests/released/{release}", "");
        foreach (string[] line in File.ReadLines(workspace.Folder["commands.txt"]).Select(line => line.Split(" => ")))
        {
            string[] columns = workspace.Run(line[0]).Split('\n')[0].Split(',');
            Assert.Empty(line.Skip(1).SelectMany(promised => promised.Split(',')).Except(columns));
        }
    }

    [Theory]
    [InlineData("RoadNoiseModel", "NetTopologySuite")]
    [InlineData("RoadNoiseModel.Studies", "RoadNoiseModel MathNet NetTopologySuite")]
    [InlineData("RoadNoiseModel.Language", "RoadNoiseModel RoadNoiseModel.Formats Antlr4 NetTopologySuite System")] // The generated parser names the console, and is given other writers.
    [InlineData(
        "RoadNoiseModel.Reports",
        "RoadNoiseModel RoadNoiseModel.Formats RoadNoiseModel.Language RoadNoiseModel.Studies NetTopologySuite"
    )]
    [InlineData(
        "RoadNoiseModel.Formats",
        "RoadNoiseModel BitMiracle CsvHelper ExcelDataReader Microsoft NetTopologySuite ProjNET SpreadCheetah"
    )]
    public void Dependencies_point_one_way_and_no_library_uses_the_console(string library, string allowed) =>
        Assert.Empty(
            Assembly
                .Load(library)
                .GetReferencedAssemblies()
                .Select(name => name.Name!)
                .Where(name =>
                    name is "System.Console" or "System.CommandLine"
                    || !name.StartsWith("System", StringComparison.Ordinal)
                )
                .Select(name => name.StartsWith("RoadNoiseModel", StringComparison.Ordinal) ? name : name.Split('.')[0])
                .Except(allowed.Split(' '))
        );
}
