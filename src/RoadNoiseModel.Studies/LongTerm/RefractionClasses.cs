using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using RoadNoiseModel.Acoustics;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>The two classes whose bends lie on either side of a profile's.</summary>
/// <param name="Lower">The index of one; the other is the next.</param>
/// <param name="Part">How far the profile is toward the other, from 0 to 1.</param>
internal readonly record struct Bracket(int Lower, float Part);

/// <summary>The profiles that are traced, and how each kind of profile is made up from them.</summary>
internal sealed class RefractionClasses
{
    /// <summary>
    /// The power of distance in the spline. With 1 it has corners, and with 3 it swings beyond its points.
    /// </summary>
    private const double Smoothness = 1.5;

    public RefractionClasses(IReadOnlyList<ProfileKind> kinds)
    {
        ProfileKind[] classes = ClassChoice.Of(kinds);
        Profiles = Array.ConvertAll(classes, kind => kind.Profile);
        Still = Array.IndexOf(classes, kinds[0]);
        Brackets = [.. kinds.Select(kind => BracketOf(kind, classes))];
        Weights = SplineWeights(kinds, classes);
    }

    /// <summary>In the order of their bend.</summary>
    public SoundProfile[] Profiles { get; }

    /// <summary>The index of still air among them.</summary>
    public int Still { get; }

    /// <summary>For each kind.</summary>
    public Bracket[] Brackets { get; }

    /// <summary>For each class, its weight in the level of each kind. The rows are padded to whole vectors.</summary>
    public float[][] Weights { get; }

    private static Bracket BracketOf(ProfileKind kind, ProfileKind[] classes)
    {
        if (Array.IndexOf(classes, kind) is >= 0 and int own)
        {
            return new Bracket(own, 0);
        }

        int lower = Array.FindLastIndex(classes, one => one.Bend <= kind.Bend);
        double below = classes[lower].Bend;
        bool isLast = lower == classes.Length - 1;
        return new Bracket(lower, isLast ? 0 : (float)((kind.Bend - below) / (classes[lower + 1].Bend - below)));
    }

    /// <summary>A spline of distances and a constant, which passes through every class (ordinary kriging).</summary>
    private static float[][] SplineWeights(IReadOnlyList<ProfileKind> kinds, ProfileKind[] classes)
    {
        int count = classes.Length;
        double Term(int row, ProfileKind kind) =>
            row == count ? 1 : Math.Pow(Distance.Euclidean(classes[row].Effects, kind.Effects), Smoothness);

        Matrix<double> system = Matrix<double>.Build.Dense(count + 1, count + 1, (row, column) =>
            column < count ? Term(row, classes[column]) : (row < count ? 1 : 0)
        );
        Matrix<double> weights = system
            .LU()
            .Solve(Matrix<double>.Build.Dense(count + 1, kinds.Count, (row, kind) => Term(row, kinds[kind])));

        int padding = Floats.Count - (kinds.Count % Floats.Count);
        float[] RowOf(int row) => [.. weights.Row(row).Select(weight => (float)weight), .. new float[padding]];
        return [.. Enumerable.Range(0, count).Select(RowOf)];
    }
}
