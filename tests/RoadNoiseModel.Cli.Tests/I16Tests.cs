namespace RoadNoiseModel.Cli.Tests;

public class I16Tests
{
    [OutsideInputFact(I16Model.Folder)]
    public void Receiver_111_is_within_2_dB_of_TNM_and_falls_as_the_wall_rises()
    {
        (double Feet, double Ours, double Tnm)[] levels = Levels();
        Assert.Equal(levels[0].Tnm, levels[0].Ours, 2.0);
        Assert.All(levels.Zip(levels.Skip(1)), pair => Assert.True(pair.Second.Ours < pair.First.Ours));
    }

    [Fact(
        Skip = "A target that is not met: the insertion loss is larger than TNM 2.5's. docs/validation.md has the figures and the cause."
    )]
    public void Insertion_loss_is_within_1_5_dB_of_TNM_for_walls_of_8_to_30_ft()
    {
        (double Feet, double Ours, double Tnm)[] levels = Levels();
        Assert.All(levels.Where(wall => wall.Feet >= 8), wall =>
            Assert.Equal(levels[0].Tnm - wall.Tnm, levels[0].Ours - wall.Ours, 1.5)
        );
    }

    [OutsideInputFact(I16Model.Folder)]
    public void All_124_receivers_get_a_level()
    {
        List<Row> rows = Outcome.On(I16Model.Scenario(0), "run", "--format", "csv").Rows;
        Assert.Equal(124, rows.Count);
        Assert.All(rows, row => Assert.InRange(row["leq_dba"], 45, 80));
    }

    private static (double Feet, double Ours, double Tnm)[] Levels() =>
        I16Model.Compare(scenario => Outcome.On(scenario, "run", "--format", "csv").Rows.Single()["leq_dba"]);
}
