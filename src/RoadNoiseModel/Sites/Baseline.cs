using RoadNoiseModel.Geometry;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>A place as plans give it.</summary>
/// <param name="Roadway">The name of the roadway whose path it is measured along.</param>
/// <param name="Station">The station of the point of that path which lies square to it.</param>
/// <param name="Offset">How far it is to the right, looking toward rising stations; negative to the left.</param>
public sealed record StationOffset(string Roadway, Length Station, Length Offset);

/// <summary>Where the stations of a path start anew.</summary>
/// <param name="Distance">Meters along the path.</param>
/// <param name="Ahead">The station from there on, in meters.</param>
internal readonly record struct StationEquation(double Distance, double Ahead);

/// <summary>What a path's points do not tell: the arcs that its chords stand for, and how it is stationed.</summary>
/// <param name="Path">The points that this holds for.</param>
/// <param name="Turns">For each segment, the radians that its arc turns to the left.</param>
internal sealed record PathCurves(ImmutableArray<SitePoint> Path, ImmutableArray<double> Turns)
{
    /// <summary>For each point, its meters from the start as the plans count them; empty to measure them.</summary>
    public ImmutableArray<double> Distances { get; init; } = [];

    /// <summary>In order along the path.</summary>
    public ImmutableArray<StationEquation> Equations { get; init; } = [];
}

/// <summary>
/// A roadway's path as a line of stations. It follows the true arcs, and not the chords that stand for them.
/// </summary>
public sealed class Baseline
{
    /// <summary>Meters by which a station may lie past an end, since plans round theirs.</summary>
    internal const double Overshoot = 0.15;

    private readonly string roadway;
    private readonly CurvePiece[] pieces;

    /// <summary>Meters along the curves to the start of each piece, and to the end of the last.</summary>
    private readonly double[] distances;

    /// <summary>The start, and then each equation.</summary>
    private readonly StationEquation[] runs;

    /// <summary>Stations start at the roadway's <see cref="Roadway.StartStation"/>, or at zero.</summary>
    /// <exception cref="ArgumentException">Its path has no length.</exception>
    public Baseline(Roadway roadway)
    {
        ArgumentNullException.ThrowIfNull(roadway);
        this.roadway = roadway.Name;

        // A path that was replaced has left its curves behind.
        PathCurves? curves = roadway.Curves?.Path == roadway.Path ? roadway.Curves : null;
        Vec3[] points = Placement.Line(roadway.Path);
        List<int> kept = Polyline.Distinct(Array.ConvertAll(points, point => point.Plan));
        if (kept.Count < 2)
        {
            throw new ArgumentException($"The {roadway.Label} has no length.", nameof(roadway));
        }

        pieces = new CurvePiece[kept.Count - 1];
        distances = new double[kept.Count];
        for (int i = 0; i < pieces.Length; i++)
        {
            int end = kept[i + 1];
            pieces[i] = new CurvePiece(points[kept[i]], points[end], curves?.Turns[end - 1] ?? 0);
            distances[i + 1] = curves is { Distances.IsEmpty: false }
                ? curves.Distances[end]
                : distances[i] + pieces[i].Length;
        }

        runs = [new StationEquation(0, roadway.StartStation?.Metres ?? 0), .. curves?.Equations ?? []];
    }

    /// <summary>The station of the path's first point.</summary>
    public Length First => Length.FromMetres(StationAt(0));

    /// <summary>The station of its last point.</summary>
    public Length Last => Length.FromMetres(StationAt(Metres));

    /// <summary>Its length.</summary>
    internal double Metres => distances[^1];

    internal ReadOnlySpan<CurvePiece> Pieces => pieces;

    internal ReadOnlySpan<double> Distances => distances;

    /// <summary>
    /// The place at a station and an offset to the right. It has the path's elevation there, if that has one.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The path does not have that station just once.</exception>
    public SitePoint PointAt(Length station, Length offset = default)
    {
        if (DistancesTo(station.Metres) is not [double distance])
        {
            throw new ArgumentOutOfRangeException(nameof(station), "The path must have this station, and only once.");
        }

        return SitePoint.Of(PointAt(distance, right: Guard.Finite(offset.Metres, nameof(offset))));
    }

    /// <summary>The station and offset of a place. Beyond an end, the path is taken to run straight on.</summary>
    public StationOffset Locate(SitePoint place) => Locate(place.FinitePlan(nameof(place)), out _);

    /// <summary>The same, with the meters from the place to the path itself.</summary>
    internal StationOffset Locate(Vec2 place, out double gap)
    {
        int nearest = 0;
        gap = double.PositiveInfinity;
        for (int i = 0; i < pieces.Length; i++)
        {
            // Most pieces are too far off to be worth their angles.
            if ((place - pieces[i].Start.Plan).Length - (distances[i + 1] - distances[i]) > gap)
            {
                continue;
            }

            double toPiece = (place - pieces[i].At(Math.Clamp(pieces[i].FractionBeside(place), 0, 1)).Plan).Length;
            (nearest, gap) = toPiece < gap ? (i, toPiece) : (nearest, gap);
        }

        CurvePiece piece = pieces[nearest];
        double fraction = piece.FractionBeside(place);
        double onPiece = Math.Clamp(fraction, 0, 1);
        double right = (place - piece.At(onPiece).Plan).Cross(piece.Heading(onPiece));
        bool isBeyond = (nearest == 0 && fraction < 0) || (nearest == pieces.Length - 1 && fraction > 1);
        double distance = double.Lerp(distances[nearest], distances[nearest + 1], isBeyond ? fraction : onPiece);
        double offset = isBeyond ? right : Math.CopySign(gap, right);
        return new StationOffset(roadway, Length.FromMetres(StationAt(distance)), Length.FromMetres(offset));
    }

    /// <summary>Meters along the path to a station. An equation may skip a station, or make it come twice.</summary>
    internal List<double> DistancesTo(double station)
    {
        List<double> found = [];
        for (int i = 0; i < runs.Length; i++)
        {
            double from = runs[i].Distance;
            double to = i + 1 < runs.Length ? runs[i + 1].Distance : Metres;
            double distance = from + station - runs[i].Ahead;
            bool isNew = found.Count == 0 || distance - found[^1] > 2 * Overshoot;
            if (isNew && distance >= from - Overshoot && distance <= to + Overshoot)
            {
                found.Add(Math.Clamp(distance, from, to));
            }
        }

        return found;
    }

    internal Vec3 PointAt(double distance, double right)
    {
        (int index, double fraction) = PieceAt(distance);
        Vec3 onPath = pieces[index].At(fraction);
        return onPath with { Plan = onPath.Plan - (pieces[index].Heading(fraction).Left * right) };
    }

    /// <summary>The piece that holds a distance along the path, and the fraction of it that lies before.</summary>
    internal (int Index, double Fraction) PieceAt(double distance)
    {
        int found = Array.BinarySearch(distances, distance);
        int index = Math.Clamp(found >= 0 ? found : ~found - 1, 0, pieces.Length - 1);
        double span = distances[index + 1] - distances[index];
        return (index, span > 0 ? (distance - distances[index]) / span : 0);
    }

    /// <summary>The same place in meters along the chords, by which stretches and controls are placed.</summary>
    internal double AlongChords(double distance)
    {
        (int index, double fraction) = PieceAt(distance);
        return pieces.Take(index).Sum(piece => piece.Chord.Length) + (fraction * pieces[index].Chord.Length);
    }

    private double StationAt(double distance)
    {
        StationEquation run = runs.LastOrDefault(one => one.Distance <= distance, runs[0]);
        return run.Ahead + distance - run.Distance;
    }
}
