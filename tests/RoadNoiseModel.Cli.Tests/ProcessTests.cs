namespace RoadNoiseModel.Cli.Tests;

/// <summary>What only a process of its own can show.</summary>
public class ProcessTests
{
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
        List<Row> other = Row.Parse(
            Tool.Run("dotnet", [typeof(App).Assembly.Location, .. Run], environment: (setting, value))
        );
        Assert.Equal(5, other.Count);
        Assert.All(Outcome.Of(Run).Rows.Zip(other), pair =>
            Assert.All(["leq_dba", "50", "1000", "10000"], column =>
                Assert.Equal(pair.First[column], pair.Second[column], 0.011)
            )
        );
    }
}
