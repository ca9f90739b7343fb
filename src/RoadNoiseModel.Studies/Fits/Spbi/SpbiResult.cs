using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>What an <see cref="SpbiStudy"/> found.</summary>
public sealed record SpbiResult
{
    internal SpbiResult(PassByScreening screening, ImmutableArray<SpbiSite> sites)
    {
        Screening = screening;
        Sites = sites;
    }

    /// <summary>Which pass-bys were used.</summary>
    public PassByScreening Screening { get; }

    /// <summary>Whether there were usable pass-bys of buses or motorcycles, which have no part in the index.</summary>
    public bool LeavesOutVehicles =>
        Screening.Usable.Any(passBy => passBy.Vehicle is VehicleClass.Bus or VehicleClass.Motorcycle);

    /// <summary>The sites, in the order in which the survey first names them.</summary>
    public ImmutableArray<SpbiSite> Sites { get; private init; }

    /// <summary>The index in decibels that the sites are compared with; null before <see cref="Against"/>.</summary>
    public double? Reference { get; private init; }

    /// <summary>A copy in which each site is compared with the arithmetic mean of some indices.</summary>
    /// <param name="indices">In decibels: those of the reference sites, or a published figure.</param>
    /// <exception cref="ArgumentException">There is no index, or one is not finite.</exception>
    public SpbiResult Against(params IReadOnlyCollection<double> indices)
    {
        ArgumentOutOfRangeException.ThrowIfZero(indices.Count, nameof(indices));
        double reference = Guard.Finite(indices.Average(), nameof(indices));
        return this with
        {
            Reference = reference,
            Sites = [.. Sites.Select(site => site with { Difference = site.Index - reference })],
        };
    }
}
