using System.Globalization;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Tests;

public class CrsTests
{
    [ToolTheory("cs2cs")]
    [InlineData(3735, 4269, -83.0, 39.9)] // Lambert, US survey feet
    [InlineData(2240, 4269, -84.4, 33.9)] // Transverse Mercator, US survey feet
    [InlineData(2223, 4269, -112.1, 33.4)] // international feet
    [InlineData(32632, 4326, 7.66, 45.05)]
    [InlineData(32756, 4326, 151.2, -33.9)]
    [InlineData(3857, 4326, -84.4, 33.9)]
    [InlineData(5070, 4269, -105.0, 39.7)] // Albers
    [InlineData(2154, 4171, 2.35, 48.85)]
    [InlineData(28992, 4289, 4.9, 52.37)] // oblique stereographic
    [InlineData(27700, 4277, -0.1, 51.5)]
    public void Agrees_with_proj_to_a_centimetre_by_code_and_by_esri_prj(
        int code,
        int geographic,
        double longitude,
        double latitude
    )
    {
        double[] xy =
        [
            .. Tool.Run(
                    "cs2cs",
                    ["-f", "%.4f", $"EPSG:{geographic}", $"EPSG:{code}"],
                    FormattableString.Invariant($"{latitude} {longitude}\n")
                )
                .Split([' ', '\t'])[..2]
                .Select(text => double.Parse(text, CultureInfo.InvariantCulture)),
        ];
        string esri = Tool.Run("projinfo", ["-q", "-o", "WKT1_ESRI", $"EPSG:{code}"]);
        Assert.Equal(code, Crs.FromWkt(esri, "").Code);
        Assert.All(
            [
                Crs.FromEpsg(code, ""),
                Crs.FromWkt(esri.Replace("PROJCS[\"", "PROJCS[\"My ", StringComparison.Ordinal), ""),
            ],
            crs =>
            {
                Assert.InRange(
                    (crs.Degrees(new Vec2(xy[0], xy[1]), "") - new Vec2(longitude, latitude)).Length,
                    0,
                    1e-7
                );
                Assert.InRange(
                    (
                        Crs.FromEpsg(geographic, "").To(crs, "")(new Vec2(longitude, latitude)) - new Vec2(xy[0], xy[1])
                    ).Length * crs.Unit,
                    0,
                    0.01
                );
            }
        );
    }

    [Theory]
    [InlineData(2056, "Hotine")]
    [InlineData(5514, "Krovak")]
    [InlineData(3068, "Cassini")]
    [InlineData(27572, "reliably")]
    [InlineData(99999, "not a known")]
    public void Refuses_what_it_would_get_wrong(int code, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Crs.FromEpsg(code, "")).Problem,
            StringComparison.Ordinal
        );

    [ToolFact("cs2cs")]
    public void An_old_datum_is_shifted_or_refused()
    {
        double[] expected =
        [
            .. Tool.Run("cs2cs", ["-f", "%.8f", "EPSG:27700", "EPSG:4326"], "530000 180000\n")
                .Split([' ', '\t'])[..2]
                .Select(text => double.Parse(text, CultureInfo.InvariantCulture)),
        ];
        Assert.InRange(
            (
                Crs.FromEpsg(27700, "").To(Crs.Wgs84, "")(new Vec2(530_000, 180_000))
                - new Vec2(expected[1], expected[0])
            ).Length,
            0,
            5e-5
        );
        Crs unknown = Crs.FromWkt(
            Tool.Run("projinfo", ["-q", "-o", "WKT1_ESRI", "EPSG:27700"])
                .Replace("British_National", "My", StringComparison.Ordinal),
            ""
        );
        Assert.Throws<InputException>(() => unknown.To(Crs.Wgs84, ""));
    }
}
