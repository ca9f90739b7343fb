namespace RoadNoiseModel.Geometry;

/// <summary>A straight line or a circular arc between two points. Its elevation changes evenly.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="End">Where it ends, which must be elsewhere in plan.</param>
/// <param name="Turn">Radians by which its heading turns to the left; 0 if it is straight.</param>
internal readonly record struct CurvePiece(Vec3 Start, Vec3 End, double Turn)
{
    /// <summary>Radians. An arc that turns less is its chord, to the last digit.</summary>
    private const double LeastTurn = 1e-9;

    public Vec2 Chord => End.Plan - Start.Plan;

    /// <summary>Meters in plan along the curve.</summary>
    public double Length => IsStraight ? Chord.Length : Chord.Length * (Turn / 2) / Math.Sin(Turn / 2);

    private bool IsStraight => Math.Abs(Turn) < LeastTurn;

    /// <summary>The radians that an arc through three points turns; twice the angle between its two chords.</summary>
    public static double TurnThrough(Vec2 start, Vec2 via, Vec2 end) =>
        2 * Math.Atan2((via - start).Cross(end - via), (via - start).Dot(end - via));

    /// <summary>The point that lies a fraction of its length from the start.</summary>
    public Vec3 At(double fraction)
    {
        Vec3 onChord = Vec3.Lerp(Start, End, fraction);
        if (IsStraight)
        {
            return onChord;
        }

        double shortening = Math.Sin(fraction * Turn / 2) / Math.Sin(Turn / 2);
        return onChord with { Plan = Start.Plan + (Chord.Turned((fraction - 1) * Turn / 2) * shortening) };
    }

    /// <summary>The unit vector along it there.</summary>
    public Vec2 Heading(double fraction) => Chord.Unit.Turned((fraction - 0.5) * Turn);

    /// <summary>
    /// The fraction at which a place lies square to it. It is under 0 for a place before the start, and over 1 for one
    /// past the end.
    /// </summary>
    public double FractionBeside(Vec2 place)
    {
        double pastStart = (place - Start.Plan).Dot(Heading(0));
        double pastEnd = (place - End.Plan).Dot(Heading(1));
        if (pastStart <= 0)
        {
            return pastStart / Length;
        }

        return pastEnd >= 0 ? 1 + (pastEnd / Length) : pastStart / (pastStart - pastEnd);
    }
}
