using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>A model read from the input files of TNM 2.5, TNM 3 or STAMINA 2.0.</summary>
public sealed record ForeignModel
{
    internal ForeignModel(Site site) => Site = site;

    /// <summary>
    /// The one of the <see cref="Notes"/> that says that the coordinates are taken to be in Web Mercator.
    /// </summary>
    public static string WebMercatorNote =>
        "Assumed: x and y look like Web Mercator meters, and are reprojected to true scale.";

    /// <summary>
    /// The model's objects, ground and air. The files' feet are converted to metres, but nothing is reprojected or
    /// checked. Where <see cref="Epsg"/> is a system that does not keep lengths, such as Web Mercator, write the model
    /// as a scenario and predict from that.
    /// </summary>
    public Site Site { get; }

    /// <summary>The name of the TNM run, if the files give one.</summary>
    public string? Title { get; internal init; }

    /// <summary>
    /// Whether it is taken to be a future design, by its name, its proposed walls or its existing levels.
    /// </summary>
    public bool IsFuture { get; internal init; }

    /// <summary>Whether the first table read is in metres and km/h, rather than in feet and mph.</summary>
    public bool IsMetric { get; internal init; }

    /// <summary>The EPSG code of the system that the files' coordinates are in, or null if it is not known.</summary>
    public int? Epsg { get; internal init; }

    /// <summary>A sentence for each thing that was assumed, changed or not carried over.</summary>
    public ImmutableArray<string> Notes { get; init; } = [];

    /// <summary>The paths of the files that it was read from.</summary>
    public ImmutableArray<string> Files { get; internal init; } = [];

    /// <summary>Reads one model from any number of files and folders.</summary>
    /// <param name="paths">
    /// TNM 2.5 input tables in Excel or CSV, TNM 3 CSV files, STAMINA input files, or folders of them.
    /// </param>
    /// <exception cref="ArgumentException">There are no paths.</exception>
    /// <exception cref="InputException">A file cannot be read or has an error, or none holds a model.</exception>
    public static ForeignModel Read(params IReadOnlyList<string> paths)
    {
        ImmutableArray<string> files = FindFiles(paths);
        if (paths.Count == 0)
        {
            throw new ArgumentException("Give at least one file or folder.", nameof(paths));
        }

        var draft = new ModelDraft();
        List<TnmTable> tables = [];
        foreach (string file in files)
        {
            RefuseGisFile(file);
            if (StaminaLines.Open(file) is { } lines)
            {
                StaminaFile.Read(lines, draft);
            }
            else
            {
                tables.AddRange(TnmTables.Read(file, draft));
            }
        }

        new TnmModelBuilder(tables, draft).Build();
        if (draft.IsEmpty)
        {
            throw new InputException(
                string.Join(", ", paths),
                "no TNM or STAMINA model was found; see docs/coming-from-tnm.md for the layouts"
            );
        }

        return draft.ToModel(files);
    }

    /// <summary>Lists the files that <see cref="Read"/> would read.</summary>
    /// <param name="paths">
    /// Files, and folders. A folder stands for its .csv, .xlsx, .xls and .dat files, in the order of their names.
    /// </param>
    public static ImmutableArray<string> FindFiles(params IReadOnlyList<string> paths)
    {
        ArgumentNullException.ThrowIfNull(paths);
        List<string> files = [];
        foreach (string path in paths)
        {
            if (Directory.Exists(path))
            {
                files.AddRange(Directory.EnumerateFiles(path).Where(MayHoldModel).Order(StringComparer.Ordinal));
            }
            else
            {
                files.Add(path);
            }
        }

        return [.. files];
    }

    /// <summary>States the system that the files' coordinates are in, in place of any found or assumed.</summary>
    /// <param name="crs">The system, or null for local coordinates.</param>
    /// <exception cref="ArgumentException">The system has no EPSG code.</exception>
    public ForeignModel WithCrs(Crs? crs)
    {
        if (crs is { Code: null })
        {
            throw new ArgumentException($"{crs.Name} has no EPSG code.", nameof(crs));
        }

        return this with
        {
            Epsg = crs?.Code,
            Notes = Notes.Remove(WebMercatorNote),
        };
    }

    private static bool MayHoldModel(string path)
    {
        bool isExcelLockFile = Path.GetFileName(path).StartsWith('~');
        return !isExcelLockFile && Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".XLSX" or ".XLS" or ".DAT";
    }

    private static void RefuseGisFile(string path)
    {
        if (Path.GetExtension(path).ToUpperInvariant() is ".SHP" or ".GPKG" or ".GEOJSON" or ".DXF")
        {
            throw new InputException(
                path,
                "a scenario reads this itself; write in it: "
                    + $"import roadways from \"{Path.GetFileName(path)}\" {{ auto [COLUMN] at 55 mph }}"
            );
        }
    }
}
