using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The choices of an <see cref="ObsiStudy"/>.</summary>
public sealed record ObsiOptions
{
    /// <summary>The tyre that was used, such as "srtt"; null to take it to be the reference's.</summary>
    public string? TestTyre { get; init; }

    /// <summary>The American spelling of <see cref="TestTyre"/>.</summary>
    [Alias]
    public string? TestTire
    {
        get => TestTyre;
        init => TestTyre = value;
    }

    /// <summary>What the runs are compared with. The default is the built-in <c>obsi_dgac</c>.</summary>
    public ObsiReference Reference
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value, nameof(Reference));
            field = value;
        }
    } = ObsiReference.FromPavement(PavementCatalogue.ObsiReference);

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}
