using System.Numerics;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Tests.Propagation;

public class KernelTests(Xunit.Abstractions.ITestOutputHelper log)
{
    private const double Rigid = double.PositiveInfinity;

    [Fact]
    public void The_check_function_matches_tabulated_values()
    {
        // Abramowitz and Stegun, Table 7.9.
        Assert.InRange((Faddeeva.W(new(1, 1)) - new Complex(0.304744, 0.208219)).Magnitude, 0, 1e-6);
        Assert.InRange((Faddeeva.W(new(3, 3)) - new Complex(0.096402, 0.091236)).Magnitude, 0, 2e-6);
    }

    [Fact]
    public void Vector_kernel_equals_the_plain_one_on_random_profiles()
    {
        var random = new Random(1);
        double worst = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            CrossSection section = RandomSection(random);
            double source = new[] { 0.1, 1.5, 3.66 }[trial % 3];
            double x = section.Points[^1].X;
            double height = 0.5 + (6 * random.NextDouble());
            Spectrum gain = section.Gain(source, x, height);
            for (int band = 0; band < Bands.Count; band++)
            {
                // Below -40 dB nothing is audible, and single precision may show.
                double plain = new PlainKernel(section.Plan(source, x, height), Bands.Centres[band]).Gain(0);
                worst = Math.Max(worst, Math.Abs(10 * Math.Log10((gain.Energies[band] + 1e-4) / (plain + 1e-4))));
            }
        }

        log.WriteLine($"vector against plain: {worst:0.000} dB at worst");
        Assert.InRange(worst, 0, 0.1);
    }

    [Fact]
    public void Rigid_ground_is_two_rays_averaged_over_the_band()
    {
        double direct = double.Hypot(30, 3);
        double mirrored = double.Hypot(30, 6);
        Spectrum gain = Level(Rigid).Gain(1.5, 30, 4.5);
        double TwoRays(double tone)
        {
            double phase = 2 * Math.PI * tone / 343.2 * (mirrored - direct);
            return Math.Pow((1 + Complex.FromPolarCoordinates(direct / mirrored, phase)).Magnitude, 2);
        }

        foreach (int hertz in Bands.Centres)
        {
            double mean = Enumerable.Range(0, 1000).Average(i => TwoRays(hertz * (1 + (0.23156 * (i - 499.5) / 1000))));
            Assert.Equal(10 * Math.Log10(mean), gain.AtHertz(hertz), 0.02);
        }
    }

    [Fact]
    public void A_wall_on_rigid_ground_is_Sommerfelds_half_plane_with_its_images()
    {
        Spectrum gain = new CrossSection([new(0, 0, Rigid), new(10, 0, Rigid, 4), new(40, 0, Rigid)]).Gain(
            0.1,
            30,
            1.5,
            halfBandwidth: 0
        );
        double[] errors =
        [
            .. Bands
                .Centres.Where(hertz => hertz is >= 125 and <= 4000)
                .Select(hertz =>
                {
                    double k = 2 * Math.PI * hertz / 343.2;
                    double direct = double.Hypot(30, 1.4);
                    IEnumerable<Complex> waves =
                        from source in new[] { 0.1, -0.1 }
                        from receiver in new[] { 1.5, -1.5 }
                        from x in new[] { 30.0, 10 }
                        let via = double.Hypot(10, 4 - source) + double.Hypot(20, 4 - receiver)
                        let straight = double.Hypot(x, receiver - source)
                        select direct
                            / Math.Sqrt(via * (via + straight) / 2)
                            * Complex.FromPolarCoordinates(0.5, k * via)
                            * Faddeeva.W(Complex.Sqrt(new Complex(0, k * (via - straight))));
                    return Math.Abs(gain.AtHertz(hertz) - (20 * Math.Log10(waves.Aggregate(Complex.Add).Magnitude)));
                }),
        ];
        Assert.InRange(errors.Average(), 0, 0.2);
    }

    [Fact]
    public void A_path_allocates_nothing()
    {
        var profile = new Profile();
        foreach (
            (double x, double z) in new[] { (0, 0), (5, 0), (9, 2), (12, 2), (12, 4), (12, 2), (16, 0), (40.0, 0.0) }
        )
        {
            profile.Add(x, z, x < 5 ? 20_000 : 300);
        }

        var planner = new PathPlanner();
        var kernel = new Kernel(new Medium(Air.Standard));
        float[] gains = new float[3 * Bands.Padded];
        double[] heights = [0.1, 1.5, 3.66];
        kernel.Evaluate(planner.Plan(profile, heights, 1.5), gains);
        long before = GC.GetAllocatedBytesForCurrentThread();
        kernel.Evaluate(planner.Plan(profile, heights, 1.5), gains);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static CrossSection Level(double efr) => new([new(0, 0, efr), new(100, 0, efr)]);

    private static CrossSection RandomSection(Random random)
    {
        double[] grounds = [10, 150, 300, 5000, 20_000, Rigid];
        double scale = Math.Pow(10, 0.5 + (1.7 * random.NextDouble()));
        double relief = random.Next(3) * random.NextDouble() * 3;
        double x = 0;
        List<SectionPoint> points = [];
        for (int count = random.Next(2, 9); points.Count < count; )
        {
            if (points.Count > 0)
            {
                x += scale * (0.1 + random.NextDouble());
            }

            double z = relief * random.NextDouble();
            double efr = grounds[random.Next(grounds.Length)];
            double wall = random.Next(4) == 0 ? 5 * random.NextDouble() : 0;
            points.Add(new SectionPoint(x, z, efr, wall));
        }

        return new CrossSection(points);
    }
}
