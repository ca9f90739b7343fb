using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Tests;

/// <summary>Sound data that only look like a unit, a total, a part or a feature.</summary>
public sealed class LookalikeTests : IDisposable
{
    private const string Line = "\"LINESTRING (0 0, 900 0)\"";

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("SPD_MS", "35", "auto 150 at [SPD_MS]")]
    [InlineData("SPD_M_S", "35", "auto 150 at [SPD_M_S]")]
    [InlineData("TRK_M,TRK_FT", "100,50", "auto [TRK_M] + [TRK_FT] at 35")]
    [InlineData("Trucks (M)", "150", "auto [Trucks (M)] at 35")]
    [InlineData("V_KMH", "56.327", "auto 150 at [V_KMH] / 1.609344")]
    public void A_heading_that_only_ends_like_a_unit_changes_nothing(string headings, string cells, string traffic)
    {
        Scenario scenario = Import("roadways", $"wkt,{headings}\n{Line},{cells}", traffic);
        Flow flow = scenario.Site.Roadways[0].Lanes[0].Traffic.Single();
        Assert.Equal((150, 35), (flow.Volume, Math.Round(flow.Speed.MilesPerHour, 3)));
        Assert.Empty(scenario.Warnings);
    }

    [Fact]
    public void Metres_that_rest_on_one_letter_are_named()
    {
        Scenario scenario = Import("barriers", $"wkt,H_M\n{Line},4", "height [H_M]");
        Assert.Equal(4, scenario.Site.Barriers[0].Height.Metres);
        Assert.Contains("taken to be in meters", scenario.Warnings.Single().Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("barriers", $"name,h,wkt\nNorth,12,{Line}\nSouth,12,{Line}\nMedian,12,{Line}", "height [h]")]
    [InlineData("receivers", "id,x,y,du,leq\n1,500,100,1,62\n2,561,137,1,59\n3,661,197,1,", "")]
    [InlineData("receivers", "name,x,y,du\nR1,500,100,1\nR2,561,137,1\nTotal Wine,250,190,2", "")]
    [InlineData("receivers", "name,x,y\nR1,0,50\nR2,0,100\nAll Saints Church,0,150", "")]
    public void A_row_that_only_looks_like_a_total_is_kept(string kind, string table, string block)
    {
        Scenario scenario = Import(kind, table, block);
        Assert.Equal(3, scenario.Site.Objects.Count());
        Assert.Empty(scenario.Warnings);
    }

    [Theory]
    [InlineData("L1", "500", "600")]
    [InlineData("part", "west", "east")]
    public void A_note_along_a_named_road_does_not_split_it(string column, string first, string second)
    {
        string table = $"name,x,y,{column}\nA,0,0,{first}\nA,100,0,{first}\nA,200,0,{second}\nA,300,0,{second}";
        Assert.Equal(4, Import("roadways", table, "auto 900 at 55").Site.Roadways.Single().Path.Length);
    }

    [Fact]
    public void A_column_that_the_block_reads_is_not_also_z()
    {
        Site site = Import("barriers", "name,x,y,ELEV\nW,0,30,812\nW,900,30,812", "height [ELEV] - 800").Site;
        Assert.Null(site.Barriers[0].Path[0].Z);
    }

    [Theory]
    [InlineData("roadways", "0|LINE|10|0|20|0|11|900|21|0|0|CIRCLE|10|0|20|0|40|10|0|INSERT|2|TICK|10|100|20|0", "d 1")]
    [InlineData(
        "receivers",
        "0|POINT|10|0|20|50|0|INSERT|2|TICK|10|0|20|50|0|CIRCLE|10|9|20|60|40|8|0|POINT|10|80|20|50",
        "d 1,d 4"
    )]
    public void A_drawing_s_annotation_is_left_out_and_named(string kind, string entities, string names)
    {
        const string Tick = "0|SECTION|2|BLOCKS|0|BLOCK|2|TICK|10|0|20|0|0|LINE|10|0|20|-5|11|0|21|5|0|ENDBLK|0|ENDSEC";
        folder.Write("d.dxf", $"{Tick}|0|SECTION|2|ENTITIES|{entities}|0|ENDSEC|0|EOF".Replace('|', '\n'));
        Scenario scenario = Scenario.Parse($"units us\nimport {kind} from \"d.dxf\"", folder["site.rnm"]);
        Assert.Equal(names, string.Join(',', scenario.Site.Objects.Select(item => item.Name)));
        Assert.Contains(scenario.Warnings, warning => warning.Message.Contains("left out", StringComparison.Ordinal));
    }

    public void Dispose() => folder.Dispose();

    private Scenario Import(string kind, string table, string block)
    {
        folder.Write("t.csv", table);
        return Scenario.Parse($"units us\nimport {kind} from \"t.csv\" {{ {block} }}", folder["site.rnm"]);
    }
}
