using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>What a <see cref="RemelStudy"/> found.</summary>
public sealed record RemelResult
{
    internal RemelResult(
        RemelOptions options,
        PassByScreening screening,
        ImmutableArray<RemelFit> fits,
        ImmutableArray<VehicleClass> unfitted
    )
    {
        Options = options;
        Screening = screening;
        Fits = fits;
        Unfitted = unfitted;
    }

    /// <summary>The choices that the study was made with.</summary>
    public RemelOptions Options { get; }

    /// <summary>Which pass-bys were used.</summary>
    public PassByScreening Screening { get; }

    /// <summary>A fit for each class of vehicle that has enough pass-bys, in the order of the classes.</summary>
    public ImmutableArray<RemelFit> Fits { get; }

    /// <summary>The classes that have usable pass-bys, but too few to be fitted.</summary>
    public ImmutableArray<VehicleClass> Unfitted { get; }

    /// <summary>
    /// The speeds that the data of every usable fit cover; null if no fit is usable. Where the fits share no speed,
    /// it is the lowest of their top speeds alone.
    /// </summary>
    public MphRange? UsableSpeeds
    {
        get
        {
            MphRange[] ranges = [.. Fits.Where(fit => fit.IsUsable).Select(fit => fit.Speeds)];
            if (ranges.Length == 0)
            {
                return null;
            }

            int lowest = ranges.Max(range => range.From);
            int highest = ranges.Min(range => range.To);
            return new MphRange(Math.Min(lowest, highest), highest);
        }
    }
}

/// <summary>A range of whole miles an hour, with both ends included.</summary>
/// <param name="From">The lowest speed in mph.</param>
/// <param name="To">The highest speed in mph.</param>
public readonly record struct MphRange(int From, int To);
