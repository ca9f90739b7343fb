using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// What a grid's own file holds. The files beside it complete it, and where they differ the order is GDAL's: an
/// .aux.xml file overrides the place, the system and the no-data value, and only fills in the scale and the unit.
/// </summary>
/// <param name="path">The grid's file.</param>
/// <param name="columns">The number of cells in a row.</param>
/// <param name="numbers">The stored numbers, row by row, with NaN where a mask hides one.</param>
/// <param name="warnings">What has been left out or assumed so far.</param>
internal sealed class RasterDraft(string path, int columns, float[] numbers, List<string> warnings)
{
    /// <summary>The part by which two units may differ and count as one, as the two feet do.</summary>
    private const double SameUnitTolerance = 1e-5;

    /// <summary>How many characters of a unit's name a message quotes.</summary>
    private const int LongestQuote = 40;

    public required RasterPlace Place { get; init; }

    public required BandFacts Band { get; init; }

    /// <summary>Whether a cell has 8 bits or fewer, as that of a grey picture has.</summary>
    public bool HasByteCells { get; init; }

    public Raster ToRaster()
    {
        CellPlacement placement = Place.FinalPlacement(columns, numbers.Length / columns);
        BandFacts band = FinalBand();
        var system = new Lazy<Crs?>(Place.ReadCrs);
        double? unit = ValueUnit(band, system);
        if (HasByteCells && !band.IsScaled && band.Unit is null)
        {
            warnings.Add("its cells have 8 bits or fewer, as in a hillshade or a scan, and were taken as elevations");
        }

        Place.WarnOfSecondSystem(system);
        TiffMask.HideByFileBeside(path, numbers, columns);
        CellValues.Convert(numbers, band, unit ?? 1, warnings);
        Grid grid = placement.NorthUp(columns, numbers, path);
        return new Raster(path, grid, () => system.Value) { ValueUnit = unit, Warnings = [.. warnings] };
    }

    private static string NameOf(string file) => Path.GetFileName(file);

    private static bool Differ(double unit, double other) => Math.Abs((unit / other) - 1) > SameUnitTolerance;

    private BandFacts FinalBand()
    {
        BandFacts beside = Place.Aux?.Band() ?? new BandFacts();
        BandFacts scaled = Band.IsScaled ? Band : beside;
        if (scaled.Scale == 0)
        {
            throw new InputException(path, "its scale is zero, which would make all of its cells alike");
        }

        if (beside.IsScaled && (beside.Scale ?? 1, beside.Offset ?? 0) != (scaled.Scale ?? 1, scaled.Offset ?? 0))
        {
            warnings.Add(
                $"{NameOf(Place.Aux!.Path)} gives another scale or offset than the file itself, and that was left out"
            );
        }

        if (Band.Unit is double own && beside.Unit is double other && Differ(own, other))
        {
            warnings.Add($"{NameOf(Place.Aux!.Path)} gives another unit than the file itself, and that was left out");
        }

        return scaled with
        {
            UnitName = Band.NamesUnit ? Band.UnitName : beside.UnitName,
            NoData = beside.NoData ?? Band.NoData,
        };
    }

    /// <summary>That of the band, or else that of the system.</summary>
    private double? ValueUnit(BandFacts band, Lazy<Crs?> system)
    {
        double? ofSystem = RasterPlace.IfSound(() => system.Value)?.VerticalUnit
            ?? Place.Keys?.VerticalUnit
            ?? OlderFormUnit();
        if (KnownUnit(band) is not double ofBand)
        {
            return ofSystem;
        }

        if (ofSystem is double other && Differ(ofBand, other))
        {
            warnings.Add(
                Invariant(
                    $"its values are in '{band.UnitName}', and its system's heights in units of {other:0.####} m; "
                ) + "the first counts, unless z_units is given"
            );
        }

        return ofBand;
    }

    private double? OlderFormUnit()
    {
        string? word = RasterPlace.IfSound(() => Place.Projection)?.ZUnits;
        if (GdalXml.Parsed(word ?? "") is > 0 and < double.PositiveInfinity and double inMetre)
        {
            return 1 / inMetre;
        }

        return KnownUnit(new BandFacts { UnitName = word == "FEET" ? "US survey foot" : word });
    }

    private double? KnownUnit(BandFacts band)
    {
        if (band.NamesUnit && band.Unit is null)
        {
            string name = string.Concat(band.UnitName!.Where(letter => !char.IsControl(letter)).Take(LongestQuote));
            warnings.Add(
                $"the unit of its values, '{name}', is not a known length, and was left out; "
                    + "if they are elevations, give their z_units"
            );
        }

        return band.Unit;
    }
}
