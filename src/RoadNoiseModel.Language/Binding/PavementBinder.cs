using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>pavement NAME { ... }</c>: a base, and what differs from it.</summary>
internal sealed class PavementBinder(Definitions definitions)
{
    private readonly Dictionary<VehicleClass, TextSpan> remels = [];
    private Pavement pavement = Pavement.Average;

    public void Bind(Arguments arguments)
    {
        string name = definitions.Declare(arguments, "pavement");
        if (!arguments.ExpectBlock("here 'pavement' defines a pavement; to choose one, put the line inside a roadway"))
        {
            return;
        }

        // Each statement builds on those before it in this order, wherever it stands.
        var obsi = new ObsiBinder(definitions);
        Block block = arguments.Block($"pavement '{name}'");
        obsi.AddTo(
                block.Once("base", a => pavement = definitions.ReadPavement(a) ?? pavement),
                () => pavement,
                adjusted => pavement = adjusted
            )
            .Once("ages", ReadAges)
            .Once("age", ReadAge)
            .Many("remel", ReadRemel)
            .Once("speeds", ReadSpeeds)
            .Once("texture", ReadTexture)
            .Once("treads", a => pavement = TreadBinder.Bind(a) is { } treads ? pavement.With(treads) : pavement)
            .Once("efr", a => pavement = pavement with { Surface = ReadEfr(a) ?? pavement.Surface })
            .Read(["base", "ages", .. ObsiBinder.Keywords])
            .Exclusive("base", "ages");
        ObsiBinder.Finish(arguments, block);
        if (PavementCatalogue.Find(name) is not null)
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Last,
                    $"'{name}' is a built-in pavement",
                    $"choose another name, and start from it with: base {name}"
                )
            );
            return;
        }

        string place = $"{Path.GetFileName(arguments.Last.Source.Path)}, line {arguments.Last.Line}";
        definitions.Pavements.Add(
            pavement with
            {
                Name = name,
                Description = $"Based on {pavement.Name}",
                Source = place,
            }
        );
    }

    /// <summary>A number, or the name of a measured surface.</summary>
    private static Ground? ReadEfr(Arguments arguments) =>
        arguments.Peek is not Word word || arguments.Scope.Values.ContainsKey(word.Text)
            ? Definitions.ReadEfr(arguments)
        : arguments.Choose(
            "measured surface",
            PavementCatalogue.MeasuredEfrs.Select(surface => (surface.Name, surface.Efr)),
            out double efr
        )
            ? Ground.FromEfr(efr)
        : null;

    private void ReadRemel(Arguments arguments)
    {
        bool isKnown = arguments.Choose("vehicle class", Definitions.Classes, out VehicleClass vehicle);
        if (isKnown && !remels.TryAdd(vehicle, arguments.Last))
        {
            arguments.Report(
                StatementErrors.Repeated(arguments.Last, $"the REMEL of '{vehicle.Name()}'", remels[vehicle])
            );
        }

        (Remel remel, SpectralShape? shape) = RemelBinder.ReadWithShape(arguments);
        pavement = pavement.WithRemel(vehicle, remel, shape);
    }

    private void ReadSpeeds(Arguments arguments)
    {
        double? low = arguments.Value(Measure.AnySpeed);
        if (
            arguments.ExpectWord("to", "write: speeds 45 mph to 75 mph")
            && arguments.Value(Measure.AnySpeed with { Low = low ?? 0, Range = "from the first speed to 160 mph" })
                is double high
        )
        {
            pavement = pavement with
            {
                SpeedRange = (
                    (low ?? 0) / Speed.MetresPerSecondPerMph,
                    Math.Min(SpectralShape.TopSpeedMph, high / Speed.MetresPerSecondPerMph)
                ),
            };
        }
    }

    private void ReadTexture(Arguments arguments)
    {
        double? depth = arguments.Value(Measure.Depth),
            from = arguments.TakeWord("from") ? arguments.Value(Measure.Depth) : null;
        if (TextureEffect.Refusal(pavement) is { } refusal)
        {
            arguments.Report(StatementErrors.Conflict(arguments.Statement.HeadSpan, refusal));
        }
        else if (depth is double metres)
        {
            pavement = TextureEffect.Adjust(pavement, 1000 * metres, 1000 * from);
        }
    }

    private void ReadAge(Arguments arguments)
    {
        if (arguments.Value(Measure.Years) is not double years)
        {
            return;
        }

        _ = arguments.TakeWord("years") || arguments.TakeWord("year");
        if (AgeSeries.Refusal(pavement, years) is { } refusal)
        {
            arguments.Report(StatementErrors.Conflict(arguments.Statement.Span, refusal));
            return;
        }

        pavement = AgeSeries.Adjust(pavement, years);
    }

    /// <summary>Lines of <c>YEARS years PAVEMENT</c>.</summary>
    private void ReadAges(Arguments arguments)
    {
        SortedDictionary<double, Pavement> points = [];
        int failures = arguments.Scope.Bag.Failures;
        arguments
            .Block("'ages'")
            .Many("", row =>
            {
                if (
                    row.Value(Measure.Years) is double years
                    && (row.TakeWord("year") || row.ExpectWord("years", "write: 5 years worn_mix"))
                    && definitions.ReadPavement(row) is { } measured
                    && !points.TryAdd(years, measured)
                )
                {
                    row.Report(StatementErrors.Conflict(row.Statement.Span, "this age has a pavement already"));
                }
            })
            .Read();
        if (points.Count >= 2)
        {
            pavement = new AgeSeries([.. points.Select(point => (point.Key, point.Value))]).Youngest;
        }
        else if (arguments.Scope.Bag.Failures == failures)
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Statement.HeadSpan,
                    "'ages' needs two or more ages",
                    "write: ages { 0 years new_mix; 5 years worn_mix }"
                )
            );
        }
    }
}
