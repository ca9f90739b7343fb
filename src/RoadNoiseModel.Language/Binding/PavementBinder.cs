using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>pavement NAME { ... }</c>: a base, and what differs from it.</summary>
internal sealed class PavementBinder
{
    private const double MillimetresPerMetre = 1000;

    private readonly Definitions definitions;
    private readonly Dictionary<VehicleClass, TextSpan> remelPlaces = [];

    /// <summary>Each statement builds on the pavement that those bound before it have made.</summary>
    private Pavement pavement = Pavement.Average;

    private PavementBinder(Definitions definitions) => this.definitions = definitions;

    public static void Bind(Arguments arguments, Definitions definitions)
    {
        string name = definitions.Declare(arguments, "pavement");
        if (!arguments.ExpectBlock("here 'pavement' defines a pavement; to choose one, put the line inside a roadway"))
        {
            return;
        }

        Pavement pavement = new PavementBinder(definitions).Read(arguments.Block($"pavement '{name}'"));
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
    private static Ground? ReadEfr(Arguments arguments)
    {
        bool namesSurface = arguments.Peek is Word word && !arguments.Scope.Values.ContainsKey(word.Text);
        double? efr = namesSurface ? ReadMeasuredEfr(arguments) : arguments.Value();
        return efr is double cgsRayls ? Ground.FromEfr(cgsRayls) : null;
    }

    private static double? ReadMeasuredEfr(Arguments arguments) =>
        arguments.Choice() is { } choice
            ? PavementCatalogue.MeasuredSurfaces.First(surface => surface.Name == choice.Word).Efr
            : null;

    private Pavement Read(Block block)
    {
        var obsi = new ObsiBinder(definitions);
        Pavement? GivenBase() => block.Has("base") || block.Has("ages") ? pavement : null;

        obsi.AddTo(block)
            .On("base", a => pavement = definitions.ReadPavement(a) ?? pavement)
            .On("obsi", a => pavement = obsi.ReadSpectrum(a, GivenBase()) ?? pavement)
            .On("ages", ReadAges)
            .On("age", ReadAge)
            .On("remel", ReadRemel)
            .On("speeds", ReadSpeeds)
            .On("texture", ReadTexture)
            .On("treads", ReadTreads)
            .On("efr", a => pavement = pavement with { Surface = ReadEfr(a) ?? pavement.Surface })
            .Read();
        return pavement;
    }

    private void ReadRemel(Arguments arguments)
    {
        VehicleClass? vehicle = VehicleBinder.ReadClass(arguments);
        if (vehicle is { } known && !remelPlaces.TryAdd(known, arguments.Last))
        {
            arguments.Report(
                StatementErrors.Repeated(arguments.Last, $"the REMEL of '{known.Name()}'", remelPlaces[known])
            );
        }

        ShapedRemel read = RemelBinder.ReadWithShape(arguments);
        pavement = pavement.WithRemel(vehicle ?? VehicleClass.Auto, read.Remel, read.Shape);
    }

    private void ReadSpeeds(Arguments arguments)
    {
        double low = arguments.Value("LOW") ?? 0;
        if (
            !arguments.ExpectWord("to", $"write: {arguments.Schema.Example}")
            || arguments.Value(arguments.MeasureOf("HIGH") with { Low = low }) is not double high
        )
        {
            return;
        }

        double lowMph = low / Speed.MetresPerSecondPerMph;
        double highMph = Math.Min(SpectralShape.TopSpeedMph, high / Speed.MetresPerSecondPerMph);
        pavement = pavement with { SpeedRange = new SpeedRange(lowMph, highMph) };
    }

    private void ReadTexture(Arguments arguments)
    {
        double? depth = arguments.Value();
        double? baseDepth = arguments.TakeWord("from") ? arguments.Value() : null;
        if (TextureEffect.Refusal(pavement) is { } refusal)
        {
            arguments.Report(StatementErrors.Conflict(arguments.Statement.HeadSpan, refusal));
        }
        else if (depth is double metres)
        {
            pavement = TextureEffect.Adjust(pavement, MillimetresPerMetre * metres, MillimetresPerMetre * baseDepth);
        }
    }

    private void ReadTreads(Arguments arguments)
    {
        if (TreadBinder.Bind(arguments) is { } treads)
        {
            pavement = pavement.With(treads);
        }
    }

    private void ReadAge(Arguments arguments)
    {
        if (arguments.Value() is not double years)
        {
            return;
        }

        if (!arguments.TakeWord("years"))
        {
            arguments.TakeWord("year");
        }

        if (AgeSeries.Refusal(pavement, years) is { } refusal)
        {
            arguments.Report(StatementErrors.Conflict(arguments.Statement.Span, refusal));
            return;
        }

        pavement = AgeSeries.Adjust(pavement, years);
    }

    private void ReadAges(Arguments arguments)
    {
        SortedDictionary<double, Pavement> byAge = [];
        arguments.Block().OnRow(row => ReadMeasuredAge(row, byAge)).Read();
        if (byAge.Count >= 2)
        {
            pavement = new AgeSeries([.. byAge.Select(point => new MeasuredAge(point.Key, point.Value))]).Youngest;
        }
        else if (!arguments.HasFailed)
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

    /// <summary><c>AGE years PAVEMENT</c>.</summary>
    private void ReadMeasuredAge(Arguments row, SortedDictionary<double, Pavement> byAge)
    {
        if (row.Value() is not double years)
        {
            return;
        }

        bool hasWord = row.TakeWord("year") || row.ExpectWord("years", "write: 5 years worn_mix");
        if (!hasWord || definitions.ReadPavement(row) is not { } measured)
        {
            return;
        }

        if (!byAge.TryAdd(years, measured))
        {
            row.Report(StatementErrors.Conflict(row.Statement.Span, "this age has a pavement already"));
        }
    }
}
