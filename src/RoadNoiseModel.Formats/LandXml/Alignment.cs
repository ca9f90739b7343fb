using System.Xml.Linq;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Formats.LandXml;

/// <summary>An alignment or a feature line, laid out as points in its file's units.</summary>
internal sealed class Alignment
{
    /// <summary>Metres by which a profile may fall short of its alignment's end, with its grade run on.</summary>
    private const double LongestRunOn = 5;

    /// <summary>Centimetres. A break of the profile this near to another point adds none of its own.</summary>
    private const double ShortestChord = 5;

    private const int MostChordsOfAnElement = 2000;

    private const int MostPoints = 1_000_000;

    private readonly LandXmlFile file;
    private readonly XElement element;
    private readonly List<PlanElement> plan;

    public Alignment(LandXmlFile file, XElement element)
    {
        this.file = file;
        this.element = element;
        plan = new PlanReader(file).Read(element);
        XElement? first = element.Children("CoordGeom").Elements().FirstOrDefault();
        StartStation = file.Number(element, "staStart") ?? (first is null ? null : file.Number(first, "staStart")) ?? 0;
        Length = plan.Sum(part => part.Length);
        Stations = new AlignmentStations(StartStation) { Equations = ReadEquations() };
    }

    /// <summary>It is filled in as the points are laid out.</summary>
    public AlignmentStations Stations { get; }

    public double StartStation { get; }

    public double Length { get; }

    /// <summary>Whether the elements' own points give elevations. Programs write 0 where they mean none.</summary>
    private bool HasOwnElevations => plan.Exists(part => Math.Abs(part.Start.Z) > 0 || Math.Abs(part.End.Z) > 0);

    /// <summary>
    /// Points so close that the chords keep within a centimetre, in plan and in elevation; z may be NaN.
    /// </summary>
    /// <param name="profileElement">The ProfAlign that gives the elevations, if there is one.</param>
    public List<Vec3> Points(XElement? profileElement)
    {
        DesignProfile? profile = profileElement is null ? null : DesignProfile.Read(file, profileElement);
        WarnOfWhatIsLeftOut(profile);
        bool usesOwnZ = profile is null && HasOwnElevations;
        double[] breaks = [.. (profile?.Breaks(file.Units.Centimetre) ?? []).Order()];
        List<Vec3> points = [];
        double station = StartStation;
        foreach (PlanElement part in plan)
        {
            // Each element but the first starts where the one before ended.
            double before = 0;
            foreach (double fraction in Fractions(part, station, breaks).Skip(points.Count == 0 ? 0 : 1))
            {
                Stations.Distances.Add(station - StartStation + (fraction * part.Length));
                if (points.Count > 0)
                {
                    Vec2 middle = part.At((before + fraction) / 2);
                    Stations.Turns.Add(CurvePiece.TurnThrough(part.At(before), middle, part.At(fraction)));
                }

                before = fraction;
                double z = usesOwnZ ? part.OwnZ(fraction) : ElevationOn(profile, station + (fraction * part.Length));
                points.Add(new Vec3(part.At(fraction), z));
            }

            station += part.Length;
            if (points.Count > MostPoints)
            {
                throw file.Error(element, Invariant($"it needs more than the limit of {MostPoints:N0} points"));
            }
        }

        return points;
    }

    /// <summary>Those that lie within the alignment. If any cannot be followed, none is.</summary>
    private List<StationEquation> ReadEquations()
    {
        List<StationEquation> equations = [];
        foreach (XElement equation in element.Children("StaEquation"))
        {
            double? unbroken = file.Number(equation, "staInternal");
            double? ahead = file.Number(equation, "staAhead");
            if (unbroken is null || ahead is null || equation.Text("staIncrement") == "decreasing")
            {
                file.Warn(equation, "cannot be followed, so stations run on unbroken from the start");
                return [];
            }

            equations.Add(new StationEquation(unbroken.Value - StartStation, ahead.Value));
        }

        return [.. equations.Where(one => one.Distance >= 0 && one.Distance < Length).OrderBy(one => one.Distance)];
    }

    /// <summary>In the file's unit of elevation; NaN off the profile.</summary>
    private double ElevationOn(DesignProfile? profile, double station)
    {
        bool isOnProfile = profile is not null && Covers(profile, station);
        return isOnProfile ? profile!.ElevationAt(station) * file.Units.Length / file.Units.Elevation : double.NaN;
    }

    private bool Covers(DesignProfile profile, double station)
    {
        double runOn = LongestRunOn / file.Units.Length;
        return station >= profile.First - runOn && station <= profile.Last + runOn;
    }

    /// <summary>The rising fractions of an element at which it needs a point, from 0 to 1.</summary>
    private List<double> Fractions(PlanElement part, double startStation, double[] breaks)
    {
        // A chord of length c misses its arc by c^2 / (8 R).
        double needed = part.Length * Math.Sqrt(part.SharpestCurvature / (8 * file.Units.Centimetre));
        int chords = (int)Math.Clamp(Math.Ceiling(needed), 1, MostChordsOfAnElement);
        List<double> fractions = [.. Enumerable.Range(0, chords + 1).Select(i => (double)i / chords)];

        double least = ShortestChord * file.Units.Centimetre / part.Length;
        double latest = 0;
        int found = Array.BinarySearch(breaks, startStation);
        for (int i = found >= 0 ? found : ~found; i < breaks.Length && breaks[i] < startStation + part.Length; i++)
        {
            double fraction = (breaks[i] - startStation) / part.Length;
            double nearestEven = Math.Round(fraction * chords) / chords;
            if (Math.Abs(fraction - nearestEven) > least && fraction - latest > least)
            {
                fractions.Add(fraction);
                latest = fraction;
            }
        }

        fractions.Sort();
        return fractions;
    }

    private void WarnOfWhatIsLeftOut(DesignProfile? profile)
    {
        double end = StartStation + Length;
        if (file.Number(element, "length") is double stated && PlanReader.Disagree(stated, Length, file.Units))
        {
            file.Warn(
                element,
                Invariant($"is said to be {stated:0.##} long, but its elements add up to {Length:0.##}")
            );
        }

        if (profile is null && !HasOwnElevations)
        {
            file.Warn(element, "has no design profile, so it has no elevations of its own");
        }
        else if (profile is not null && !(Covers(profile, StartStation) && Covers(profile, end)))
        {
            file.Warn(
                element,
                Invariant($"runs from station {StartStation:0.##} to {end:0.##}, ")
                    + Invariant($"but its profile from {profile.First:0.##} to {profile.Last:0.##}; ")
                    + "the rest has no elevations, and is put on the ground"
            );
        }

        if (profile is not null && element.Child("StaEquation") is { } equation)
        {
            file.Warn(
                equation,
                "is not applied to the profile, whose stations are taken to run on unbroken from the start"
            );
        }

        if ((element.Child("Superelevation") ?? element.Child("Cant") ?? element.Child("CrossSects")) is { } across)
        {
            file.Warn(across, "is left out; a roadway is level across, and has the lanes that the scenario gives it");
        }
    }
}
