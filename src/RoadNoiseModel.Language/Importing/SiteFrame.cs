using System.Text.RegularExpressions;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.LandXml;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Importing;

/// <summary>
/// Settles a scenario's coordinate system as it is bound. The first point that has a system fixes the frame.
/// </summary>
internal sealed partial class SiteFrame
{
    private const string HowToState = "state it in the import's block, as in: crs EPSG:3735";

    /// <summary>The word that a fault in the scenario's own system is reported under.</summary>
    private const string CrsKeyword = "crs";

    /// <summary>Files with no system that were taken as they stand, before any system was known.</summary>
    private readonly List<LocalFile> localFiles = [];

    private readonly CrsDoubts doubts = new();

    /// <summary>The system of the first imported file that had one.</summary>
    private Crs? firstImported;

    private Func<Vec2, Vec2>? fromDeclared;

    /// <summary>The system of the <c>crs</c> statement, in which points are written.</summary>
    public Crs? Declared { get; private set; }

    /// <summary>What the site's metres are tied to; null until a point with a system has been read.</summary>
    public Frame? Frame { get; private set; }

    /// <summary>
    /// Whether a site in US units with no system is drawn in survey feet, as one of its files is. Its coordinates then
    /// keep the numbers of the plans.
    /// </summary>
    public bool IsInSurveyFeet { get; set; }

    /// <summary>Reads <c>EPSG:3735</c>, the compound <c>EPSG:3735+6360</c>, or the name of a .prj file.</summary>
    public static Crs? ReadCrs(Arguments arguments, Definitions definitions)
    {
        // The parser sees "EPSG:3735" as three items, so the code is read from the text of the rest of the statement.
        TextSpan rest = arguments.Peek?.Span.Through(arguments.Statement.Span) ?? arguments.Statement.Span;
        Match epsg = EpsgCode().Match(rest.Text);
        if (epsg.Success)
        {
            arguments.Abandon();
            return arguments.Scope.Try(rest, () => Crs.FromName(epsg.Groups["codes"].Value, CrsKeyword));
        }

        if (arguments.Peek is not Quoted)
        {
            arguments.Expected("a coordinate system", "write: crs EPSG:3735, or: crs \"roads.prj\"");
            return null;
        }

        return definitions.ReadFile(arguments, path => Crs.FromWkt(InputFile.ReadText(path), path));
    }

    /// <summary>Binds the scenario's <c>crs</c> statement.</summary>
    public void Declare(Arguments arguments, Definitions definitions)
    {
        Declared = ReadCrs(arguments, definitions);
        if (Declared is not null && MapScale.Doubt(Declared) is { } doubt)
        {
            arguments.Report(StatementErrors.Assumed(arguments.Statement.Span, doubt, "reproject the data to UTM"));
        }
    }

    /// <summary>
    /// The site's metres for a point written in the declared system: in degrees if that is geographic, else in metres.
    /// </summary>
    public Vec2 FromWritten(Vec2 point, UnitSystem? units)
    {
        Crs declared = Declared!;
        bool isMetric = units == UnitSystem.Metric;
        if (Frame?.Crs == declared)
        {
            return point;
        }

        Vec2 inOwnUnit = declared.IsGeographic ? point : point * (1 / Frame.Of(declared, isMetric).Unit);
        Frame ??= Frame.At(declared, inOwnUnit, isMetric, CrsKeyword);
        if (Frame.Crs == declared)
        {
            return point;
        }

        fromDeclared ??= Frame.From(declared, CrsKeyword);
        return fromDeclared(inOwnUnit);
    }

    /// <summary>
    /// How to place an imported file. One with no system is taken to be in the scenario's, and else as it stands.
    /// </summary>
    /// <param name="import">The statement that imports it.</param>
    /// <param name="file">Where the statement names the file.</param>
    /// <param name="path">The file's path.</param>
    /// <param name="claims">What the file says, or the import in its place.</param>
    /// <exception cref="InputException">There is no telling where the file lies.</exception>
    public Placing For(Arguments import, TextSpan file, string path, FileClaims claims)
    {
        var imported = new ImportedFile(import, file, path, claims.ShouldHaveCrs);
        Crs? stated = claims.ReadCrs();
        Crs? crs = stated ?? AssumeCrs(imported);
        Placing placing = crs is null ? PlaceAsItStands(imported, claims) : PlaceIn(crs, imported, claims);
        double? zUnit = claims.ZUnit ?? crs?.VerticalUnit;
        return placing with
        {
            ZUnit = zUnit ?? placing.ZUnit,
            AssumesZUnit = zUnit is null,
            AssumesCrs = stated is null,
        };
    }

    /// <summary>Whether lengths at a place of the site are true, as far as its system tells.</summary>
    public bool IsTrueToScale(Vec2 place, string path)
    {
        try
        {
            return Frame?.Crs.IsTrueToScale(place * (1 / Frame.Unit), path) ?? true;
        }
        catch (InputException)
        {
            // The place is not even on the earth.
            return false;
        }
    }

    /// <summary>Reports the files with no system, now that it is known what the others have.</summary>
    public void Finish()
    {
        foreach ((ImportedFile file, double unit) in localFiles)
        {
            if (Frame is null)
            {
                if (file.ShouldHaveCrs)
                {
                    file.WarnTakenToBe($"true to scale, in {(unit == 1 ? "meters" : "feet")}");
                }
            }
            else if (file.ShouldHaveCrs || Frame.Crs != firstImported || !Feet.AreSame(Frame.Unit, unit))
            {
                string problem = $"{file.Path} has no coordinate system, and another layer is in {firstImported!.Name}";
                file.Import.Report(StatementErrors.Conflict(file.Span, problem, HowToState));
            }
            else
            {
                file.WarnTakenToBe($"in {firstImported.Name}");
            }
        }
    }

    private static double ScenarioUnit(ImportedFile file)
    {
        if (file.Import.Scope.Units is not { } units)
        {
            throw new InputException(
                file.Path,
                $"it has no coordinate system, and the scenario has no 'units'; add those, or {HowToState}"
            );
        }

        return 1 / units.FromMetres(1);
    }

    /// <summary>The system of a file that states none; null if no system is known yet.</summary>
    private Crs? AssumeCrs(ImportedFile file)
    {
        if (Declared is not null)
        {
            if (file.ShouldHaveCrs)
            {
                file.WarnTakenToBe($"in {Declared.Name}");
            }

            return Declared;
        }

        if (firstImported is null)
        {
            return null;
        }

        if (file.ShouldHaveCrs)
        {
            throw new InputException(
                file.Path,
                $"it has no coordinate system, and another layer is in {firstImported.Name}; {HowToState}"
            );
        }

        file.WarnTakenToBe($"in {firstImported.Name}");
        return firstImported;
    }

    /// <summary>The factor from a file's stated unit, as in "x_ft", to that of its system.</summary>
    private static double ToUnitOf(Crs crs, ImportedFile file, FileClaims claims)
    {
        if (claims.XyUnit is not double unit || crs.IsGeographic || Feet.AreSame(unit, crs.Unit))
        {
            return 1;
        }

        if (unit != Length.MetresPerFoot || !Feet.IsAFoot(crs.Unit))
        {
            return unit / crs.Unit;
        }

        // CAD programs write "foot" for either, unless they are told otherwise.
        if (claims.XyUnitIsExact)
        {
            string doubt = $"{file.Path} states international feet, but they are taken to be the feet of {crs.Name}";
            file.Import.Report(StatementErrors.Assumed(file.Span, doubt, "confirm that with: xy_units ft"));
        }

        return 1;
    }

    private Placing PlaceAsItStands(ImportedFile file, FileClaims claims)
    {
        double unit = claims.XyUnit ?? ScenarioUnit(file);
        bool isInSiteFeet = unit == Length.MetresPerFoot && !claims.XyUnitIsExact;
        bool keepsSurveyFeet = IsInSurveyFeet && !isInSiteFeet;
        double scale = keepsSurveyFeet ? unit / LandXmlUnits.SurveyFoot * Length.MetresPerFoot : unit;
        localFiles.Add(new LocalFile(file, scale));
        return new Placing(point => point * scale, FromSite: null, unit) { XyUnit = unit };
    }

    private Placing PlaceIn(Crs crs, ImportedFile file, FileClaims claims)
    {
        bool isMetric = file.Import.Scope.Units == UnitSystem.Metric;
        double toCrsUnit = ToUnitOf(crs, file, claims);
        firstImported ??= crs;
        if (Frame is null)
        {
            Crs preferred = Declared ?? crs;
            Func<Vec2, Vec2> toPreferred = crs.To(preferred, file.Path);
            Frame = Frame.At(preferred, toPreferred(claims.Sample * toCrsUnit), isMetric, file.Path);
        }

        foreach (string doubt in doubts.About(file.Path, crs, Frame.Crs, isDeclared: Declared is not null))
        {
            file.Import.Report(StatementErrors.Assumed(file.Span, doubt, "reproject it in a GIS"));
        }

        Func<Vec2, Vec2> toSite = Frame.From(crs, file.Path);
        Func<Vec2, Vec2>? toCrs = crs.IsSameAs(Frame.Crs) ? null : Frame.To(crs, file.Path);
        Func<Vec2, Vec2>? fromSite = toCrs is null ? null : point => toCrs(point) * (1 / toCrsUnit);
        return new Placing(point => toSite(point * toCrsUnit), fromSite, toCrsUnit * Frame.Of(crs, isMetric).Unit)
        {
            Crs = crs,
            XyUnit = crs.IsGeographic ? null : toCrsUnit * crs.Unit,
        };
    }

    /// <summary>A number or two joined by "+", with or without "EPSG:" before each and quotes round all.</summary>
    [GeneratedRegex(
        """^"?(?<codes>(EPSG\s*:?\s*)?[0-9]{1,8}(\s*\+\s*(EPSG\s*:?\s*)?[0-9]{1,8})?)"?$""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex EpsgCode();

    private sealed record ImportedFile(Arguments Import, TextSpan Span, string Path, bool ShouldHaveCrs)
    {
        public void WarnTakenToBe(string assumption)
        {
            string doubt = $"{Path} has no coordinate system; it is taken to be {assumption}";
            Import.Report(StatementErrors.Assumed(Span, doubt, HowToState));
        }
    }

    /// <summary>A file that was taken as it stands, with the metres in its unit.</summary>
    private sealed record LocalFile(ImportedFile File, double Unit);
}
