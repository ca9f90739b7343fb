using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>The maps of the versions of a site that share a tracing. Cells run row by row.</summary>
internal sealed class ContourSheet
{
    /// <summary>
    /// Decibels. Roads are alike if their open fields differ by a constant to within this, at nine cells in ten.
    /// </summary>
    private const double AlikeWithin = 3;
    private const double UnlikeShare = 0.1;

    /// <param name="field">What is mapped.</param>
    /// <param name="cells">Where.</param>
    /// <param name="earlier">The sheets that will be finished before this one is begun.</param>
    /// <param name="cancellation">Stops the work.</param>
    public ContourSheet(
        ContourField field,
        Lattice cells,
        IEnumerable<ContourSheet> earlier,
        CancellationToken cancellation
    )
    {
        Field = field;
        Cells = cells;
        Open = Each(cell => (float)field.Open.At(Centre(cell)), cancellation);
        HasLevel = Each(cell => field.HasLevel(Centre(cell)), cancellation);
        IsCalculated = new bool[cells.Count];
        Levels = Array.ConvertAll(field.SiteIndexes, _ => Enumerable.Repeat(float.NaN, Open.Length).ToArray());
        Model = earlier.Where(HasWeatherOf).Where(HasRoadsLike).Reverse().MinBy(other => ScreensUnlike(other).Count());
        NewScreens = new PlanLines(Model is null ? field.Screens : ScreensUnlike(Model));
    }

    public ContourField Field { get; }

    public Lattice Cells { get; }

    /// <summary>See <see cref="OpenField"/>.</summary>
    public float[] Open { get; }

    public bool[] HasLevel { get; }

    public bool[] IsCalculated { get; }

    /// <summary>In dBA, for each version; NaN where there is no level, or none yet.</summary>
    public float[][] Levels { get; }

    /// <summary>
    /// The earlier sheet that is most like this one, if any has like roads and the same weather. The two differ
    /// smoothly, except behind the screens that only one has, so this sheet takes its detail from that.
    /// </summary>
    public ContourSheet? Model { get; }

    /// <summary>The screens whose shadows the model does not show, or shows wrongly.</summary>
    public PlanLines NewScreens { get; }

    public Vec2 Centre(int cell) => Cells.Centre(cell % Cells.Columns, cell / Cells.Columns);

    /// <summary>The cell at a column and row, or the nearest one if they are off the sheet.</summary>
    public int CellAt(int column, int row) =>
        (Math.Clamp(row, 0, Cells.Rows - 1) * Cells.Columns) + Math.Clamp(column, 0, Cells.Columns - 1);

    /// <summary>Decibels by which the model's first version is above its open field; NaN if it has no level.</summary>
    public double ModelDetail(int cell) => Model is null ? double.NaN : Model.Levels[0][cell] - Model.Open[cell];

    /// <summary>Keeps a cell's calculated levels, or with null that it has none.</summary>
    public void Set(int cell, float[]? levels)
    {
        HasLevel[cell] = levels is not null;
        IsCalculated[cell] = levels is not null;
        for (int version = 0; version < Levels.Length; version++)
        {
            Levels[version][cell] = levels?[version] ?? float.NaN;
        }
    }

    /// <summary>Interpolates every cell that was not calculated.</summary>
    public void Fill(CancellationToken cancellation) =>
        Field.Simulation.Each(Cells.Rows, () => new CellInterpolator(this), FillRow, cancellation);

    public void RemoveSpeckle()
    {
        for (int version = 0; version < Levels.Length; version++)
        {
            Levels[version] = Speckle.RemovedFrom(Levels[version], Cells.Columns);
        }
    }

    public Grid GridOf(int version) =>
        new(Cells.First, new Vec2(Cells.Cell, -Cells.Cell), Cells.Columns, Levels[version]);

    /// <summary>An estimate reads only calculated cells, so rows can be filled in any order.</summary>
    private bool FillRow(CellInterpolator interpolator, int row)
    {
        for (int cell = row * Cells.Columns; cell < (row + 1) * Cells.Columns; cell++)
        {
            if (HasLevel[cell] && !IsCalculated[cell])
            {
                ReadOnlySpan<float> levels = interpolator.Estimate(cell);
                for (int version = 0; version < Levels.Length; version++)
                {
                    Levels[version][cell] = levels[version];
                }
            }
        }

        return true;
    }

    private T[] Each<T>(Func<int, T> valueOf, CancellationToken cancellation) =>
        Field.Simulation.Each((int)Cells.Count, () => valueOf, (find, cell) => find(cell), cancellation);

    private bool HasWeatherOf(ContourSheet other) =>
        Field.Simulation.Site.Weather == other.Field.Simulation.Site.Weather;

    private bool HasRoadsLike(ContourSheet other)
    {
        float[] changes = [.. Open.Zip(other.Open, (own, theirs) => own - theirs)];
        Array.Sort(changes);
        int leftOut = (int)(changes.Length * UnlikeShare / 2);
        return changes[^(leftOut + 1)] - changes[leftOut] <= AlikeWithin;
    }

    private IEnumerable<PlanLine> ScreensUnlike(ContourSheet other) =>
        Field.Screens.Except(other.Field.Screens).Concat(other.Field.Screens.Except(Field.Screens));
}
