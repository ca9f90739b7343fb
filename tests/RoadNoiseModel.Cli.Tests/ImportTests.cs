namespace RoadNoiseModel.Cli.Tests;

public sealed class ImportTests : IDisposable
{
    /// <summary>Decibels by which rounding to two decimals can part two equal levels.</summary>
    private const double LastPrintedDigit = 0.011;

    private readonly TempFolder folder = new();

    [OutsideInputFact("tnm25-i16")]
    public void The_interchange_imports_to_the_same_level_as_its_tables_written_as_a_scenario()
    {
        List<Row> rows = Imported(Repository.OutsideInput("tnm25-i16"));
        Assert.Equal(124, rows.Count);
        Assert.Single(Language.Scenario.Load(folder["model.rnm"]).Site.Barriers);

        Row direct = Run(I16Model.Scenario(0, "111"))[0];
        Row imported = rows.Single(row => row.Text("receiver") == "111");
        Assert.Equal(direct["leq_dba"], imported["leq_dba"], 0.1);
    }

    [OutsideInputFact("tnm25-workbook")]
    public void The_workbook_keeps_its_names_and_coordinates()
    {
        List<Row> rows = Imported(Repository.OutsideInput("tnm25-workbook", "i10-input-tables.xlsx"));
        Assert.Equal(23, rows.Count);
        Assert.Equal("R50", rows[0].Text("receiver"));
        Assert.Equal(3_618_916.8, rows[0]["x_ft"]);
        Assert.Equal(4.92, rows[0]["height_ft"]);
        Assert.All(rows, row => Assert.InRange(row["leq_dba"], 50, 80));
    }

    [OutsideInputFact("tnm3-csv")]
    public void Tnm_3_tables_in_Web_Mercator_are_brought_to_true_scale()
    {
        // The first two receivers are 768.5 Mercator metres apart at 38.31 N, which is 603.6 m on the ground.
        List<Row> rows = Imported(Repository.OutsideInput("tnm3-csv"));
        double feetApart = double.Hypot(rows[0]["x_ft"] - rows[1]["x_ft"], rows[0]["y_ft"] - rows[1]["y_ft"]);
        Assert.Equal(603.6, 0.3048 * feetApart, 1.0);
        Assert.All(rows, row => Assert.InRange(row["leq_dba"], 40, 85));
    }

    [OutsideInputFact("gis-small-town")]
    public void The_small_town_runs()
    {
        string roads = Repository.OutsideInput("gis-small-town", "roads_CNOSSOS_traffic_flow.shp");
        string buildings = Repository.OutsideInput("gis-small-town", "buildings.shp");
        string receivers = Repository.OutsideInput("gis-small-town", "receiver_points.shp");
        List<Row> rows = Run(
            $$"""
            import roadways from "{{roads}}" {
              width 7 m; auto [light_n] at [light_v] km/h; medium_truck [mheavy_n] at [mheavy_v] km/h
            }
            import buildings from "{{buildings}}" { height [height_m] m; where [façade_typ] != "none" }
            import receivers from "{{receivers}}" { height 4 m }
            """
        );
        Assert.Equal(189, rows.Count);
        Assert.All(rows.Where(row => row.Text("reason").Length == 0), row => Assert.InRange(row["leq_dba"], 30, 80));
    }

    [OutsideInputFact("gis-web-mercator")]
    public void The_analysts_shapefiles_run_with_their_empty_layers()
    {
        string Import(string kind, string name, string block) =>
            $"import {kind} from \"{Repository.OutsideInput("gis-web-mercator", name + ".shp")}\" {{ {block} }}\n";
        List<Row> rows = Run(
            "units us\n"
                + Import("zones", "ground_zone", "ground lawn")
                + Import("roadways", "existing_roadway", "auto 1000 at 55")
                + Import("roadways", "proposed_roadway", "auto [auto_bld] at [speed]")
                + Import("barriers", "barrier", "height [init_hgt]")
                + Import("terrain", "terrain_line", "")
                + Import("receivers", "receiver", "name [rec_id]")
        );
        Assert.Equal(["EB1", "EB2", "EB3", "EB4", "EB4-1", "receiver 6"], rows.Select(row => row.Text("receiver")));
        Assert.All(rows, row => Assert.InRange(row["leq_dba"], 30, 80));
    }

    [Theory]
    [InlineData("highway-with-wall.rnm")]
    [InlineData("neighbourhood.rnm")]
    [InlineData("widening.rnm")]
    public void An_export_to_TNM_3_imports_to_the_same_levels(string name)
    {
        // TNM has no custom vehicles.
        string scenario = folder.Write(
            name,
            File.ReadAllText(Repository.File("scenarios", name))
                .Replace("; upper_height 3 m; adjust 1.5 dB", "", StringComparison.Ordinal)
        );
        Assert.Equal(0, Outcome.Of("export", scenario, "--tnm3", "-o", folder["tnm"]).Code);

        List<Row> originals = Outcome.Of("run", scenario, "--format", "csv").Rows;
        foreach ((Row original, Row imported) in originals.Zip(Imported(folder["tnm"])))
        {
            Assert.Equal(original["leq_dba"], imported["leq_dba"], 0.05);
        }
    }

    [Fact]
    public void Metric_TNM_2_5_tables_in_one_CSV_with_decimal_commas()
    {
        string tables = folder.Write(
            "any.csv",
            """
            INPUT: ROADWAYS;;;;
            Roadway;;Points
            Name;Width;Name;No.;Coordinates (pavement);;;Flow Control;;;Segment
            ;;;;X;Y;Z;Control;Speed;Percent;Pvmt;On
            ;;;;;;;Device;Constraint;Vehicles;Type;Struct?
            ;;;;;;;;;Affected
            ;m;;;m;m;m;;km/h;%
            Main;7,5;p1;1;-500;0;0;Signal;0;40;Average;
            ;;p2;2;0;0;0;;;;PCC;
            ;;p3;3;500;0;0
            INPUT: TRAFFIC FOR LAeq1h Volumes
            Roadway;Points
            Name;Name;No.;Segment
            ;;;Autos;;MTrucks;;HTrucks
            ;;;V;S;V;S;V;S
            ;;;veh/hr;km/h;veh/hr;km/h;veh/hr;km/h
            Main;p1;1;900;80;0;0;50;70
            ;p2;2;700;80;0;0;0;0
            ;p3;3
            Receiver
            Name;No.;#DUs;Coordinates (ground);;;Height
            ;;;X;Y;Z;above
            ;;;m;m;m;m
            R;1;2;-300;30,5;0;1,5
            """
        );
        const string Typed = """
            units metric
            receiver R { at (-300, 30.5) }
            roadway Main {
              path (-500, 0), (500, 0); width 7.5; auto 900 at 80; heavy_truck 50 at 70
              control signal { affected 40 % }
              stretch from 500 { pavement pcc; auto 700 at 80; heavy_truck 0 }
            }
            """;
        Assert.Equal(Run(Typed)[0]["leq_dba"], Imported(tables)[0]["leq_dba"], LastPrintedDigit);
    }

    [Fact]
    public void A_column_that_is_not_understood_is_listed()
    {
        string table = folder.Write(
            "a.csv",
            """
            Type,Name,X,Y,Width,TruckVolume
            Roadway,a,0,0,12,50
            Roadway,a,900,0,12,50
            """
        );
        Assert.Contains("the column 'TruckVolume'", Outcome.Of("import", table).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Stamina_input()
    {
        string file = folder.Write(
            "old.dat",
            """
            1,3
            2,1
            Main St
            CARS 900 55
            MT 0 55
            HT 50 50
            'L' /
            'a' -900 0 10 0
            'b' 900 0 10 0
            'L' /
            3,1
            Wall
            'a' -400 40 22 10 2 3
            'b' 400 40 22 10
            'A' /
            5,1
            RECEIVERS
            R1 0 100 15
            7/
            """
        );
        const string Typed = """
            units us
            roadway a { path (-900, 0), (900, 0); auto 900 at 55; heavy_truck 50 at 50 }
            barrier b { path (-400, 40), (400, 40); height 12 }
            receiver R1 { at (0, 100); height 5 }
            """;
        Assert.Equal(Run(Typed)[0]["leq_dba"], Imported(file)[0]["leq_dba"], LastPrintedDigit);
    }

    public void Dispose() => folder.Dispose();

    private static List<Row> Run(string scenario) => Outcome.On(scenario, "run", "--format", "csv").Rows;

    private List<Row> Imported(string path)
    {
        Outcome import = Outcome.Of("import", path, "-o", folder["model.rnm"]);
        Assert.True(import.Code == 0, import.Error);
        return Outcome.Of("run", folder["model.rnm"], "--format", "csv").Rows;
    }
}
