using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

public class DeckTests
{
    private static readonly Site Viaduct = new()
    {
        Roadways = [Road(z: 7.5) with { OnStructure = true }],
        TerrainLines = [new() { Name = "north", Path = Along(30) }, new() { Name = "south", Path = Along(-30) }],
    };

    [Fact]
    public void The_level_falls_from_the_edge_of_a_deck_to_under_its_middle()
    {
        double[] offsets = [0, 0.01, 1, 2, 3, 4, 5, 6, 7];
        double[] levels = Levels(Viaduct with { Receivers = [.. offsets.Select(y => At(0, y))] });

        Assert.All(levels.Zip(levels.Skip(1)), pair => Assert.True(pair.First <= pair.Second + 0.01, $"{pair}"));
        Assert.Equal(levels[0], levels[1], 0.05);
    }

    [Fact]
    public void The_level_does_not_jump_at_the_edge()
    {
        double[] levels = Levels(Viaduct with { Receivers = [At(0, 5.4), At(0, 5.6)] });
        Assert.Equal(levels[0], levels[1], 0.5);
    }

    [Fact]
    public void Both_sides_are_alike()
    {
        double[] levels = Levels(Viaduct with { Receivers = [At(0, -2), At(0, 2)] });
        Assert.Equal(levels[0], levels[1], 0.02);
    }
}
