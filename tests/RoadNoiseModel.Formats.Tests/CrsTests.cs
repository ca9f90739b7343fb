using System.Globalization;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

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
        var degrees = new Vec2(longitude, latitude);
        Vec2 onMap = ByProj(geographic, code, Swapped(degrees), "%.4f");
        string esri = EsriWkt(code);
        Assert.Equal(code, Crs.FromWkt(esri).Code);

        Crs renamed = Crs.FromWkt(esri.Replace("PROJCS[\"", "PROJCS[\"My ", StringComparison.Ordinal));
        Assert.All([Crs.FromEpsg(code), renamed], crs =>
        {
            Vec2 unprojected = crs.Degrees(onMap, "");
            Assert.InRange((unprojected - degrees).Length, 0, 1e-7);

            Vec2 projected = Crs.FromEpsg(geographic).To(crs, "")(degrees);
            Assert.InRange((projected - onMap).Length * crs.Unit, 0, 0.01);
        });
    }

    [Theory]
    [InlineData(2056, "Hotine")]
    [InlineData(5514, "Krovak")]
    [InlineData(3068, "Cassini")]
    [InlineData(27572, "reliably")]
    [InlineData(99999, "not a known")]
    public void Refuses_what_it_would_get_wrong(int code, string cause)
    {
        InputException error = Assert.Throws<InputException>(() => Crs.FromEpsg(code));
        Assert.Contains(cause, error.Problem, StringComparison.Ordinal);
    }

    [ToolFact("cs2cs")]
    public void An_old_datum_is_shifted_or_refused()
    {
        const int BritishNationalGrid = 27700;
        var london = new Vec2(530_000, 180_000);
        Vec2 expected = Swapped(ByProj(BritishNationalGrid, 4326, london, "%.8f"));
        Vec2 shifted = Crs.FromEpsg(BritishNationalGrid).To(Crs.Wgs84, "")(london);
        Assert.InRange((shifted - expected).Length, 0, 5e-5);

        // Esri's text has no shift, and under another name none is found for it.
        string renamed = EsriWkt(BritishNationalGrid).Replace("British_National", "My", StringComparison.Ordinal);
        Crs unknown = Crs.FromWkt(renamed);
        Assert.Throws<InputException>(() => unknown.To(Crs.Wgs84, ""));
    }

    [Fact]
    public void A_system_tells_its_name_code_and_unit()
    {
        Crs ohio = Crs.FromEpsg(3735);
        Assert.Equal("NAD83 / Ohio South (ftUS) (EPSG:3735)", ohio.Name);
        Assert.Equal(1200.0 / 3937, ohio.Unit, 1e-12);
        Assert.False(ohio.IsGeographic);
        Assert.True(Crs.FromWkt(ohio.Wkt).IsSameAs(ohio));
        Assert.Equal(Crs.WebMercator, Crs.FromEpsg(900913).Code);
    }

    [Fact]
    public void A_longitude_and_latitude_is_placed_in_a_site()
    {
        // UTM zone 17 has its central meridian at 81 degrees west, with a false easting of 500 km.
        Georeference where = Georeference.In(Crs.FromEpsg(32617));
        SitePoint origin = where.ToSite(Crs.Wgs84, -81, 0);
        Assert.Equal(500_000, origin.X, 0.001);
        Assert.Equal(0, origin.Y, 0.001);

        InputException error = Assert.Throws<InputException>(() => where.ToSite(Crs.Wgs84, 0, 100, "corner"));
        Assert.Equal("corner", error.Place);
    }

    [Fact]
    public void A_site_needs_a_system_that_keeps_lengths_or_a_real_unit()
    {
        Assert.Throws<ArgumentException>(() => Georeference.In(Crs.Wgs84));
        Assert.Throws<ArgumentException>(() => Georeference.In(Crs.FromEpsg(Crs.WebMercator)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Georeference.Local(Length.FromMetres(0)));

        Georeference local = Georeference.Local(Length.FromFeet(1));
        Assert.Null(local.Crs);
        Assert.Equal(0.3048, local.Unit);
        Assert.Throws<InvalidOperationException>(() => local.ToSite(Crs.Wgs84, 0, 0));
    }

    /// <summary>PROJ takes and gives latitude before longitude.</summary>
    private static Vec2 Swapped(Vec2 point) => new(point.Y, point.X);

    private static Vec2 ByProj(int from, int to, Vec2 point, string format)
    {
        string output = Tool.Run(
            "cs2cs",
            ["-f", format, $"EPSG:{from}", $"EPSG:{to}"],
            Invariant($"{point.X} {point.Y}\n")
        );
        string[] words = output.Split([' ', '\t']);
        return new Vec2(
            double.Parse(words[0], CultureInfo.InvariantCulture),
            double.Parse(words[1], CultureInfo.InvariantCulture)
        );
    }

    private static string EsriWkt(int code) => Tool.Run("projinfo", ["-q", "-o", "WKT1_ESRI", $"EPSG:{code}"]);
}
