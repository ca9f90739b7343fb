using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Validation;

/// <summary>Against the levels that Kilmer et al. measured as trucks coasted along a runway.</summary>
internal static class TruckTyreChecks
{
    private const string Source = "Kilmer, Leasure and Mathews (1975), DOT-TST-76-49, Appendix A";

    private const string Method = """
        The fall of Lmax over a runway, with microphones 1.2 m high; the mean of eight surfaces and three speeds. Ours
        is the heavy truck's tire sub-source, as one point.
        """;

    private const string WhyNoLimit = "One point stands for all the tires of a truck, and no limit is known for that.";

    private const int NearFeet = 25;
    private const int FarFeet = 50;
    private const double MicrophoneMetres = 1.22;

    /// <summary>Metres of level pavement, which reach past the far microphone.</summary>
    private const double RunwayWidth = 20;

    private static readonly double TyreMetres = Vehicle.HeavyTruck.TyreHeight.Metres;
    private static readonly double[] MeasuredMph = [40, 50, 60];

    public static Section DropOff()
    {
        double ours = OurLevel(NearFeet) - OurLevel(FarFeet);
        IEnumerable<Figure> figures = TreadEffect.Treads.Select(tread => new Figure(tread, MeasuredFall(tread), ours));
        return new Section("Truck tires from 25 to 50 ft", Source, Method)
        {
            Information = [Information.Of(WhyNoLimit, figures)],
        };
    }

    private static double MeasuredFall(string tread)
    {
        List<double> falls = [];
        foreach (string surface in TreadEffect.Surfaces)
        {
            foreach (double mph in MeasuredMph)
            {
                double near = TreadEffect.CoastBy(surface, tread, NearFeet, mph);
                double far = TreadEffect.CoastBy(surface, tread, FarFeet, mph);
                falls.Add(near - far);
            }
        }

        return falls.Average();
    }

    /// <summary>Lmax in dBA, but for a constant that drops out of a difference.</summary>
    private static double OurLevel(double feet)
    {
        double metres = Length.FromFeet(feet).Metres;
        var truck = new VehicleEmission(Vehicle.HeavyTruck, Pavement.Average);
        Spectrum tyres = truck.SubSources(Speed.FromMilesPerHour(50)).Tyres;
        var runway = new CrossSection([new(0, 0, Ground.Pavement.Efr), new(RunwayWidth, 0, Ground.Pavement.Efr)]);

        // The emission includes the ground of the site where REMELs are measured. The runway's takes its place.
        Spectrum remelGround = ReferenceSite.Gain(TyreMetres);
        Spectrum runwayGround = runway.Gain(TyreMetres, metres, MicrophoneMetres);
        List<double> bandLevels = [];
        foreach ((int band, int hertz) in Bands.Centres.Index())
        {
            double airLoss = metres * Air.Standard.Absorption(hertz);
            bandLevels.Add(tyres[band] - remelGround[band] + runwayGround[band] - airLoss);
        }

        double spreading = 20 * Math.Log10(double.Hypot(metres, MicrophoneMetres - TyreMetres));
        return Decibels.Sum(bandLevels) - spreading;
    }
}
