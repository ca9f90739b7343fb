using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.LandXml;

/// <summary>
/// A LandXML file of version 1.0 to 2.0, and the reading of its numbers and points, which stay in the file's units.
/// </summary>
internal sealed class LandXmlFile
{
    /// <summary>No coordinate or length is larger, even in millimetres.</summary>
    private const double LargestNumber = 1e11;

    private const int LongestQuote = 30;

    private LandXmlFile(string path, XElement root)
    {
        Path = path;
        Root = root;
        Units = LandXmlUnits.Of(this);
    }

    public string Path { get; }

    public XElement Root { get; }

    public LandXmlUnits Units { get; }

    /// <summary>What the file holds that was left out or assumed.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>The points that other elements may name, in the file's order.</summary>
    public IEnumerable<XElement> SurveyPoints => Root.Children("CgPoints").Descendants().Named("CgPoint");

    private ILookup<string?, XElement> PointsByName => field ??= SurveyPoints.ToLookup(point => point.Text("name"));

    /// <summary>Whether a file is LandXML by its content, or else claims to be by its name.</summary>
    public static bool IsOne(string path) => LayerFormat.ExtensionOf(path) is ".XML" or ".LANDXML";

    public static LandXmlFile Read(string path)
    {
        XElement root = XmlInput.Parse(InputFile.ReadBytes(path), path, "LandXML");
        if (root.Name.LocalName != "LandXML")
        {
            throw new InputException(
                path,
                $"this is XML of the kind '{root.Name.LocalName}', not LandXML; "
                    + "if a GIS opens it, convert it with: ogr2ogr layer.gpkg FILE"
            );
        }

        return new LandXmlFile(path, root);
    }

    /// <summary>
    /// Whether a file states US survey feet. It is read no further than that, and its faults are not told.
    /// </summary>
    public static bool IsInSurveyFeet(string path)
    {
        try
        {
            using FileStream stream = InputFile.OpenShared(path);
            using var text = new StreamReader(stream);
            using XmlReader reader = XmlInput.ReaderOf(text);
            while (reader.Read())
            {
                if (reader.GetAttribute("linearUnit") is { } unit)
                {
                    return LandXmlUnits.MetresIn(unit) == LandXmlUnits.SurveyFoot;
                }
            }

            return false;
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or XmlException or ArgumentException)
        {
            return false;
        }
    }

    public InputException Error(XElement element, string problem) => new(element.PlaceIn(Path), problem);

    /// <summary>Notes something about an element, with its line.</summary>
    public void Warn(XElement element, string what) =>
        Warnings.Add(FormattableString.Invariant($"the {element.Name.LocalName} on line {element.Line()} {what}"));

    /// <summary>An attribute's number; null if the element lacks it.</summary>
    public double? Number(XElement element, string attribute) =>
        element.Text(attribute) is { } text ? Parse(text, element) : null;

    public double RequiredNumber(XElement element, string attribute) =>
        Number(element, attribute) ?? throw Error(element, $"the {element.Name.LocalName} has no '{attribute}'");

    /// <summary>The numbers that an element holds as its text.</summary>
    public double[] Numbers(XElement element) => Array.ConvertAll(element.Words(), word => Parse(word, element));

    /// <summary>The point that a child of this name gives; null if there is no such child.</summary>
    public Vec3? Point(XElement element, string child) => element.Child(child) is { } point ? Point(point) : null;

    public Vec3 RequiredPoint(XElement element, string child) =>
        Point(element, child) ?? throw Error(element, $"the {element.Name.LocalName} has no {child}");

    /// <summary>A point, written as northing, easting and perhaps elevation, or by name. A missing z is NaN.</summary>
    public Vec3 Point(XElement element)
    {
        if (element.Words().Length == 0 && element.Text("pntRef") is { } name)
        {
            return NamedPoint(name, element);
        }

        return WrittenPoint(element);
    }

    /// <summary>The CgPoint of a name, which an element refers to.</summary>
    public Vec3 NamedPoint(string name, XElement referrer) =>
        WrittenPoint(PointsByName[name].FirstOrDefault() ?? throw Error(referrer, $"there is no CgPoint '{name}'"));

    /// <summary>The points of an element's PntList3D or PntList2D; none if it has neither.</summary>
    public Vec3[] PointList(XElement element)
    {
        if ((element.Child("PntList3D") ?? element.Child("PntList2D")) is not { } list)
        {
            return [];
        }

        int size = list.Name.LocalName == "PntList3D" ? 3 : 2;
        double[] numbers = Numbers(list);
        if (numbers.Length % size != 0)
        {
            throw Error(list, $"the list needs {size} numbers for each point, and has {numbers.Length} in all");
        }

        return [.. numbers.Chunk(size).Select(PointOf)];
    }

    private static Vec3 PointOf(double[] numbers) =>
        new(new Vec2(X: numbers[1], Y: numbers[0]), numbers.Length > 2 ? numbers[2] : double.NaN);

    private Vec3 WrittenPoint(XElement element)
    {
        double[] numbers = Numbers(element);
        if (numbers.Length is not (2 or 3))
        {
            throw Error(element, $"the {element.Name.LocalName} needs a northing, an easting and perhaps an elevation");
        }

        return PointOf(numbers);
    }

    private double Parse(string text, XElement element)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (!isNumber || !(Math.Abs(number) <= LargestNumber))
        {
            string quoted = text.Length > LongestQuote ? text[..LongestQuote] + "..." : text;
            throw Error(element, $"'{quoted}' in the {element.Name.LocalName} is not a number that can be used");
        }

        return number;
    }
}
