namespace RoadNoiseModel.Formats.Gis;

/// <summary>The horizontal and vertical parts of a system in well-known text: WKT 1, Esri's WKT 1, or WKT 2.</summary>
internal sealed class CrsWkt
{
    private WktNode? horizontal;

    private CrsWkt() { }

    /// <summary>The projected, geographic or local system.</summary>
    public WktNode Horizontal => horizontal!;

    /// <summary>The shift to WGS 84 that a BOUNDCRS puts round the horizontal system, if any.</summary>
    public DatumShift? BoundShift { get; private set; }

    public VerticalSystem? Vertical { get; private set; }

    /// <summary>Whether the horizontal part can be written to a .prj file as it stands.</summary>
    public bool IsPlainWkt1 =>
        Horizontal.Keyword is "PROJCS" or "GEOGCS" or "LOCAL_CS"
        && Horizontal.Find("VERTCS") is null
        && HeightUnit(Horizontal) is null;

    public static CrsWkt Parse(string wkt, string place)
    {
        var parts = new CrsWkt();
        foreach (WktNode node in WktParser.Parse(wkt, place))
        {
            parts.Add(node);
        }

        return parts.horizontal is null
            ? throw WktParser.Fault(place, "it has no projected or geographic part")
            : parts;
    }

    /// <summary>A system's name, which is the first quoted text in it.</summary>
    public static ReadOnlySpan<char> NameIn(string wkt)
    {
        ReadOnlySpan<char> afterQuote = wkt.AsSpan(wkt.IndexOf('"', StringComparison.Ordinal) + 1);
        return afterQuote[..afterQuote.IndexOf('"')];
    }

    /// <summary>Metres in the unit of a third axis, if the system has one. Esri states it as LINUNIT.</summary>
    private static double? HeightUnit(WktNode system)
    {
        WktNode? third = system.All("AXIS").ElementAtOrDefault(2);
        if (third is null)
        {
            return system.Find("LINUNIT")?.Size();
        }

        if (!third.Value(1).Equals("up", StringComparison.OrdinalIgnoreCase))
        {
            throw third.Fault("its third axis does not point up");
        }

        WktNode? shared = system.Keyword.StartsWith("GEO", StringComparison.Ordinal)
            ? null
            : system.Find("LENGTHUNIT", "UNIT");
        return (third.Find("LENGTHUNIT", "UNIT") ?? shared)?.Size() ?? 1;
    }

    private static bool IsGeocentric(WktNode system) =>
        system.Keyword == "GEOCCS"
        || (
            system.Keyword is "GEODCRS" or "GEODETICCRS"
            && !system.Require("CS").Name.Equals("ellipsoidal", StringComparison.OrdinalIgnoreCase)
        );

    private void Add(WktNode node)
    {
        if (IsGeocentric(node))
        {
            throw Unusable(node, "counts from the center of the earth");
        }

        switch (node.Keyword)
        {
            case "COMPD_CS" or "COMPOUNDCRS" or "HVCOORDSYS" or "COORDINATEMETADATA":
                foreach (WktNode part in node.Children.Where(IsSystem))
                {
                    Add(part);
                }

                break;
            case "BOUNDCRS":
                AddBound(node);
                break;
            case "VERT_CS" or "VERTCS" or "VERTCRS" or "VERTICALCRS":
                Vertical = Vertical is null ? VerticalSystem.Read(node) : throw node.Fault("it has two vertical parts");
                break;
            case "PROJCS" or "PROJCRS" or "PROJECTEDCRS" or "LOCAL_CS" or "ENGCRS" or "ENGINEERINGCRS":
            case "GEOGCS" or "GEOGCRS" or "GEOGRAPHICCRS" or "GEODCRS" or "GEODETICCRS":
                AddHorizontal(node);
                break;
            case "TIMECRS":
                break;
            default:
                throw node.Fault($"{node.Keyword} is not a kind of system that can be read");
        }

        static bool IsSystem(WktNode part) =>
            part.Keyword.EndsWith("CS", StringComparison.Ordinal)
            || part.Keyword.EndsWith("CRS", StringComparison.Ordinal);
    }

    private static InputException Unusable(WktNode system, string why) =>
        new(system.Place, $"the system {system.Name} {why}; reproject the data to UTM in a GIS");

    private void AddHorizontal(WktNode node)
    {
        if (node.Find("DERIVINGCONVERSION") is not null)
        {
            throw Unusable(node, "is turned or moved from another one");
        }

        horizontal = horizontal is null ? node : throw node.Fault("it has two horizontal parts");
        if (node.Find("VERTCS") is { } inner)
        {
            Add(inner);
        }
        else if (HeightUnit(node) is double unit)
        {
            bool isLocal = node.Keyword is "LOCAL_CS" or "ENGCRS" or "ENGINEERINGCRS";
            Vertical = isLocal ? new VerticalSystem("local height", unit) : VerticalSystem.AboveEllipsoid(unit);
        }
    }

    /// <summary>What is bound to a vertical system is a geoid, which leaves its elevations as they are.</summary>
    private void AddBound(WktNode bound)
    {
        WktNode? before = horizontal;
        foreach (WktNode source in bound.Require("SOURCECRS").Children)
        {
            Add(source);
        }

        if (!ReferenceEquals(before, horizontal))
        {
            BoundShift = WktDatum.ReadBoundShift(bound);
        }
    }
}
