using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads a point, and places it in the site. Null means that an error has been reported.</summary>
internal static class PointReader
{
    /// <summary><c>(x, y)</c> or <c>(x, y, z)</c>. It stops at the first fault, as one complaint is enough.</summary>
    public static SitePoint? Point(this Arguments arguments)
    {
        if (arguments.TakeShape() is [SitePoint imported])
        {
            return imported;
        }

        Item[] parts = Parts(arguments.Peek);
        if (parts.Length is not (2 or 3))
        {
            arguments.Expected("a point", "a point is written (x, y) or (x, y, z)");
            return null;
        }

        arguments.Take();
        if (InPlan(arguments, parts[0], parts[1]) is not { } plan)
        {
            return null;
        }

        if (parts.Length == 2)
        {
            return new SitePoint(plan.X, plan.Y);
        }

        double? elevation = ValueReader.ValueOf(parts[2], Measure.Elevation, arguments.Scope);
        return elevation is double z ? new SitePoint(plan.X, plan.Y, z) : null;
    }

    /// <summary>What stands in the brackets. A unit after them belongs to every part.</summary>
    private static Item[] Parts(Item? item) =>
        item switch
        {
            Group group => [.. group.Parts],
            WithUnit { Operand: Group group, Unit: Word unit } =>
            [
                .. group.Parts.Select(part => new WithUnit(part.Span, part, unit)),
            ],
            _ => [],
        };

    private static Vec2? InPlan(Arguments arguments, Item first, Item second)
    {
        // Degrees and Web Mercator's metres are not lengths on the ground, so 'units' does not apply to them.
        Scope scope = arguments.Scope;
        Crs? crs = scope.Frame.Declared;
        Scope planScope = crs?.Code == Crs.WebMercator ? scope with { Units = UnitSystem.Metric } : scope;
        Measure measure = crs?.IsGeographic == true ? Measure.Degrees : Measure.Coordinate;
        if (
            ValueReader.ValueOf(first, measure, planScope) is not double x
            || ValueReader.ValueOf(second, measure, planScope) is not double y
        )
        {
            return null;
        }

        var written = new Vec2(x, y);
        if (crs is null)
        {
            return written;
        }

        return scope.Try<Vec2?>(arguments.Last, () => scope.Frame.FromWritten(written, scope.Units));
    }
}
