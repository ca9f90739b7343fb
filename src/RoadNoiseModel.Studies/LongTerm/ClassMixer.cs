using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Sampling;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>
/// Makes up a receiver's energy in each situation from its tracings in the classes. A sector gives the level that the
/// receiver would have if all paths had that sector's profile, times the sector's part of that level. The level is
/// interpolated in decibels and the part in energy, because a sector may be empty in one tracing and not in the next.
/// One instance serves one thread.
/// </summary>
internal sealed class ClassMixer(Situations situations, PathProfiles profiles, RefractionClasses classes)
{
    private readonly double[] inSectors = new double[Sectors.Courses.Length];

    /// <summary>For each sector, its part of each class's energy; and a last part that is always zero.</summary>
    private readonly float[][] parts = Array.ConvertAll(Sectors.Courses, _ => new float[classes.Profiles.Length + 1]);

    /// <summary>For each class, the energy.</summary>
    private readonly double[] totals = new double[classes.Profiles.Length];

    /// <summary>For each kind of profile, the energy over that in still air.</summary>
    private readonly float[] gains = new float[classes.Weights[0].Length];

    /// <summary>Fills in the energies of one hour's situations.</summary>
    public void Mix(int hour, Transfer[] transfers, SiteEmission emission, SituationLevels levels)
    {
        foreach ((int index, Transfer transfer) in transfers.Index())
        {
            Sectors.Split(transfer, emission, inSectors);
            totals[index] = inSectors.Sum();
            for (int sector = 0; sector < inSectors.Length; sector++)
            {
                parts[sector][index] = inSectors[sector] > 0 ? (float)(inSectors[sector] / totals[index]) : 0;
            }
        }

        double still = totals[classes.Still];
        levels.StillEnergies[hour] = still;
        Span<double> energies = levels.Energies.AsSpan(situations.InHour(hour));
        energies.Clear();
        if (still == 0)
        {
            return;
        }

        InterpolateGains(still);
        for (int sector = 0; sector < parts.Length; sector++)
        {
            if (parts[sector].AsSpan().ContainsAnyExcept(0))
            {
                AddSector(parts[sector], profiles.KindIndexes[sector].AsSpan(situations.InHour(hour)), still, energies);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void InterpolateGains(double still)
    {
        // 100 dB below still air. It keeps the logarithm finite if a class hears nothing.
        const double LeastGain = 1e-10;

        Span<float> logs = stackalloc float[totals.Length];
        for (int index = 0; index < logs.Length; index++)
        {
            logs[index] = (float)Math.Log(Math.Max(LeastGain, totals[index] / still));
        }

        for (int kind = 0; kind < gains.Length; kind += Floats.Count)
        {
            Floats sum = Floats.Zero;
            for (int index = 0; index < logs.Length; index++)
            {
                sum += new Floats(classes.Weights[index], kind) * logs[index];
            }

            Vector.Exp(sum).CopyTo(gains, kind);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSector(float[] partOfClass, ReadOnlySpan<int> kinds, double still, Span<double> energies)
    {
        Bracket[] brackets = classes.Brackets;
        for (int situation = 0; situation < energies.Length; situation++)
        {
            int kind = kinds[situation];
            (int lower, float toward) = brackets[kind];
            float part = float.Lerp(partOfClass[lower], partOfClass[lower + 1], toward);
            energies[situation] += still * (gains[kind] * part);
        }
    }
}
