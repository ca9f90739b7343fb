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
}
