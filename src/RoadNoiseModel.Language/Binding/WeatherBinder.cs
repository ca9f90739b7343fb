using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>weather { ... }</c>, and the <c>wind</c> that a measurement may have beside it.</summary>
internal sealed class WeatherBinder
{
    private const string DirectionHelp =
        "add where it comes from, as in 'from 270' or 'from W', or 'downwind' for a wind toward every receiver";

    private Weather weather = new();

    /// <summary>Whether a block has stated anything.</summary>
    private bool hasBlock;

    private bool isNone;
    private bool hasDirection;
    private TextSpan? windPlace;

    /// <summary>The speed of the wind, if one was stated.</summary>
    public Speed? Wind { get; private set; }

    private bool LacksDirection => Wind?.MetresPerSecond > 0 && !hasDirection;

    /// <summary>The weather of a scenario or a case; null for none.</summary>
    public static Weather? Read(Arguments arguments)
    {
        var binder = new WeatherBinder();
        binder.ReadBlock(arguments);
        if (binder.LacksDirection && !arguments.HasFailed)
        {
            arguments.Report(
                StatementErrors.Expected(binder.windPlace!.Value.After, "the wind's direction", DirectionHelp)
            );
        }

        return binder.hasBlock ? binder.weather : null;
    }

    /// <summary>
    /// The weather of a measurement, once its block is read. One that says nothing has the scenario's, and a wind of
    /// no known direction leaves none.
    /// </summary>
    public Weather? OfReading(Arguments measurement, Weather? ofScenario)
    {
        if (!hasBlock && !isNone && Wind is null)
        {
            return ofScenario;
        }

        if (LacksDirection && hasBlock && !measurement.HasFailed)
        {
            const string Problem = "this wind has no direction, so the reading is predicted in still air";
            measurement.Report(StatementErrors.NoEffect(windPlace!.Value, Problem, DirectionHelp));
        }

        return !isNone && !LacksDirection && (hasBlock || hasDirection) ? weather : null;
    }

    public void ReadBlock(Arguments arguments)
    {
        const string Help = "write: weather { wind 8 mph from 270 }, or: weather none";
        isNone = arguments.TakeWord("none");
        if (isNone || !arguments.ExpectBlock(Help))
        {
            return;
        }

        Block block = arguments
            .Block()
            .On("wind", ReadWind)
            .On("day", _ => weather = weather with { Time = TimeOfDay.Day })
            .On("night", _ => weather = weather with { Time = TimeOfDay.Night })
            .On("cloud", a => weather = weather with { CloudCover = a.Cloud() ?? 0 })
            .On("temperature_gradient", a => weather = weather with { TemperatureGradient = a.Gradient() ?? 0 })
            .Read();
        hasBlock = arguments.Schema.Block!.Keywords.Any(block.Has);
        if (!arguments.HasFailed)
        {
            CheckSky(arguments, block);
        }
    }

    /// <summary>The height may stand before the direction or after it.</summary>
    public void ReadWind(Arguments arguments)
    {
        if (windPlace is { } first)
        {
            arguments.Report(StatementErrors.Repeated(arguments.Statement.HeadSpan, "'wind'", first));
            arguments.Abandon();
            return;
        }

        windPlace = arguments.Statement.Span;
        double speed = arguments.WindSpeed(arguments.MeasureOf("SPEED")) ?? 0;
        TextSpan speedPlace = arguments.Last;
        bool hasHeight = ReadHeight(arguments);
        ReadDirection(arguments);
        if (!hasHeight)
        {
            ReadHeight(arguments);
        }

        // A measurement may note any speed, as long as nothing is predicted from it.
        Wind = Speed.FromMetresPerSecond(speed);
        Measure predictable = WeatherStatements.WindSpeed;
        if (speed <= predictable.High)
        {
            weather = weather with { WindSpeed = Wind.Value };
        }
        else if (hasDirection)
        {
            arguments.Report(ValueErrors.OutOfRange(speedPlace, predictable.What, predictable.Range));
        }
    }

    private static void CheckSky(Arguments arguments, Block block)
    {
        TextSpan? time = block.Seen("day") ?? block.Seen("night");
        if (time is null && block.Seen("cloud") is { } cloud)
        {
            const string Problem = "cloud means nothing without 'day' or 'night'";
            arguments.Report(StatementErrors.Conflict(cloud, Problem, "add the one that applies"));
        }
        else if (time is { } place && !block.Has("cloud"))
        {
            const string Doubt = "no cloud is stated, so the sky is taken to be clear, which bends sound the most";
            arguments.Report(
                StatementErrors.Assumed(place, Doubt, "add 'cloud clear', or a cover such as 'cloud 50 %'")
            );
        }
    }

    private void ReadDirection(Arguments arguments)
    {
        if (arguments.TakeWord("from"))
        {
            hasDirection = true;
            weather = weather with { WindFrom = arguments.Direction() };
        }
        else
        {
            hasDirection = arguments.TakeWord("downwind");
        }
    }

    private bool ReadHeight(Arguments arguments)
    {
        bool isStated = arguments.TakeWord("at");
        if (isStated && arguments.Value("HEIGHT") is double metres)
        {
            weather = weather with { WindHeight = Length.FromMetres(metres) };
        }

        return isStated;
    }
}
