namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Reads the horizontal system from a GeoTIFF's keys. A code gives the whole of it, and each further key replaces a
/// part; a user-defined system has the parts alone.
/// </summary>
internal sealed class GeoKeySystem(GeoKeyDirectory keys, string path)
{
    private const int ModelTypeGeocentric = 3;

    private readonly GeoKeyDatum geographic = new(keys, path);

    /// <summary>Null if the keys state no system.</summary>
    public Crs? Read()
    {
        int? model = keys.Value(GeoKey.GTModelType);
        if (model == ModelTypeGeocentric)
        {
            throw Fault("it counts from the center of the earth");
        }

        bool isGeographic = model == GeoKeyDirectory.ModelTypeGeographic;
        int? code = keys.Code(isGeographic ? GeoKey.GeographicType : GeoKey.ProjectedCSType);
        if (code is null && keys.CitedWkt is { } wkt)
        {
            return Crs.FromWkt(wkt, path);
        }

        if (PrjFile.StatesNoSystem(Name("system")))
        {
            return null;
        }

        bool statesProjection =
            code is not null || (keys.Code(GeoKey.Projection) ?? keys.Value(GeoKey.ProjCoordTrans)) is not null;
        if (statesProjection && !isGeographic)
        {
            return ReadProjected(code is null ? null : Crs.FromEpsg(code.Value, path));
        }

        if (geographic.IsStated && (isGeographic || model is null))
        {
            return Identified(geographic.Read(), keys.Code(GeoKey.GeographicType));
        }

        return PrjFile.ReadBeside(path) ?? ReadUnplaced(isGeographic);
    }

    private Crs ReadProjected(Crs? coded)
    {
        if (coded is { IsGeographic: true })
        {
            return coded;
        }

        CrsDefinition? listed = coded?.Definition;
        double unit = LengthUnit() ?? listed?.Unit ?? throw Fault("it states no unit of length");
        CrsDefinition given = WithDatum(listed) with { Unit = unit };
        given = GeoKeyProjection.Apply(keys, given, path);
        if (listed is null)
        {
            return Identified(given with { Name = Name("user-defined system") }, claimedCode: null);
        }

        if (given.Fits(listed) && keys.Numbers(GeoKey.GeogTOWGS84).Length == 0)
        {
            return coded!;
        }

        return Identified(given with { Name = $"{listed.Name}, as changed by GeoKeys" }, coded!.Code);
    }

    /// <summary>A listed system keeps its datum, with its own area's shift, unless the keys state another.</summary>
    private CrsDefinition WithDatum(CrsDefinition? listed)
    {
        if (!geographic.IsStated)
        {
            return listed ?? throw Fault("it states a projection and no datum");
        }

        CrsDefinition stated = geographic.Read();
        if (listed is null)
        {
            return stated;
        }

        GeodeticDatum datum = stated.Datum!;
        bool addsNothing =
            datum.IsSameAs(listed.Datum!) || (datum.IsUnidentified && datum.Spheroid.IsSameAs(listed.Datum!.Spheroid));
        return addsNothing && keys.Numbers(GeoKey.GeogTOWGS84).Length == 0 ? listed : listed with { Datum = datum };
    }

    /// <summary>Keys that give no place on the earth. A unit alone makes a local system.</summary>
    private Crs? ReadUnplaced(bool isGeographic)
    {
        if (isGeographic)
        {
            throw Fault("it is in longitude and latitude, and states no datum");
        }

        if (
            geographic.IsStated
            || keys.Value(GeoKey.ProjectedCSType) is not null
            || GeoKeyProjection.HasParameters(keys)
        )
        {
            throw Fault($"it states no projection for '{Name("user-defined system")}'");
        }

        if (LengthUnit() is not double unit)
        {
            return null;
        }

        return Identified(
            new CrsDefinition(Name("local grid"), Datum: null, Projection: null, unit),
            claimedCode: null
        );
    }

    private Crs Identified(CrsDefinition given, int? claimedCode) =>
        Crs.Identify(given, claimedCode, statesShift: keys.Numbers(GeoKey.GeogTOWGS84).Length > 0);

    private double? LengthUnit() => geographic.LengthUnit(GeoKey.ProjLinearUnits, GeoKey.ProjLinearUnitSize);

    /// <summary>GDAL puts the name in a citation, alone or as "PCS Name = ...", and other things with an "=".</summary>
    private string Name(string otherwise)
    {
        const string Label = "PCS Name = ";
        string[] parts = $"{keys.Text(GeoKey.GTCitation)}|{keys.Text(GeoKey.PCSCitation)}".Split('|');
        return parts
            .Select(part => part.Replace(Label, "", StringComparison.Ordinal).Trim())
            .FirstOrDefault(
                name => name is not ("" or "unknown" or "unnamed") && name.IndexOfAny(['=', '\n']) < 0,
                otherwise
            );
    }

    private InputException Fault(string problem) => GeoKeyDirectory.Fault(path, problem);
}
