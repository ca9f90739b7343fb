using System.Text.RegularExpressions;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Importing;

/// <summary>How a file's coordinates become the site's metres.</summary>
/// <param name="ToSite">In plan.</param>
/// <param name="FromSite">The way back; null where the two differ only in unit.</param>
/// <param name="ZUnit">Metres in the unit of its elevations, unless the scenario says otherwise.</param>
internal sealed record Placing(Func<Vec2, Vec2> ToSite, Func<Vec2, Vec2>? FromSite, double ZUnit);

/// <summary>Settles a scenario's coordinate system as it is bound. The first point that has a system fixes the frame.</summary>
internal sealed partial class SiteFrame
{
    private const string HowToState = "state it in the import's block, as in: crs EPSG:3735";

    /// <summary>Files with no system that were taken as they stand, before any system was known.</summary>
    private readonly List<(Arguments Import, TextSpan File, string Path, double Unit, bool ShouldHaveCrs)> local = [];

    private Crs? first;
    private Func<Vec2, Vec2>? fromDeclared;

    /// <summary>The system of the <c>crs</c> statement, in which points are written.</summary>
    public Crs? Declared { get; set; }

    public Frame? Frame { get; private set; }

    /// <summary><c>EPSG:3735</c>, or the name of a .prj file.</summary>
    public static Crs? ReadCrs(Arguments arguments, Definitions definitions)
    {
        TextSpan span = arguments.Peek?.Span.Through(arguments.Statement.Span) ?? arguments.Statement.Span;
        if (Code().Match(span.Text) is { Success: true } code)
        {
            arguments.Abandon();
            return arguments.Scope.Try(span, () =>
                Crs.FromEpsg(int.Parse(code.Groups[1].Value, System.Globalization.CultureInfo.InvariantCulture), "crs")
            );
        }

        if (arguments.Peek is not Quoted)
        {
            arguments.Expected("a coordinate system", "write: crs EPSG:3735, or: crs \"roads.prj\"");
            return null;
        }

        return definitions.ReadFile(arguments, path => Crs.FromWkt(Formats.Files.InputFile.ReadText(path), path));
    }

    /// <summary>A point as written: degrees in a geographic system, and else metres.</summary>
    public Vec2 FromWritten(Vec2 point, UnitSystem? units)
    {
        Vec2 own = Declared!.IsGeographic
            ? point
            : point * (1 / (Frame?.Crs == Declared ? Frame : Frame.Of(Declared, units == UnitSystem.Metric)).Unit);
        Frame ??= Frame.At(Declared, own, units == UnitSystem.Metric, "crs");
        return Frame.Crs == Declared ? point : (fromDeclared ??= Frame.From(Declared, "crs"))(own);
    }

    /// <summary>For a file that holds <paramref name="sample"/>. One with no system is taken to be in the scenario's, and else in <paramref name="unit"/>.</summary>
    public Placing For(
        Arguments import,
        TextSpan file,
        string path,
        Crs? stated,
        Vec2 sample,
        double? unit,
        bool shouldHaveCrs
    )
    {
        bool isMetric = import.Scope.Units == UnitSystem.Metric;
        if (stated is null && (Declared ?? first) is null)
        {
            double metres = unit
                ?? (
                    import.Scope.Units is { } units
                        ? 1 / units.FromMetres(1)
                        : throw new InputException(
                            path,
                            $"it has no coordinate system, and the scenario has no 'units'; add those, or {HowToState}"
                        )
                );
            local.Add((import, file, path, metres, shouldHaveCrs));
            return new Placing(point => point * metres, null, metres);
        }

        Crs crs = stated
            ?? Declared
            ?? (
                shouldHaveCrs
                    ? throw new InputException(
                        path,
                        $"it has no coordinate system, and another layer is in {first!.Name}; {HowToState}"
                    )
                    : first!
            );
        if (stated is null && (shouldHaveCrs || Declared is null))
        {
            import.Report(
                StatementErrors.Assumed(
                    file,
                    $"{path} has no coordinate system; it is taken to be in {crs.Name}",
                    HowToState
                )
            );
        }

        first ??= crs;
        Frame ??= Frame.At(Declared ?? crs, crs.To(Declared ?? crs, path)(sample), isMetric, path);
        if (crs.ShiftsTo(Frame.Crs))
        {
            import.Report(
                StatementErrors.Assumed(
                    file,
                    $"{path} is moved from the datum of {crs.Name} to that of {Frame.Crs.Name}, which is good to a few metres only",
                    "reproject it in a GIS"
                )
            );
        }

        // A table may give its own unit, as in "x_ft".
        double own = Frame.Of(crs, isMetric).Unit,
            scale = unit is double given && !crs.IsGeographic ? given / own : 1;
        Func<Vec2, Vec2> toSite = Frame.From(crs, path);
        return new Placing(
            point => toSite(point * scale),
            crs.IsSameAs(Frame.Crs) ? null : Frame.To(crs, path),
            scale * own
        );
    }

    /// <summary>Reports the files with no system, now that it is known what the others have.</summary>
    public void Finish()
    {
        foreach (
            (Arguments import, TextSpan file, string path, double unit, bool shouldHaveCrs) in local.Where(entry =>
                entry.ShouldHaveCrs || Frame is not null
            )
        )
        {
            import.Report(
                Frame is null
                    ? StatementErrors.Assumed(
                        file,
                        $"{path} has no coordinate system; it is taken to be true to scale, in {(unit == 1 ? "metres" : "feet")}",
                        HowToState
                    )
                : shouldHaveCrs || Frame.Crs != first || Frame.Unit != unit
                    ? StatementErrors.Conflict(
                        file,
                        $"{path} has no coordinate system, and another layer is in {first!.Name}",
                        HowToState
                    )
                : StatementErrors.Assumed(
                    file,
                    $"{path} has no coordinate system; it is taken to be in {first.Name}",
                    HowToState
                )
            );
        }
    }

    [GeneratedRegex("""^"?(?:EPSG\s*:?\s*)?([0-9]{1,8})"?$""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Code();
}
