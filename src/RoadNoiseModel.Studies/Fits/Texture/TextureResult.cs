using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>What a <see cref="TextureStudy"/> found.</summary>
public sealed record TextureResult
{
    internal TextureResult(ImmutableArray<SurfaceTexture> surfaces, ImmutableArray<TreadTone> tones)
    {
        Surfaces = surfaces;
        Tones = tones;
    }

    /// <summary>The texture of each surface, in the order given.</summary>
    public ImmutableArray<SurfaceTexture> Surfaces { get; }

    /// <summary>The tone of each tread spacing at each speed.</summary>
    public ImmutableArray<TreadTone> Tones { get; }
}

/// <summary>The macrotexture of one surface, from 25 to 10,000 cycles a metre.</summary>
public sealed record SurfaceTexture
{
    /// <summary>How many one-third-octave bands that range has.</summary>
    internal const int FullBandCount = 27;

    internal SurfaceTexture(string name, double meanSquare, int bandCount)
    {
        Name = name;
        MeanSquare = meanSquare;
        BandCount = bandCount;
    }

    /// <summary>The name of the surface.</summary>
    public string Name { get; }

    /// <summary>The mean square of the profile's height, in square metres.</summary>
    public double MeanSquare { get; }

    /// <summary>The root of that mean square.</summary>
    public Length Rms => Length.FromMetres(Math.Sqrt(MeanSquare));

    /// <summary>Its place among the surfaces of the study, from 1 for the smoothest.</summary>
    public int Rank { get; internal init; }

    /// <summary>How many bands were measured within the range.</summary>
    public int BandCount { get; }

    /// <summary>Whether those are the usual 27. If not, compare it only with surfaces that have the same.</summary>
    public bool HasUsualBands => BandCount == FullBandCount;
}

/// <summary>The tone that a tread makes as its elements meet the road.</summary>
public sealed record TreadTone
{
    /// <summary>Half a band is 1/6 octave. A little more leaves no gap between the rounded, nominal centres.</summary>
    private const double HalfBandOctaves = 0.18;

    internal TreadTone(Length spacing, Speed speed)
    {
        Spacing = spacing;
        Speed = speed;
    }

    /// <summary>The distance from one element of the tread to the next.</summary>
    public Length Spacing { get; }

    /// <summary>The speed of the vehicle.</summary>
    public Speed Speed { get; }

    /// <summary>The frequency in hertz, which is speed over spacing; Kilmer et al. (1975), eq. 2.</summary>
    public double Hertz => Speed.MetresPerSecond / Spacing.Metres;

    /// <summary>The centre in hertz of the one-third-octave band that holds the tone; null if none does.</summary>
    public int? Band
    {
        get
        {
            foreach (int centre in Bands.Centres)
            {
                if (Math.Abs(Math.Log2(Hertz / centre)) < HalfBandOctaves)
                {
                    return centre;
                }
            }

            return null;
        }
    }
}
