using System.Text.RegularExpressions;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Finds and reads what tells the layering of the air: day or night, cloud, and a measured gradient.</summary>
internal sealed partial class SkyColumns
{
    /// <summary>The cover of a table that gives none: midway, and near the yearly mean of most places.</summary>
    private const double UsualCover = 0.5;

    private const double Oktas = 8;
    private const double Tenths = 10;
    private const double Percent = 100;

    /// <summary>Kelvins for each meter. A steeper gradient is in another unit.</summary>
    private const double SteepestGradient = 1;

    private const double KelvinsPerFahrenheit = 5.0 / 9;

    private static readonly string[] TimeNames = ["day_night", "day_or_night", "time_of_day", "period", "time", "day"];
    private static readonly string[] GradientNames = ["temperature_gradient", "temp_gradient", "gradient"];
    private static readonly string[] LayerNames = ["skyc1", "skyc2", "skyc3", "skyc4"];
    private static readonly string[] ReportNames = ["HourlySkyConditions", "sky_conditions", "sky_condition"];
    private static readonly string[] CoverNames = ["cloud_cover", "cloud", "clouds", "sky_cover", "sky"];

    private readonly InputTable table;

    /// <summary>Columns that hold an airport's words, in which a bare number is the height of a cloud.</summary>
    private readonly int[] reports;

    private readonly EndedColumn? cover;
    private readonly EndedColumn? gradient;

    public SkyColumns(InputTable table)
    {
        this.table = table;
        reports = [.. LayerNames.Concat(ReportNames).Select(name => table.Find(name)).OfType<int>()];
        cover = table.FindEnded(CoverNames, ending => FullCover(ending) is not null);
        gradient = table.FindEnded(GradientNames, _ => true);
        TimeColumn = TimeNames
            .Select(name => table.Find(name))
            .FirstOrDefault(column => column is int index && table.Rows.Any(row => TimeIn(row[index]) is not null));
    }

    public static IEnumerable<string> Names =>
        [.. TimeNames, .. GradientNames, .. LayerNames, .. ReportNames, .. CoverNames];

    /// <summary>The column that says "day" or "night".</summary>
    public int? TimeColumn { get; }

    public bool Reads(int column) => column == cover?.Index || column == gradient?.Index || reports.Contains(column);

    public TimeOfDay? Time(InputRow row) =>
        TimeColumn is int column && !WeatherCells.IsMissing(row[column])
            ? TimeIn(row[column]) ?? throw table.Refusal(row, column, "day or night")
            : null;

    /// <summary>From 0 to 1. An airport's layers each include those below, so the greatest is the whole.</summary>
    public double? Cloud(InputRow row) => reports.Max(column => CoverInWords(row[column])) ?? StatedCover(row);

    /// <summary>Kelvins for each meter of height.</summary>
    public double? Gradient(InputRow row)
    {
        if (gradient is not { } column || table.Measured(row, column.Index) is not { } cell)
        {
            return null;
        }

        Match unit = GradientUnit().Match(column.Ending);
        if (!unit.Success || cell.IsInCell)
        {
            throw table.HeaderError(
                $"'{table.Columns[column.Index]}' needs its unit in the heading, such as (C/100 m) or (F/100 ft)"
            );
        }

        double kelvins = cell.Value * (unit.Groups["fahrenheit"].Success ? KelvinsPerFahrenheit : 1);
        double height = unit.Groups["height"].Value switch
        {
            "1000" => 1000,
            "100" => 100,
            _ => 1,
        };
        double metres = height * (unit.Groups["feet"].Success ? Length.MetresPerFoot : 1);
        double stated = kelvins / metres;
        if (Math.Abs(stated) > SteepestGradient)
        {
            throw table.Refusal(row, column.Index, "no steeper than 1 C for each meter");
        }

        double usable = Math.Clamp(stated, Weather.SteepestLapse, Weather.SteepestInversion);
        if (usable != stated)
        {
            table.Doubt(
                column.Index,
                $"gradients beyond -30 and 50 C per 100 m, as on line {row.Line}, count as those"
            );
        }

        return usable;
    }

    /// <summary>The cover for rows that need one and give none: the mean of the rest. It warns if any does.</summary>
    public double CoverWhereMissing(IEnumerable<double?> covers)
    {
        List<double?> all = [.. covers];
        int lacking = all.Count(one => one is null);
        double? mean = all.Average();
        if (lacking > 0)
        {
            table.Warnings.Add(
                mean is null
                    ? "no cloud cover is given, so half the sky is taken to be covered"
                    : FormattableString.Invariant(
                        $"the cloud cover is missing {lacking} times in {all.Count}; the mean, {mean:P0}, stands in"
                    )
            );
        }

        return mean ?? UsualCover;
    }

    private static TimeOfDay? TimeIn(string cell) =>
        cell.ToUpperInvariant() switch
        {
            "DAY" or "DAYTIME" or "D" => TimeOfDay.Day,
            "NIGHT" or "NIGHTTIME" or "N" => TimeOfDay.Night,
            _ => null,
        };

    /// <summary>The number that stands for an overcast sky in a unit.</summary>
    private static double? FullCover(string unit) =>
        unit switch
        {
            "OKTAS" or "OKTA" or "OCTAS" or "EIGHTHS" => Oktas,
            "TENTHS" => Tenths,
            "PERCENT" or "PCT" => Percent,
            "FRACTION" => 1,
            _ => null,
        };

    /// <summary>The middle of each word's range of eighths; Federal Meteorological Handbook No. 1, table 9-2.</summary>
    private static double? CoverInWords(string cell) =>
        Word()
            .Matches(cell)
            .Max(word =>
                word.Value.ToUpperInvariant() switch
                {
                    "CLR" or "SKC" or "NSC" or "NCD" or "CAVOK" or "CLEAR" => 0,
                    "FEW" => 1.5 / Oktas,
                    "SCT" or "SCATTERED" => 3.5 / Oktas,
                    "BKN" or "BROKEN" => 6 / Oktas,
                    "OVC" or "OVERCAST" or "VV" => 1,
                    _ => (double?)null,
                }
            );

    private double? StatedCover(InputRow row)
    {
        if (cover is not { Index: int column } || WeatherCells.IsMissing(row[column]))
        {
            return null;
        }

        if (!WrittenNumber.Is(row[column]))
        {
            return CoverInWords(row[column])
                ?? throw table.Refusal(row, column, "a number, or one of CLR, FEW, SCT, BKN and OVC");
        }

        CellValue cell = table.Value(row, column);
        bool isPercent =
            cell.Unit == TableUnit.Percent || table.Columns[column].Contains('%', StringComparison.Ordinal);
        double full = (isPercent ? Percent : FullCover(cover.Value.Ending))
            ?? throw table.HeaderError($"'{table.Columns[column]}' has no unit; add %, oktas or tenths to the heading");

        // Nine eighths is the code for a sky that fog hides.
        double amount = full == Oktas && cell.Value == Oktas + 1 ? Oktas : cell.Value;
        return amount >= 0 && amount <= full ? amount / full : throw table.Refusal(row, column, $"from 0 to {full}");
    }

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Word();

    [GeneratedRegex("^(DEG)?(C|K|(?<fahrenheit>F))(PER)?(?<height>1000|100)?(M|(?<feet>FT))$")]
    private static partial Regex GradientUnit();
}
