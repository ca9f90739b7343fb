using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds the top level of a scenario, and checks the site that results.</summary>
internal sealed class ScenarioBinder
{
    /// <summary>Definitions are bound first, so that they may stand below their use.</summary>
    private static readonly string[] DefinitionKeywords = ["crs", "propagation", "vehicle", "pavement"];

    /// <summary>These refer to the objects of the site, so they are bound when it is whole.</summary>
    private static readonly string[] LateKeywords = ["amend", "case", "measurement", "measurements"];

    private readonly List<Measurement> measurements = [];
    private readonly DiagnosticBag bag = new();
    private readonly Definitions definitions = new();
    private readonly List<SiteObject> objects = [];
    private Site site = new();
    private Policy policy = new();
    private string? title;

    public static ScenarioCheck Bind(SourceText source) => new ScenarioBinder().BindFile(source);

    public static Air ReadAir(Arguments arguments, Air air)
    {
        arguments
            .Block("'air'")
            .Once("temperature", a =>
                air = air with { Temperature = Temperature.FromCelsius(a.Value(Measure.Temperature) ?? 0) }
            )
            .Once("humidity", a => air = air with { HumidityPercent = 100 * a.Value(Measure.Share) ?? 0 })
            .Read();
        return air;
    }

    private static PropagationSettings ReadPropagation(Arguments arguments)
    {
        var settings = new PropagationSettings();
        arguments
            .Block("'propagation'")
            .Once("attenuation_limit", a =>
                settings = settings with { AttenuationLimit = a.Value(Measure.Reduction) ?? 0 }
            )
            .Once("reflections", a =>
                settings = settings with
                {
                    Reflections = a.Whole(new Measure("a number of reflections", Dimension.None, 0, 50, "from 0 to 50"))
                        ?? 1,
                }
            )
            .Read();
        return settings;
    }

    private ScenarioCheck BindFile(SourceText source)
    {
        var loader = new FileLoader(bag);
        Scope end = loader.Load(source);
        Rules(new Block("a scenario", null, end), source)
            .BindAll(
                loader.Statements.Where(entry => !LateKeywords.Contains(entry.Statement.Keyword)),
                DefinitionKeywords
            );
        var cases = new CaseBinder(definitions, site.With(objects));
        cases.BindAll(loader.Statements.Where(entry => entry.Statement.Keyword is "case" or "amend"), end);
        site = cases.Cases[0].Site;
        measurements.AddRange(
            site.Receivers.Where(receiver => receiver.Measured is not null)
                .Select(receiver => new Measurement(receiver.Name, receiver.Name, receiver.Measured!.Value))
        );
        new Block("a scenario", null, end)
            .Many("measurement", a => measurements.Add(new MeasurementBinder(definitions, site).Bind(a)))
            .Many("measurements", ReadMeasurementTable)
            .BindAll(loader.Statements.Where(entry => entry.Statement.Keyword is "measurement" or "measurements"));
        UnitSystem units = end.Units ?? UnitSystem.Metric;

        end.Frame.Finish();
        Inspect(cases.Cases, units);
        ImmutableArray<Diagnostic> diagnostics = bag.Sorted();
        return new ScenarioCheck(
            bag.Failures > 0
                ? null
                : new Scenario(site)
                {
                    Source = source,
                    Declared = end.Frame.Declared,
                    Where = new(end.Frame.Frame, 1 / units.FromMetres(1)),
                    Cases = [.. cases.Cases.Select(bound => new ScenarioCase(bound.Name, bound.Site))],
                    Policy = policy,
                    Title = title,
                    Units = units,
                    Pavements = [.. definitions.Pavements],
                    Measurements = [.. measurements],
                    Warnings = diagnostics,
                    Files = [.. loader.Files, .. definitions.Files],
                },
            diagnostics
        );
    }

    /// <summary>A problem that several cases share is reported for the first.</summary>
    private void Inspect(List<BoundCase> cases, UnitSystem units)
    {
        // Warnings about a site with parts missing would mislead.
        bool isWhole = bag.Failures == 0;
        HashSet<string> said = [];
        foreach (BoundCase bound in cases)
        {
            SiteProblem[] problems =
            [
                .. (isWhole ? SiteCheck.Inspect(bound.Site) : SiteCheck.Errors(bound.Site)).Where(problem =>
                    !said.Contains(problem.Message)
                ),
            ];
            said.UnionWith(problems.Select(problem => problem.Message));
            foreach (
                var alike in problems.GroupBy(problem =>
                    (problem.Kind, Span: bound.Definitions.PlaceOf(problem.Subject.Kind, problem.Subject.Name))
                )
            )
            {
                bag.Add(
                    SiteMessages.Of(
                        alike.First(),
                        alike.Count() - 1,
                        alike.Key.Span,
                        units,
                        bound.Name == ScenarioCase.Base ? "" : $"in case '{bound.Name}', "
                    )
                );
            }
        }
    }

    private Block Rules(Block top, SourceText main) =>
        ObjectRules
            .AddTo(top, definitions, () => site, objects.Add, ground => site = site with { Elevation = ground })
            .Once("crs", a => a.Scope.Frame.Declared = Importing.SiteFrame.ReadCrs(a, definitions))
            .Many("scenario", a =>
                title =
                    a.Name("a title") is var name && (title is null || a.Statement.Span.Source == main) ? name : title
            )
            .Once("ground", a => site = site with { Ground = Definitions.ReadGround(a) ?? site.Ground })
            .Once("air", a => site = site with { Air = ReadAir(a, site.Air) })
            .Once("propagation", a => site = site with { Propagation = ReadPropagation(a) })
            .Many("pavement", a => new PavementBinder(definitions).Bind(a))
            .Once("policy", a => policy = PolicyBinder.Bind(a))
            .Many("vehicle", a => VehicleBinder.Bind(a, definitions))
            // These are bound elsewhere; they stand here to be listed and suggested.
            .Many("case", _ => { })
            .Many("amend", _ => { })
            .Many("measurement", _ => { })
            .Many("measurements", _ => { })
            .Many("units", _ => { })
            .Many("let", _ => { })
            .Many("include", _ => { });

    private void ReadMeasurementTable(Arguments arguments)
    {
        // A table that names an object which failed to bind would be blamed for it.
        if (!arguments.ExpectWord("from", "write: measurements from \"readings.csv\"") || bag.Failures > 0)
        {
            arguments.Abandon();
        }
        else if (
            definitions.ReadFile(arguments, path =>
                MeasurementTable.Read(path, site, definitions.Vehicles, arguments.Scope.Units)
            )
            is var (readings, unread)
        )
        {
            measurements.AddRange(readings);
            if (unread.Length > 0 && readings.Count > 0)
            {
                arguments.Report(
                    StatementErrors.NoEffect(
                        arguments.Last,
                        $"these columns are not used: {string.Join(", ", unread)}",
                        "a misspelt vehicle would be missing from the counts"
                    )
                );
            }
        }
    }
}
