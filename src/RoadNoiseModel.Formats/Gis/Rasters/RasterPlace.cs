namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Where a grid or a photograph lies, and in which system. What its own file states comes after an .aux.xml file, and
/// before a world file and a .prj file, as in GDAL.
/// </summary>
/// <param name="path">The file.</param>
/// <param name="warnings">What has been left out or assumed so far.</param>
internal sealed class RasterPlace(string path, List<string> warnings)
{
    private readonly Lazy<GridProjectionFile?> projection = new(() => GridProjectionFile.Beside(path));

    /// <summary>Null if the file does not place its cells.</summary>
    public CellPlacement? Placement { get; init; }

    /// <summary>Those of a GeoTIFF.</summary>
    public GeoKeyDirectory? Keys { get; init; }

    /// <summary>Whether the file ties some cells to places one by one.</summary>
    public bool HasControlPoints { get; init; }

    /// <summary>An ASCII grid has no world file; one of the same name belongs to an image.</summary>
    public bool TakesWorldFile { get; init; } = true;

    /// <summary>The command line that resamples a file which has only control points.</summary>
    public string WarpAdvice { get; init; } = GdalAdvice.Warp(path);

    public AuxXmlFile? Aux { get; } = AuxXmlFile.Beside(path);

    public GridProjectionFile? Projection => projection.Value;

    /// <summary>Null for a faulty system, which is no error yet: an import may state another.</summary>
    public static T? IfSound<T>(Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return default;
        }
    }

    public CellPlacement FinalPlacement(int columns, int rows)
    {
        CellPlacement? placement = Placement;
        if (Aux?.Placement() is { } overriding)
        {
            if (placement?.Agrees(overriding, columns, rows) == false)
            {
                warnings.Add($"{NameOf(Aux.Path)} places it elsewhere than the file itself does, and was followed");
            }

            placement = overriding;
        }

        if (TakesWorldFile && RasterSidecars.World(path) is { } world)
        {
            placement ??= WorldFile.Read(world);
            if (IfSound(() => WorldFile.Read(world))?.Agrees(placement, columns, rows) == false)
            {
                warnings.Add($"{NameOf(world)} places it elsewhere than the file itself does, and was left out");
            }
        }

        if (placement is not null && Aux?.HasControlPoints == true)
        {
            warnings.Add($"the control points in {NameOf(Aux.Path)} were left out; export the grid from your GIS");
        }

        return placement ?? throw NotPlaced();
    }

    public Crs? ReadCrs()
    {
        if (Aux?.System is { } text)
        {
            return text.Contains('[', StringComparison.Ordinal)
                ? Crs.FromWkt(text, Aux.Path)
                : Crs.FromName(text, Aux.Path);
        }

        return Keys?.ReadCrs(path) ?? Projection?.ReadCrs();
    }

    public void WarnOfSecondSystem(Lazy<Crs?> system)
    {
        Crs? used = IfSound(() => system.Value);
        Crs?[] others =
        [
            Aux?.System is null ? null : IfSound(() => Keys?.ReadCrs(path)),
            Keys is null && Aux?.System is null ? null : IfSound(() => Projection?.ReadCrs()),
        ];
        if (used?.Code is int code && Array.Find(others, one => (one?.Code ?? code) != code) is { } other)
        {
            warnings.Add($"it and the files beside it state two systems; {used.Name} was taken, and not {other.Name}");
        }
    }

    private static string NameOf(string file) => Path.GetFileName(file);

    private InputException NotPlaced() =>
        new(
            path,
            HasControlPoints || Aux?.HasControlPoints == true
                ? $"it is placed by control points, and not as a grid; resample it with: {WarpAdvice}"
                : "it is not placed on the map: it has no GeoTIFF tags for that, "
                    + $"and no world file ({RasterSidecars.WorldExtensions(path)[0]}) beside it"
        );
}
