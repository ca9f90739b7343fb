using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>The American names of the library mean what the British ones do, and leave records as they were.</summary>
public class AmericanAliasTests
{
    [Fact]
    public void Quantities_have_American_names()
    {
        Assert.Equal(3.048, Length.FromFeet(10).Meters, 1e-12);
        Assert.Equal(10, Length.FromMeters(3.048).Feet, 1e-12);
        Assert.Equal(10, UnitSystem.Us.FromMeters(3.048), 1e-12);
        Assert.Equal(20, Speed.FromKilometersPerHour(72).MetersPerSecond, 1e-12);
        Assert.Equal(72, Speed.FromMetersPerSecond(20).KilometersPerHour, 1e-12);
        Assert.Equal(50, Bands.Centers[0]);
        Assert.Same(Pavement.Ogac, PavementCatalog.Find("ogac"));
    }

    [Fact]
    public void A_record_is_the_same_in_either_spelling()
    {
        NoiseBarrier wall = Wall();
        Length height = Length.FromFeet(1);
        var option = new AbatementOption { Name = "quiet" };
        var rate = new AgeingRate { DecibelsPerYear = 0.3 };

        Assert.Equal(wall with { PricePerSquareMetre = 9 }, wall with { PricePerSquareMeter = 9 });
        Assert.Equal(Vehicle.Auto with { TyreHeight = height }, Vehicle.Auto with { TireHeight = height });
        Assert.Equal(option with { Ageing = rate }, option with { Aging = rate });
        Assert.Equal(new EmissionSettings { TyreNoise = TyreNoise.Both }, new() { TireNoise = TireNoise.Both });
        Assert.Equal(new EfrOptions { Normalisation = 4 }, new() { Normalization = 4 });
        Assert.Equal(new ObsiOptions { TestTyre = "srtt" }, new() { TestTire = "srtt" });
    }

    [Fact]
    public void A_records_text_shows_each_value_once()
    {
        Assert.Equal("Length { Metres = 0, Feet = 0 }", Length.FromMeters(0).ToString());
        Assert.Equal("EmissionSettings { Split = Fitted, TyreNoise = Low }", new EmissionSettings().ToString());

        string wall = (Wall() with { PricePerSquareMeter = 9 }).ToString();
        Assert.StartsWith("NoiseBarrier { Name = w, ", wall, StringComparison.Ordinal);
        Assert.Contains(", PricePerSquareMetre = 9", wall, StringComparison.Ordinal);
        Assert.DoesNotContain("Meter", wall, StringComparison.Ordinal);
        Assert.Equal(2, wall.Split("Kind = ").Length);
    }

    [Fact]
    public void People_read_tires_where_programs_read_the_released_value()
    {
        const string Site = "units us; roadway r { path (0, 0), (900, 0); auto 900 at 55 }; receiver a { at (0, 99) }";
        string text = Outcome.On(Site, "explain", "--receiver", "a").Output;
        Outcome json = Outcome.On(Site, "explain", "--receiver", "a", "--format", "json");

        Assert.Matches("auto +tires ", text);
        Assert.Equal("tyres", json.Table("parts")[0].GetProperty("part").GetString());
    }

    private static NoiseBarrier Wall() =>
        Scenario.Parse("units us; barrier w { path (0, 0), (90, 0); height 9 }").Site.Barriers[0];
}
