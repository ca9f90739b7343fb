using System.Globalization;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Geometry;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.LandXml;

/// <summary>Reads the alignments, feature lines or survey points of a LandXML file as a layer.</summary>
internal sealed class LandXmlLayers(LandXmlFile file)
{
    /// <summary>Stands between the name of an alignment and that of one of its profiles.</summary>
    private const string ProfileMark = "/";

    private readonly List<InputRow> rows = [];
    private readonly List<Shape?> shapes = [];

    /// <param name="path">The file.</param>
    /// <param name="names">The alignments to read, each as NAME or NAME/PROFILE; or the groups of points.</param>
    /// <param name="wantsPoints">Whether to read the survey points, if there are any.</param>
    public static Layer Read(string path, IReadOnlyList<string> names, bool wantsPoints)
    {
        var file = LandXmlFile.Read(path);
        var reader = new LandXmlLayers(file);
        return wantsPoints && file.SurveyPoints.Any() ? reader.ReadPoints(names) : reader.ReadLines(names);
    }

    private static string NameOf(XElement element) => element.Text("name") ?? element.Name.LocalName;

    private static CoordinateZ CoordinateOf(Vec3 point) => new(point.Plan.X, point.Plan.Y, point.Z);

    private static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);

    private static XElement[] ProfilesOf(XElement line) => [.. line.Children("Profile").Children("ProfAlign")];

    /// <summary>A line goes by its name, and with each of several profiles by both names.</summary>
    private static IEnumerable<Choice> ChoicesOf(XElement line)
    {
        XElement[] profiles = ProfilesOf(line);
        yield return new Choice(NameOf(line), line, profiles.FirstOrDefault(), IsOneOfSeveral: profiles.Length > 1);
        foreach (XElement profile in profiles.Length > 1 ? profiles : [])
        {
            yield return new Choice(NameOf(line) + ProfileMark + NameOf(profile), line, profile, IsOneOfSeveral: false);
        }
    }

    private Layer ReadPoints(IReadOnlyList<string> groups)
    {
        foreach (XElement point in PointsIn(groups))
        {
            string[] cells =
            [
                point.Text("name") ?? point.Text("pntRef") ?? "",
                point.Text("desc") ?? "",
                point.Text("code") ?? "",
            ];
            rows.Add(new InputRow(point.Line(), cells));
            bool hasPlace = point.Words().Length > 0 || point.Text("pntRef") is not null;
            shapes.Add(hasPlace ? new Point(CoordinateOf(file.Point(point))) : null);
        }

        return ToLayer(["name", "desc", "code"]);
    }

    /// <summary>
    /// A group may list, by name, points that stand elsewhere. Without groups, each point counts once.
    /// </summary>
    private IEnumerable<XElement> PointsIn(IReadOnlyList<string> groups)
    {
        if (groups.Count == 0)
        {
            return file.SurveyPoints.Where(point => point.Text("pntRef") is null);
        }

        XElement[] all = [.. file.Root.Children("CgPoints").DescendantsAndSelf().Named("CgPoints")];
        List<string> chosen = Layer.ChooseAll([.. all.Select(NameOf).Distinct()], groups, file.Path);
        return all.Where(group => chosen.Contains(NameOf(group))).Descendants().Named("CgPoint").Distinct();
    }

    private Layer ReadLines(IReadOnlyList<string> names)
    {
        XElement[] lines =
        [
            .. file.Root.Children("Alignments").Children("Alignment"),
            .. file.Root.Children("PlanFeatures").Children("PlanFeature"),
        ];
        if (lines.Length == 0)
        {
            string hint = file.Root.Child("Surfaces") is null ? "" : "; read its surface with 'import elevation'";
            throw new InputException(file.Path, $"it has no alignment{hint}");
        }

        Choice[] choices = [.. lines.SelectMany(ChoicesOf)];
        IEnumerable<string> chosen =
            names.Count > 0
                ? names.Select(name => Layer.Choose([.. choices.Select(choice => choice.Name)], name, file.Path))
                : [Layer.Choose([.. lines.Select(NameOf).Distinct()], wanted: null, file.Path)];
        foreach (string name in chosen.Distinct())
        {
            Array.ForEach(Array.FindAll(choices, choice => choice.Name == name), AddLine);
        }

        return ToLayer(["name", "desc", "state", "start_station", "length"]);
    }

    private void AddLine(Choice choice)
    {
        XElement line = choice.Line;
        if (choice.IsOneOfSeveral)
        {
            string[] profiles = Array.ConvertAll(ProfilesOf(line), NameOf);
            file.Warn(
                line,
                $"has the profiles {Spelling.List(profiles)}, of which the first is used; "
                    + $"choose one with: layer \"{choice.Name}{ProfileMark}{profiles[^1]}\""
            );
        }

        var alignment = new Alignment(file, line);
        string[] cells =
        [
            NameOf(line),
            line.Text("desc") ?? "",
            line.Text("state") ?? "",
            Text(alignment.StartStation),
            Text(alignment.Length),
        ];
        rows.Add(new InputRow(line.Line(), cells));
        Shape? shape = ShapeParts.PointOrLine([.. alignment.Points(choice.Profile).Select(CoordinateOf)]);
        shapes.Add(shape);

        // A feature line is only a shape.
        if (shape is not null && line.Name.LocalName == "Alignment")
        {
            shape.UserData = alignment.Stations;
        }
    }

    private Layer ToLayer(string[] columns)
    {
        var table = new InputTable(file.Path, new InputRow(0, columns), rows);
        table.Warnings.AddRange(file.Warnings);

        // The system is read only if it is needed, and may then add a warning.
        Crs? ReadCrs()
        {
            int known = file.Warnings.Count;
            Crs? crs = LandXmlSystem.Read(file);
            table.Warnings.AddRange(file.Warnings.Skip(known));
            return crs;
        }

        return new Layer(table, shapes, ReadCrs)
        {
            Unit = file.Units.Length,
            UnitIsExact = true,
            ZUnit = file.Units.Elevation,
            ZToPlanUnit = file.Units.Elevation / file.Units.Length,
        };
    }

    /// <summary>A line with one of its profiles, and whether the name leaves open which profile that is.</summary>
    private sealed record Choice(string Name, XElement Line, XElement? Profile, bool IsOneOfSeveral);
}
