using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Importing;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds the top level of a scenario, and checks the site that results.</summary>
internal sealed class ScenarioBinder
{
    private readonly SourceText source;
    private readonly DiagnosticBag bag = new();
    private readonly Definitions definitions = new();
    private readonly CaseBinder cases;
    private readonly AerialBinder aerials;
    private readonly CurrencyBinder currency;
    private readonly NorthBinder north;
    private readonly List<SiteObject> objects = [];
    private readonly List<Measurement> measurements = [];
    private Site site = new();
    private Policy policy = new();
    private LifeCycle? lifeCycle;
    private bool isFuture;
    private string? title;

    private ScenarioBinder(SourceText source)
    {
        this.source = source;
        cases = new CaseBinder(definitions);
        aerials = new AerialBinder(bag);
        currency = new CurrencyBinder(definitions);
        north = new NorthBinder(bag);
    }

    /// <param name="source">The scenario.</param>
    /// <param name="readText">Gives the text of an included file; by default, from the disk.</param>
    public static ScenarioCheck Bind(SourceText source, Func<string, string>? readText = null) =>
        new ScenarioBinder(source).BindFile(readText ?? InputFile.ReadText);

    private static bool IsCase(ScopedStatement scoped) => scoped.Statement.Keyword is "case" or "amend";

    private static bool NeedsWholeSite(ScopedStatement scoped) =>
        scoped.Statement.Keyword is "measurement" or "measurements" or "life_cycle";

    private ScenarioCheck BindFile(Func<string, string> readText)
    {
        var loader = new FileLoader(bag, readText);
        Scope end = loader.Load(source);
        end.Frame.IsInSurveyFeet =
            end.Units == UnitSystem.Us && Feet.AreSurveyFeetIn(loader.Statements.Select(entry => entry.Statement));
        BindStatements([.. loader.Statements.Select(entry => new ScopedStatement(entry.Statement, entry.Scope))]);
        end.Frame.Finish();

        UnitSystem units = end.Units ?? UnitSystem.Metric;
        CaseInspector.Inspect(cases.Cases, units, bag);
        var where = new Georeference(end.Frame.Frame, localUnit: 1 / units.FromMetres(1));
        ImmutableArray<AerialPhoto> photos = aerials.Open(where, end.Frame.Declared, cases.Cases);
        double trueNorth = north.Find(
            end.Frame.Frame,
            cases.Cases,
            HasWindDirection() ? new TextSpan(source, 0, 1) : null
        );
        ImmutableArray<Diagnostic> diagnostics = bag.Sorted();
        ImmutableArray<string> named =
        [
            .. loader.Files,
            .. definitions.Files,
            .. loader.Sources.SelectMany(one => one.FileNames.Values),
        ];
        if (bag.Failures > 0)
        {
            return new ScenarioCheck(null, diagnostics) { NamedFiles = named };
        }

        var scenario = new Scenario(site with { TrueNorth = trueNorth })
        {
            Source = source,
            Declarations = cases.Cases.ToDictionary(bound => bound.Name, bound => bound.Definitions),
            Declared = end.Frame.Declared,
            Where = where,
            Cases =
            [
                .. cases.Cases.Select(bound => new ScenarioCase(bound.Name, bound.Site with { TrueNorth = trueNorth })),
            ],
            Policy = policy,
            LifeCycle = lifeCycle,
            IsFuture = isFuture,
            Title = title,
            Units = units,
            Currency = currency.Sign(units, end.Frame.Frame?.Crs),
            Pavements = [.. definitions.Pavements],
            Measurements = [.. measurements],
            Warnings = diagnostics,
            Files = [.. loader.Files, .. definitions.Files, .. photos.SelectMany(photo => photo.Files)],
            Aerials = photos,
            Imports = [.. definitions.Imports],
        };
        return new ScenarioCheck(scenario, diagnostics) { NamedFiles = named };
    }

    private bool HasWindDirection() =>
        cases.Cases.Exists(bound => bound.Site.Weather?.WindFrom is not null)
        || measurements.Exists(reading => reading.Weather?.WindFrom is not null);

    /// <summary>Cases, readings and options refer to the site's objects, so they wait until it is whole.</summary>
    private void BindStatements(List<ScopedStatement> statements)
    {
        Block top = TopLevel();
        BindObjects(top, [.. top.InTurn(statements.Where(scoped => !IsCase(scoped) && !NeedsWholeSite(scoped)))]);

        cases.BindAll(site.With(objects), statements.FindAll(IsCase), top);
        site = cases.Base.Site;

        // Such a level was measured in the scenario's own traffic, and so in its weather too.
        foreach (Receiver receiver in site.Receivers)
        {
            if (receiver.Measured is double leq)
            {
                measurements.Add(new Measurement(receiver.Name, receiver.Name, leq) { Weather = site.Weather });
            }
        }

        top.BindAll(statements.Where(NeedsWholeSite));
    }

    /// <summary>The objects keep the order in which they are written, whichever are bound first.</summary>
    private void BindObjects(Block top, List<ScopedStatement> statements)
    {
        var made = new SiteObject[statements.Count][];
        foreach (int index in PlacingOrder.Of(statements))
        {
            top.Bind(statements[index].Statement, statements[index].Scope);
            made[index] = [.. objects];
            objects.Clear();
        }

        objects.AddRange(made.SelectMany(some => some));
    }

    private void Keep(SiteObject item)
    {
        objects.Add(item);
        if (item is Roadway road)
        {
            definitions.Roadways.Add(road);
        }
    }

    private Block TopLevel() =>
        new ObjectBinder(definitions, () => site, changed => site = changed, Keep)
            .AddTo(Block.TopLevel())
            .On("crs", a => a.Scope.Frame.Declare(a, definitions))
            .On("scenario", ReadTitle)
            .On("ground", a => site = site with { Ground = Definitions.ReadGround(a) ?? site.Ground })
            .On("air", a => site = site with { Air = SettingsBinder.ReadAir(a, site.Air) })
            .On("weather", a => site = site with { Weather = WeatherBinder.Read(a) })
            .On("north", north.Bind)
            .On("propagation", a => site = site with { Propagation = SettingsBinder.ReadPropagation(a) })
            .On("emission", a => site = site with { Emission = SettingsBinder.ReadEmission(a) })
            .On("pavement", a => PavementBinder.Bind(a, definitions))
            .On("policy", a => policy = PolicyBinder.Bind(a, currency))
            .On("currency", currency.Bind)
            .On("future", _ => isFuture = true)
            .On("life_cycle", ReadLifeCycle)
            .On("aerial", aerials.Add)
            .On("vehicle", a => VehicleBinder.Bind(a, definitions))
            .On("case", cases.Add)
            .On("amend", cases.Amend)
            .On("measurement", a => measurements.Add(new MeasurementBinder(definitions, site).Bind(a)))
            .On("measurements", ReadMeasurementTable)
            .Complete();

    /// <summary>An included file's title counts only while there is no other.</summary>
    private void ReadTitle(Arguments arguments)
    {
        string? given = arguments.Name();
        if (title is null || arguments.Statement.Span.Source == source)
        {
            title = given;
        }
    }

    private void ReadLifeCycle(Arguments arguments) =>
        lifeCycle = new LifeCycleBinder(definitions, [.. cases.Cases.Select(bound => bound.Site)]).Bind(arguments);

    private void ReadMeasurementTable(Arguments arguments)
    {
        // A table that names an object which failed to bind would be blamed for it.
        if (!arguments.ExpectWord("from", "write: measurements from \"readings.csv\"") || bag.Failures > 0)
        {
            arguments.Abandon();
            return;
        }

        TableMeasurements? table = definitions.ReadFile(arguments, path =>
            MeasurementTable.Read(path, site, definitions.Vehicles, arguments.Scope.Units)
        );
        if (table is null)
        {
            return;
        }

        measurements.AddRange(table.Measurements);
        int count = table.Measurements.Count;
        definitions.Imports.Add(new ImportSummary(table.Path, "measurements", "reading", count, count));
        foreach (string warning in table.Warnings)
        {
            arguments.Report(StatementErrors.PartlyRead(arguments.Last, table.Path, warning));
        }

        if (table.UnreadColumns.Length > 0 && table.Measurements.Count > 0)
        {
            arguments.Report(
                StatementErrors.NoEffect(
                    arguments.Last,
                    $"these columns are not used: {string.Join(", ", table.UnreadColumns)}",
                    "a misspelled vehicle would be missing from the counts"
                )
            );
        }
    }
}
