using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tnm;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tests;

public sealed class ForeignModelTests : IDisposable
{
    private const string Roadways = """
        Type,Name,X,Y,Z,Width,PavementType,AutoVolume,AutoSpeedMph
        Roadway,Main,0,0,0,12,Average,900,55
        Roadway,Main,1000,0,0,12,PCC,900,55
        Roadway,Main,2000,0,0,24,PCC,900,55
        Roadway,Main,3000,0,0,24,PCC,900,55
        """;

    private const string Receivers = "Type,ReceiverName,X,Y,Height,AbsoluteCriterion\nReceiver,Motel,500,100,5,71";

    /// <summary>Columbus, Ohio, at 83 W and 40 N.</summary>
    private const string InWebMercator = "Type,ReceiverName,X,Y,Height\nReceiver,R,-9239518,4865942,5";

    private readonly TempFolder folder = new();

    [Fact]
    public void A_folder_stands_for_its_tables_in_order_of_name()
    {
        string roadways = folder.Write("b.csv", Roadways);
        string receivers = folder.Write("a.csv", Receivers);
        folder.Write("~$a.xlsx", "Excel's lock file");
        folder.Write("readme.txt", "not a table");

        ForeignModel model = ForeignModel.Read(folder.Path);

        Assert.Equal([receivers, roadways], model.Files.ToArray());
        Assert.False(model.IsMetric);
        Assert.Null(model.Epsg);
        Receiver motel = Assert.Single(model.Site.Receivers);
        Assert.Equal(152.4, motel.Position.X, 1e-9);
        Assert.Equal(ActivityCategory.E, motel.Category);
    }

    [Fact]
    public void A_change_of_pavement_is_a_stretch_and_a_change_of_width_is_another_roadway()
    {
        Site site = ForeignModel.Read(folder.Write("a.csv", Roadways)).Site;

        Assert.Equal(["Main", "Main (2)"], site.Roadways.Select(road => road.Name));
        RoadStretch concrete = Assert.Single(site.Roadways[0].Stretches);
        Assert.Equal(Pavement.Pcc, concrete.Pavement);
        Assert.Equal(1000, concrete.From.Feet, 1e-9);
        Assert.Equal(2000, concrete.To.Feet, 1e-9);
        Assert.Equal(24, site.Roadways[1].Lanes[0].Width.Feet, 1e-9);
    }

    [Fact]
    public void A_STAMINA_wall_has_its_top_less_its_ground_and_steps_each_way()
    {
        string file = folder.Write("a.dat", "3,1\nWall\n'a' 0 40 22 10 2 1\n'b' 400 40 25 10\n'A' /\n7/\n");

        NoiseBarrier wall = Assert.Single(ForeignModel.Read(file).Site.Barriers);

        Assert.Equal([12, 15], wall.PointHeights.Select(height => Math.Round(height.Feet, 6)));
        Assert.Equal([10, 12, 14], wall.DesignHeights.Select(height => Math.Round(height.Feet, 6)));
    }

    [Fact]
    public void Web_Mercator_is_assumed_with_a_note_until_a_system_is_stated()
    {
        ForeignModel assumed = ForeignModel.Read(folder.Write("a.csv", InWebMercator));
        Assert.Equal(3857, assumed.Epsg);
        Assert.Contains(ForeignModel.WebMercatorNote, assumed.Notes);

        ForeignModel stated = assumed.WithCrs(Crs.FromEpsg(3735));
        Assert.Equal(3735, stated.Epsg);
        Assert.DoesNotContain(ForeignModel.WebMercatorNote, stated.Notes);

        Assert.Null(assumed.WithCrs(null).Epsg);
    }

    [Fact]
    public void No_paths_and_an_empty_folder_are_refused()
    {
        Assert.Throws<ArgumentException>(() => ForeignModel.Read());

        InputException error = Assert.Throws<InputException>(() => ForeignModel.Read(folder.Path));
        Assert.Equal(folder.Path, error.Place);
    }

    public void Dispose() => folder.Dispose();
}
