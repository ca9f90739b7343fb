using System.Diagnostics;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>What only a process of its own can show.</summary>
public class ProcessTests
{
    /// <summary>Decibels by which rounding to two decimals can part two equal levels.</summary>
    private const double LastPrintedDigit = 0.011;

    /// <summary>The total, and the lowest, a middle and the highest band.</summary>
    private static readonly string[] ComparedColumns = ["leq_dba", "50", "1000", "10000"];

    private static readonly string[] Run =
    [
        "run",
        Repository.File("scenarios", "highway-with-wall.rnm"),
        "--bands",
        "--format",
        "csv",
    ];

    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic", "0")]
    [InlineData("DOTNET_EnableAVX", "0")]
    [InlineData("DOTNET_MaxVectorTBitWidth", "128")]
    [InlineData("DOTNET_MaxVectorTBitWidth", "512")]
    public void Levels_do_not_depend_on_the_vector_hardware(string setting, string value)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(App).Assembly.Location, .. Run]);
        start.Environment[setting] = value;
        string output = Tool.Run(start);
        List<Row> rowsWithSetting = Row.Parse(output);

        Assert.Equal(5, rowsWithSetting.Count);
        foreach ((Row usual, Row withSetting) in Outcome.Of(Run).Rows.Zip(rowsWithSetting))
        {
            foreach (string column in ComparedColumns)
            {
                Assert.Equal(usual[column], withSetting[column], LastPrintedDigit);
            }
        }
    }
}
