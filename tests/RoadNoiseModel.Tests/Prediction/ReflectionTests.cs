using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

/// <summary>
/// Against image sources. At 50 Hz over rigid ground, a lane of half-length L at distance d gives an energy in
/// proportion to atan(L / d) / d; air takes 0.08 dB/km.
/// </summary>
public class ReflectionTests
{
    private const double Half = 150;
    private const double Receiver = 8;

    private static readonly Ground Rigid = Ground.FromEfr(1e12);

    private static readonly Site Open = new()
    {
        Ground = Rigid,
        Roadways =
        [
            Road(Half, 0, Traffic(Vehicle.Auto with { TyreHeight = M(0), UpperHeight = M(0) }, 1000)) with
            {
                Pavement = Pavement.Average with { Surface = Rigid },
            },
        ],
        Receivers = [At(0, Receiver, height: 0.01)],
    };

    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    [InlineData(1)]
    public void One_wall_adds_one_image(double absorption) =>
        Assert.Equal(
            Images((24 + Receiver, 1 - absorption)),
            Gain(
                Open with
                {
                    Barriers =
                    [
                        Wall(-12, 40) with
                        {
                            LeftFace = Absorption.FromNrc(absorption),
                            RightFace = Absorption.FromNrc(0.3),
                        },
                    ],
                }
            ),
            0.02
        );

    [Theory]
    [InlineData(1, 0)]
    [InlineData(3, 0)]
    [InlineData(10, 0)]
    [InlineData(10, 0.4)]
    public void Parallel_walls_add_two_rows_of_images(int reflections, double absorption)
    {
        Absorption face = Absorption.FromNrc(absorption);
        Site canyon = Open with
        {
            Propagation = new() { Reflections = reflections },
            Barriers = [Wall(-12, 60) with { LeftFace = face }, Wall(12, 60) with { RightFace = face }],
        };
        IEnumerable<(double, double)> images = Enumerable
            .Range(1, reflections)
            .SelectMany(n =>
                new[]
                {
                    ((24 * n) + Receiver, Math.Pow(1 - absorption, n)),
                    ((24 * n) - Receiver, Math.Pow(1 - absorption, n)),
                }
            );
        Assert.Equal(Images([.. images]), Gain(canyon), 0.03);
    }

    [Fact]
    public void A_facade_returns_what_it_does_not_absorb() =>
        Assert.Equal(
            Images((40 - Receiver, 0.8)),
            Gain(
                Open with
                {
                    Buildings =
                    [
                        new()
                        {
                            Name = "block",
                            Outline = Rectangle(-200, 20, 200, 40),
                            Height = M(40),
                        },
                    ],
                }
            ),
            0.02
        );

    [Fact]
    public void A_facade_reflects_however_far_it_is_from_road_and_receiver()
    {
        Building far = Block(-300, 130, 300, 150, height: 80);
        Site open = Open with { Receivers = [At(0, 25, height: 0.01)] };
        double expected = 10 * Math.Log10(1 + (0.8 * Line(260 - 25) / Line(25)));
        Assert.Equal(expected, AtLowest(open with { Buildings = [far] }) - AtLowest(open), 0.02);
    }

    /// <summary>Behind two walls of 60 m, screening takes far more than 25 dB from each of twenty images.</summary>
    [Fact]
    public void Reflections_into_a_deep_shadow_add_nothing_to_the_scattered_sound()
    {
        NoiseBarrier[] walls = [Wall(-12, 60), Wall(12, 60), Wall(40, 60) with { LeftFace = Absorption.FromNrc(1) }];
        Site shadowed = Open with { Barriers = [.. walls], Receivers = [At(0, 50, height: 0.01)] };
        Site open = shadowed with { Barriers = [] };

        // Rigid ground gives 6.02 dB over the free field, from which the limit is counted.
        double scattered = AtMiddle(open) - 6.02 - 25;
        Assert.Equal(scattered, AtMiddle(shadowed), 0.2);
    }

    /// <summary>Opposite a wall, it adds its own image and no row of them.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_closed_barrier_reflects_once_as_a_building_does(bool isClockwise)
    {
        SitePoint[] ring = [.. Rectangle(-200, 20, 200, 40), new(-200, 21)];
        NoiseBarrier block = Wall(0, 40) with { Path = isClockwise ? [.. Enumerable.Reverse(ring)] : [.. ring] };

        Assert.Equal(
            Images((40 - Receiver, 1), (24 + Receiver, 1)),
            Gain(Open with { Barriers = [block, Wall(-12, 40)] }),
            0.02
        );
    }

    [Fact]
    public void A_closed_barrier_round_a_receiver_is_walls()
    {
        SitePoint[] ring = [.. Rectangle(-30, 20, 30, 40), new(-30, 20)];
        NoiseBarrier whole = Wall(0, 3) with { Path = [.. ring] };
        Site yard = Flat(At(0, 35)) with { Barriers = [whole] };
        Site inHalves = yard with
        {
            Barriers = [whole with { Path = [.. ring[..3]] }, whole with { Path = [.. ring[2..]] }],
        };

        Assert.Equal(Level(inHalves), Level(yard), 0.02);
        Assert.True(Level(yard) > Level(yard with { Propagation = new() { Reflections = 0 } }) + 1);
    }

    [Fact]
    public void A_closed_barrier_round_a_road_is_walls()
    {
        SitePoint[] ring = [.. Rectangle(-200, -12, 200, 12), new(-200, -12)];
        NoiseBarrier whole = Wall(0, 3) with { Path = [.. ring] };
        Site track = Open with { Barriers = [whole], Receivers = [At(0, 60, height: 10)] };
        Site inHalves = track with
        {
            Barriers = [whole with { Path = [.. ring[..3]] }, whole with { Path = [.. ring[2..]] }],
        };

        Assert.Equal(Level(inHalves), Level(track), 0.02);
        Assert.True(Level(track) > Level(track with { Propagation = new() { Reflections = 0 } }) + 1);
    }

    [Fact]
    public void A_short_wall_mirrors_only_the_road_seen_through_it()
    {
        // From the image of the receiver, 20 m behind the wall, the wall's 20 m take in 32 m of road.
        double expected = 10 * Math.Log10(1 + (Math.Atan(16 / 32.0) / 32 / Line(Receiver)));
        Assert.Equal(expected, Gain(Open with { Barriers = [Wall(-12, 40, half: 10)] }), 0.02);
    }

    [Fact]
    public void Absorption_acts_in_its_own_bands()
    {
        Site walled = Open with
        {
            Barriers = [Wall(-12, 40) with { LeftFace = Absorption.FromBands([(100, 0), (1000, 1)]) }],
        };
        Assert.Equal(Images((24 + Receiver, 1)), Gain(walled), 0.02);
        Assert.Equal(0, Gain(walled, hertz: 2000), 0.001);
    }

    private static double AtLowest(Site site) => Predictor.Predict(site)[0].Spectrum!.AtHertz(50);

    private static double AtMiddle(Site site) => Predictor.Predict(site)[0].Spectrum!.AtHertz(500);

    private static double Line(double distance) => Math.Atan(Half / distance) / distance;

    private static double Images(params (double Distance, double Strength)[] images) =>
        10 * Math.Log10(1 + (images.Sum(image => image.Strength * Line(image.Distance)) / Line(Receiver)));

    private static double Gain(Site site, int hertz = 50) =>
        Predictor.Predict(site)[0].Spectrum!.AtHertz(hertz) - Predictor.Predict(Open)[0].Spectrum!.AtHertz(hertz);
}
