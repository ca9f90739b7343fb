using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using Keys = System.Collections.Generic.Dictionary<int, object>;

namespace RoadNoiseModel.Formats.Tests;

/// <summary>Keys go by their numbers in the GeoTIFF specification.</summary>
public class GeoKeyTests
{
    private const double SurveyFoot = 1200.0 / 3937;

    /// <summary>Ohio South in US survey feet, which is EPSG:3735, as GDAL writes it for Esri's .prj file.</summary>
    private static Keys OhioSouth =>
        new()
        {
            [1024] = 1,
            [1026] = "Job grid",
            [2048] = 4269,
            [2054] = 9102,
            [2057] = 6378137.0,
            [2059] = 298.257222101,
            [3072] = 32767,
            [3074] = 32767,
            [3075] = 8,
            [3076] = 9003,
            [3078] = 38.7333333333333,
            [3079] = 40.0333333333333,
            [3084] = -82.5,
            [3085] = 38.0,
            [3086] = 1968500.0,
            [3087] = 0.0,
        };

    [Fact]
    public void A_user_defined_system_is_read_from_its_parameters()
    {
        Crs crs = Read(OhioSouth)!;
        Assert.Equal("Job grid", crs.Name);
        Assert.True(crs.IsSameAs(Crs.FromEpsg(3735)));
        Assert.True(Crs.FromWkt(crs.Wkt).IsSameAs(crs));
    }

    [Fact]
    public void A_projection_s_code_or_a_system_s_code_goes_with_another_unit()
    {
        Keys byProjection = new()
        {
            [1024] = 1,
            [2048] = 4269,
            [3072] = 32767,
            [3074] = 16016,
            [3076] = 9003,
        };
        Keys bySystem = new()
        {
            [1024] = 1,
            [3072] = 26916,
            [3076] = 9003,
        };
        Keys bySize = new()
        {
            [1024] = 1,
            [3072] = 26916,
            [3076] = 32767,
            [3077] = SurveyFoot,
        };
        Assert.All([byProjection, bySystem, bySize], keys =>
        {
            // The zone's central meridian is 87 degrees west, with a false easting of 500 km.
            Crs crs = Read(keys)!;
            Assert.Null(crs.Code);
            Assert.Equal(500_000 / SurveyFoot, Crs.Wgs84.To(crs, "")(new Vec2(-87, 40)).X, 0.001);
        });
    }

    [Fact]
    public void Keys_that_repeat_a_code_keep_it()
    {
        Keys keys = OhioSouth;
        keys[3072] = 3735;
        Assert.Equal(3735, Read(keys)!.Code);
    }

    [Fact]
    public void Esri_s_citation_gives_the_system()
    {
        Keys keys = new()
        {
            [1024] = 32767,
            [1026] = "Any",
            [3073] = $"ESRI PE String = {Crs.FromEpsg(3078).Wkt}",
        };
        Assert.Equal(3078, Read(keys)!.Code);
    }

    [Theory]
    [InlineData(6360, 0, SurveyFoot)]
    [InlineData(5703, 0, 1.0)]
    [InlineData(5703, 9003, SurveyFoot)]
    [InlineData(32767, 9002, 0.3048)]
    [InlineData(0, 9002, 0.3048)]
    [InlineData(4979, 0, 1.0)]
    [InlineData(5103, 0, null)] // GeoTIFF 1.0's code for NAVD88, which has no unit
    public void Vertical_keys_give_the_unit_of_the_values(int system, int unit, double? metres)
    {
        GeoKeyDirectory keys = Directory(
            new()
            {
                [1024] = 1,
                [3072] = 26916,
                [4096] = system,
                [4099] = unit,
            }
        );
        Assert.Equal(metres ?? 0, keys.VerticalUnit ?? 0, 1e-12);
        Assert.Equal(keys.VerticalUnit, keys.ReadCrs("a.tif")!.VerticalUnit);
    }

    [Theory]
    [InlineData(1024, 3, "center of the earth")]
    [InlineData(2048, 999, "not a known")]
    [InlineData(2054, 9105, "not in degrees")]
    [InlineData(3074, 999, "projection 999")]
    [InlineData(3075, 0, "no projection")]
    [InlineData(3075, 99, "method of projection 99")]
    [InlineData(3076, 0, "no unit")]
    [InlineData(3076, 999, "unit of length 999")]
    [InlineData(3080, -84.0, "two values")]
    [InlineData(3086, 7, "is missing")]
    [InlineData(4096, 6358, "depths")]
    [InlineData(4096, 999, "vertical system 999")]
    [InlineData(4099, 999, "unit of elevations 999")]
    public void Keys_that_cannot_be_read_are_not_taken_as_no_system(int key, object value, string cause)
    {
        Keys keys = OhioSouth;
        keys[key] = value;
        InputException error = Assert.Throws<InputException>(() => Read(keys));
        Assert.Contains(cause, error.Problem, StringComparison.Ordinal);
    }

    [Fact]
    public void Keys_with_no_place_give_a_local_unit_or_nothing()
    {
        Assert.Null(new GeoKeyDirectory([], [], "").ReadCrs("a.tif"));
        Assert.Null(Read(new() { [1024] = 1, [1025] = 2 }));
        Assert.Equal(0.3048, Read(new() { [1025] = 1, [3076] = 9002 })!.Unit);
    }

    [Fact]
    public void Damaged_keys_give_a_system_or_an_input_error()
    {
        short[] hostile = [0, 1, 2, 3, -1, 32767, 3072, 2048, 2050, 2062, 4096, 4326, 9001, -30800, -30799, -30801];
        var random = new Random(1);
        (short[] sound, double[] doubles, string citations) = Tags(OhioSouth);
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("ROADNOISE_FUZZ_ROUNDS"), out int asked)
            ? asked
            : 100;
        for (int round = 0; round < rounds; round++)
        {
            short[] numbers = [.. sound];
            numbers[random.Next(numbers.Length)] = hostile[random.Next(hostile.Length)];
            var keys = new GeoKeyDirectory(numbers, doubles, citations);
            Exception? error = Record.Exception(() => Assert.NotNull(keys.ReadCrs("a.tif")));
            Assert.True(error is null or InputException, $"{string.Join(' ', numbers)}\n{error}");
        }
    }

    private static Crs? Read(Keys keys) => Directory(keys).ReadCrs("a.tif");

    private static GeoKeyDirectory Directory(Keys keys)
    {
        (short[] numbers, double[] doubles, string citations) = Tags(keys);
        return new GeoKeyDirectory(numbers, doubles, citations);
    }

    private static (short[] Numbers, double[] Doubles, string Citations) Tags(Keys keys)
    {
        List<int> numbers = [1, 1, 0, keys.Count];
        List<double> doubles = [];
        string citations = "";
        foreach ((int key, object value) in keys.OrderBy(pair => pair.Key))
        {
            if (value is double real)
            {
                numbers.AddRange(key, 34736, 1, doubles.Count);
                doubles.Add(real);
            }
            else if (value is string text)
            {
                numbers.AddRange(key, 34737, text.Length + 1, citations.Length);
                citations += text + "|";
            }
            else
            {
                numbers.AddRange(key, 0, 1, (int)value);
            }
        }

        return ([.. numbers.Select(number => (short)number)], [.. doubles], citations);
    }
}
