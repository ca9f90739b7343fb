using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads speeds from columns whose names end in their unit, or have none and so take the scenario's.</summary>
internal sealed class SpeedColumns(InputTable table, UnitSystem? units)
{
    /// <summary>The speed in the first filled cell of NAME_mph, NAME_kmh and NAME; null if there is none.</summary>
    /// <param name="row">The row to read.</param>
    /// <param name="name">The column's name without a unit, such as "auto_speed".</param>
    /// <param name="slowest">The least that the speed may be, in metres a second.</param>
    /// <param name="shortName">Another name, which serves only before a unit: "auto" in "auto_mph".</param>
    public Speed? Read(InputRow row, string name, double slowest, string? shortName = null)
    {
        shortName ??= name;
        int? mphColumn = table.Find($"{name}_mph", $"{shortName}_mph");
        if (ReadCell(row, mphColumn, Speed.MetresPerSecondPerMph, slowest) is { } fromMph)
        {
            return fromMph;
        }

        int? kmhColumn = table.Find($"{name}_kmh", $"{shortName}_kmh");
        if (ReadCell(row, kmhColumn, Units.MetresPerSecondPerKmh, slowest) is { } fromKmh)
        {
            return fromKmh;
        }

        if (table.Find(name) is not int bareColumn)
        {
            return null;
        }

        if (Units.Implied(Dimension.Speed, units) is not { } unit)
        {
            throw table.Error(row, $"'{name}' has no unit; call it '{name}_mph' or '{name}_kmh'");
        }

        return ReadCell(row, bareColumn, unit.Value, slowest);
    }

    private Speed? ReadCell(InputRow row, int? column, double metresPerSecondPerUnit, double slowest)
    {
        // The limits are rounded as a message shows them, so a speed that passes may lie just outside the true ones.
        double fastest = Measure.AnySpeed.High;
        double low = Math.Round(slowest / metresPerSecondPerUnit, 1);
        double high = Math.Round(fastest / metresPerSecondPerUnit);
        if (table.OptionalNumber(row, column, low, high) is not double written)
        {
            return null;
        }

        return Speed.FromMetresPerSecond(Math.Clamp(written * metresPerSecondPerUnit, slowest, fastest));
    }
}
