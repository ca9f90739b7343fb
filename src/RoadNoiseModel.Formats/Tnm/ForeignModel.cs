using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>A model read from another tool's files. Its site holds their numbers as feet or as metres, to be written back unchanged.</summary>
internal sealed class ForeignModel
{
    private readonly List<SiteObject> objects = [];
    private readonly HashSet<(string, string)> names = [];
    private bool? isMetric;

    public string? Title { get; set; }

    public int? Epsg { get; set; }

    /// <summary>Ground, air and propagation.</summary>
    public Site Settings { get; set; } = new();

    public Site Site => Settings.With(objects);

    public bool IsMetric => isMetric == true;

    /// <summary>What was assumed, and what could not be carried over.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Reads files, and the tables in folders.</summary>
    public static ForeignModel Read(IReadOnlyList<string> files)
    {
        var model = new ForeignModel();
        List<TnmTable> tables = [];
        foreach (string path in files)
        {
            if (Path.GetExtension(path).ToUpperInvariant() is ".SHP" or ".GPKG" or ".GEOJSON" or ".DXF")
            {
                throw new InputException(
                    path,
                    $"a scenario reads this itself; write in it: import roadways from \"{Path.GetFileName(path)}\" {{ auto [COLUMN] at 55 mph }}"
                );
            }

            if (!StaminaFile.TryRead(path, model))
            {
                tables.AddRange(TnmTables.Read(path, model));
            }
        }

        new TnmModelBuilder(model).Add(tables);
        if (model.objects.Count == 0)
        {
            throw new InputException(
                string.Join(", ", files),
                "no TNM or STAMINA model was found; see docs/coming-from-tnm.md for the layouts"
            );
        }

        // No State Plane or UTM zone has eastings of minus seven million.
        if (
            model.Epsg is null
            && model
                .objects.SelectMany(item => item.Points)
                .All(point => point.X / model.Unit is < -7e6 and > -2e7 && point.Y / model.Unit is > 1.5e6 and < 1.2e7)
        )
        {
            model.Epsg = Gis.Crs.WebMercator;
        }

        return model;
    }

    /// <summary>Metres in its unit of length.</summary>
    public double Unit => IsMetric ? 1 : Quantities.Length.MetresPerFoot;

    /// <summary>The first table settles the scenario's units; others are converted.</summary>
    public void NoteUnits(bool metric) => isMetric ??= metric;

    public void Note(string text) => Notes.AddRange(Notes.Contains(text) ? [] : [text]);

    /// <summary>A name that is taken gets a number.</summary>
    public void Add(SiteObject item)
    {
        if (
            item is not Receiver
            && Geometry.Polyline.Distinct([.. item.Points.Select(point => point.Plan)]).Count
                < (item is AreaObject ? 3 : 2)
        )
        {
            Note($"Not carried over: {item.Label}, which has too few points.");
            return;
        }

        string name = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(n => n == 1 ? item.Name : $"{item.Name} ({n})")
            .First(free => names.Add((item.Kind, free)));
        objects.Add(item with { Name = name });
    }
}
