using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Tests;

public class CrsWktTests
{
    private const double SurveyFoot = 1200.0 / 3937;

    private const string Nad83 = """
        GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],
        PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]
        """;

    /// <summary>UTM zone 16N on NAD83, which is EPSG:26916, under a name that is not listed.</summary>
    private const string Utm = $"""
        PROJCS["Job grid",{Nad83},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],
        PARAMETER["Central_Meridian",-87.0],PARAMETER["Scale_Factor",0.9996],UNIT["Meter",1.0]]
        """;

    private const string Utm2 = """
        PROJCRS["Job grid",BASEGEOGCRS["NAD83",DATUM["North American Datum 1983",
        ELLIPSOID["GRS 1980",6378.137,298.257222101,LENGTHUNIT["kilometre",1000]]]],
        CONVERSION["Zone",METHOD["Transverse Mercator"],
        PARAMETER["Longitude of natural origin",-96.66666666666667,ANGLEUNIT["grad",0.015707963267949]],
        PARAMETER["Scale factor at natural origin",0.9996],PARAMETER["False easting",500,LENGTHUNIT["kilometre",1000]]],
        CS[Cartesian,2],AXIS["(N)",north],AXIS["(E)",east],LENGTHUNIT["metre",1]]
        """;

    private const string EsriHeights = """
        VERTCS["NAVD_1988",VDATUM["North_American_Vertical_Datum_1988"],PARAMETER["Vertical_Shift",0.0],
        PARAMETER["Direction",1.0],UNIT["Foot_US",0.3048006096012192]]
        """;

    private const string Compound = $"""
        COMPD_CS["Both",{Utm},VERT_CS["Height",VERT_DATUM["Sea",2005],UNIT["foot",0.3048],AXIS["Up",UP]]]
        """;

    private const string Compound2 = $"""
        COMPOUNDCRS["Both",{Utm2},VERTCRS["Height",VDATUM["Sea"],CS[vertical,1],
        AXIS["(H)",up,LENGTHUNIT["foot",0.3048]]]]
        """;

    private const string Bound = """
        BOUNDCRS[SOURCECRS[GEOGCRS["Mine",DATUM["Mine",ELLIPSOID["GRS 1980",6378137,298.257222101]],
        CS[ellipsoidal,2],AXIS["lat",north],AXIS["lon",east],ANGLEUNIT["degree",0.0174532925199433]]],
        TARGETCRS[GEOGCRS["WGS 84",DATUM["World Geodetic System 1984",ELLIPSOID["WGS 84",6378137,298.257223563]]]],
        ABRIDGEDTRANSFORMATION["Shift",METHOD["Coordinate Frame rotation (geog2D domain)"],
        PARAMETER["Z-axis rotation",3.6],PARAMETER["Scale difference",1]]]
        """;

    [Theory]
    [InlineData(Utm, null)]
    [InlineData(Utm2, null)]
    [InlineData($"{Utm},{EsriHeights}", SurveyFoot)]
    [InlineData(Compound, 0.3048)]
    [InlineData(Compound2, 0.3048)]
    public void A_system_in_any_text_is_that_of_its_code_with_the_unit_of_z(string wkt, double? verticalUnit)
    {
        Crs crs = Crs.FromWkt(wkt);
        Assert.True(crs.IsSameAs(Crs.FromEpsg(26916)));
        Assert.True(Crs.FromEpsg(26916).IsSameAs(crs));
        Assert.False(crs.IsSameAs(Crs.FromEpsg(26917)));
        Assert.Equal(verticalUnit ?? 0, crs.VerticalUnit ?? 0, 1e-12);

        // Results are written in the horizontal unit, so their text must not state another.
        Crs written = Crs.FromWkt(crs.Wkt);
        Assert.True(written.IsSameAs(crs));
        Assert.Null(written.VerticalUnit);
    }

    [Theory]
    [InlineData(Compound, "UP]", "DOWN]", "depths")]
    [InlineData(Compound2, ",up,", ",down,", "depths")]
    [InlineData($"{Utm},{EsriHeights}", "\"Direction\",1.0", "\"Direction\",-1.0", "depths")]
    [InlineData($"{Utm},{EsriHeights}", "Shift\",0.0", "Shift\",100.0", "offset")]
    [InlineData(Utm, "PROJCS", "FITTED_CS", "FITTED_CS is not a kind")]
    [InlineData(Nad83, "GEOGCS", "GEOCCS", "center of the earth")]
    [InlineData(Utm, "6378137.0", "6378.137", "size of the earth")]
    [InlineData(Utm, "\"Meter\",1.0", "\"Meter\",0", "not above zero")]
    [InlineData(Utm, "500000.0", "NaN", "lacks a number")]
    [InlineData(Utm, "1.0]]", "1.0]", "closing bracket")]
    public void What_cannot_be_honoured_is_refused(string wkt, string sound, string changed, string cause)
    {
        InputException error = Assert.Throws<InputException>(() => Crs.FromWkt(Changed(wkt, sound, changed)));
        Assert.Contains(cause, error.Problem, StringComparison.Ordinal);
    }

    [Fact]
    public void A_parameter_that_is_not_understood_stops_a_transformation()
    {
        Crs crs = Crs.FromWkt(Changed(Utm, "UNIT[\"Meter", "PARAMETER[\"Height\",300],UNIT[\"Meter"));
        InputException error = Assert.Throws<InputException>(() => crs.To(Crs.FromEpsg(26916), ""));
        Assert.Contains("with Height", error.Problem, StringComparison.Ordinal);
    }

    [Fact]
    public void A_listed_name_or_code_does_not_outweigh_the_parameters()
    {
        Crs moved = Crs.FromWkt(Changed(Crs.FromEpsg(26916).Wkt, "500000", "499900"));
        Assert.Null(moved.Code);
        Assert.Equal(500_100, moved.To(Crs.FromEpsg(26916), "")(new Vec2(500_000, 4e6)).X, 0.001);
    }

    [Fact]
    public void Axes_that_point_west_and_south_are_turned_and_the_site_is_laid_out_in_UTM()
    {
        Crs turned = Crs.FromWkt(Changed(Utm, "1.0]]", "1.0],AXIS[\"X\",WEST],AXIS[\"Y\",SOUTH]]"));
        var point = new Vec2(-500_100, -4e6);
        Assert.Equal(new Vec2(500_100, 4e6), turned.To(Crs.FromEpsg(26916), "")(point));
        Assert.Equal(32616, Frame.At(turned, point, isMetric: true, "").Crs.Code);
    }

    [Fact]
    public void A_county_s_enlarged_ellipsoid_keeps_the_longitude_and_latitude_of_NAD83()
    {
        Crs anoka = Crs.FromWkt(
            """
            PROJCS["Anoka",GEOGCS["Anoka",DATUM["D_NAD_1983_HARN_Adj_MN_Anoka",
            SPHEROID["Enlarged",6378418.941,298.257222100883]],PRIMEM["Greenwich",0.0],
            UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],
            PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",100000.0],
            PARAMETER["Central_Meridian",-93.2666666666667],PARAMETER["Standard_Parallel_1",45.0666666666667],
            PARAMETER["Standard_Parallel_2",45.3666666666667],PARAMETER["Latitude_Of_Origin",45.0352777777778],
            UNIT["Foot_US",0.304800609601219]]
            """
        );

        var byProj = new Vec2(491406.9228, 160064.0958);
        Assert.InRange((Crs.Wgs84.To(anoka, "")(new Vec2(-93.3, 45.2)) - byProj).Length, 0, 0.003);
        Assert.False(anoka.ShiftsTo(Crs.Wgs84));
    }

    [Theory]
    [InlineData(2.33722917)] // in degrees, as GDAL and Esri write it
    [InlineData(2.5969213)] // in grads, as the specification asks
    public void Grads_from_Paris_become_degrees_from_Greenwich(double meridian)
    {
        string wkt = Changed(Nad83, "\"Greenwich\",0.0", Invariant($"\"Paris\",{meridian}"));
        Crs paris = Crs.FromWkt(Changed(wkt, "0.0174532925199433", "0.01570796326794897"));
        Assert.InRange((paris.Degrees(new Vec2(10, 50), "") - new Vec2(11.33722917, 45)).Length, 0, 1e-9);
    }

    [Fact]
    public void A_stated_shift_is_applied_in_its_own_sense_and_before_the_listed_one()
    {
        // A turn of 3.6 seconds about the earth's axis is 0.001 degrees of longitude.
        Crs listed = Crs.FromWkt(Changed(Nad83, "101]]", "101],TOWGS84[0,0,0,0,0,3.6,0]]"));
        Assert.Equal(10.001, listed.To(Crs.Wgs84, "")(new Vec2(10, 50)).X, 1e-8);
        Assert.Equal(10.001, listed.To(Crs.FromEpsg(4269), "")(new Vec2(10, 50)).X, 1e-8);
        Assert.Equal(9.999, Crs.FromWkt(Bound).To(Crs.Wgs84, "")(new Vec2(10, 50)).X, 1e-8);
    }

    [Fact]
    public void A_datum_that_is_known_only_by_its_ellipsoid_is_named()
    {
        Crs unknown = Crs.FromWkt(Changed(Utm, "D_North_American_1983", "D_Mine"));
        Crs site = Crs.FromEpsg(26916);
        Assert.Equal(new Vec2(5e5, 4e6), unknown.To(site, "")(new Vec2(5e5, 4e6)));
        Assert.Contains("'D_Mine'", CrsTransformation.DatumDoubt(unknown, site), StringComparison.Ordinal);
    }

    [Fact]
    public void A_local_system_has_a_unit_and_no_place()
    {
        Crs local = Crs.FromWkt("LOCAL_CS[\"Plant\",UNIT[\"foot\",0.3048]]");
        Assert.Equal(0.3048, local.Unit);
        Assert.Throws<InputException>(() => local.To(Crs.FromEpsg(26916), ""));
        Assert.True(PrjFile.StatesNoSystem("LOCAL_CS[\"Undefined Cartesian SRS\",UNIT[\"Meter\",1.0]]"));
    }

    [Theory]
    [InlineData("A[", 40, "nested deeper")]
    [InlineData(" ", 100_001, "longer than")]
    public void A_text_has_limits(string piece, int count, string cause)
    {
        InputException error = Assert.Throws<InputException>(() =>
            Crs.FromWkt(string.Concat(Enumerable.Repeat(piece, count)))
        );
        Assert.Contains(cause, error.Problem, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData($"{Utm},{EsriHeights}")]
    [InlineData(Compound2)]
    [InlineData(Bound)]
    public void A_damaged_text_gives_a_place_or_an_input_error(string sound)
    {
        string[] hostile = ["", "[", "]", ",", "\"", "-", "9e99", "0", "X[]", ",1"];
        var random = new Random(1);
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("ROADNOISE_FUZZ_ROUNDS"), out int asked)
            ? asked
            : 100;
        for (int round = 0; round < rounds; round++)
        {
            int place = random.Next(sound.Length - 2);
            string damaged = sound.Remove(place, random.Next(3)).Insert(place, hostile[random.Next(hostile.Length)]);
            Exception? error = Record.Exception(() =>
            {
                Vec2 degrees = Crs.FromWkt(damaged).To(Crs.Wgs84, "")(new Vec2(10, 50));
                Assert.True(double.IsFinite(degrees.Length));
            });
            Assert.True(error is null or InputException, $"{damaged}\n{error}");
        }
    }

    private static string Changed(string wkt, string from, string to)
    {
        Assert.Contains(from, wkt, StringComparison.Ordinal);
        return wkt.Replace(from, to, StringComparison.Ordinal);
    }
}
