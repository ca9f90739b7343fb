using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>barrier NAME { ... }</c>.</summary>
internal sealed class BarrierBinder
{
    /// <summary>A design works out every height, so their number is bounded.</summary>
    private const int MostDesignHeights = 100;

    /// <summary>Where the absorption of the "left" and of the "right" face was given.</summary>
    private readonly Dictionary<string, TextSpan> facePlaces = [];

    private NoiseBarrier barrier;

    private BarrierBinder(NoiseBarrier start) => barrier = start;

    /// <summary>Where the site's paths are not reflected, absorption gets a warning.</summary>
    public static NoiseBarrier Bind(Arguments arguments, Definitions definitions, bool reflects)
    {
        NoiseBarrier start = definitions.Start(arguments, "barrier", name => new NoiseBarrier
        {
            Name = name,
            Path = [],
            Height = default,
        });
        return new BarrierBinder(start).Read(arguments, definitions, reflects);
    }

    /// <summary><c>35 per ft2</c>, as money for a square metre.</summary>
    private static double? ReadPrice(Arguments arguments)
    {
        if (
            arguments.Value() is not double price
            || !arguments.ExpectWord("per", "write: cost 35 per ft2")
            || arguments.Choice() is not { } unit
        )
        {
            return null;
        }

        double squareMetres = unit.Word == "ft2" ? Length.MetresPerFoot * Length.MetresPerFoot : 1;
        return price / squareMetres;
    }

    private static ImmutableArray<string> ReadAreas(Arguments arguments)
    {
        List<string?> areas = [];
        do
        {
            areas.Add(arguments.NameUnlessEmpty());
        } while (arguments.TakeSymbol(","));
        return [.. areas.OfType<string>()];
    }

    /// <summary>A list, or <c>FIRST to LAST step STEP</c>.</summary>
    private static ImmutableArray<Length> ReadDesignHeights(Arguments arguments)
    {
        ImmutableArray<Length> listed = arguments.List(arguments.Length);
        if (listed.Length > 1 || !arguments.TakeWord("to"))
        {
            return [.. listed.Distinct().OrderBy(height => height.Metres)];
        }

        double first = listed.FirstOrDefault().Metres;
        double? last = arguments.Value(arguments.MeasureOf("LAST") with { Low = first });
        if (
            !arguments.ExpectWord("step", "write: heights 8 ft to 24 ft step 2 ft")
            || arguments.Value("STEP") is not double step
            || last is null
        )
        {
            return [];
        }

        int count = (int)Steps.Count(last.Value - first, step);
        if (count > MostDesignHeights)
        {
            arguments.Report(
                StatementErrors.PastLimit(arguments.Statement.Span, $"this makes {count} heights", MostDesignHeights)
            );
            return [];
        }

        return [.. Enumerable.Range(0, count).Select(index => Length.FromMetres(first + (index * step)))];
    }

    private NoiseBarrier Read(Arguments arguments, Definitions definitions, bool reflects)
    {
        Block block = arguments
            .Block(barrier.Label)
            .OnPathAndHeight(definitions, () => barrier, changed => barrier = changed)
            .On("heights", a => barrier = barrier with { DesignHeights = ReadDesignHeights(a) })
            .On("segment_heights", ReadSegmentHeights)
            .On("cost", a => barrier = barrier with { PricePerSquareMetre = ReadPrice(a) })
            .On("serves", a => barrier = barrier with { Serves = ReadAreas(a) })
            .On("on_structure", _ => barrier = barrier with { OnStructure = true })
            .On("absorption", ReadFaces)
            .Read();

        bool hasNoHeight = barrier.Height.Metres == 0 && barrier.DesignHeights.IsEmpty;
        if ((hasNoHeight || !reflects) && block.Has("height") && block.Seen("absorption") is { } idle)
        {
            string reason = reflects ? "on a barrier of no height" : "while reflections are 0";
            arguments.Report(StatementErrors.NoEffect(idle, $"'absorption' has no effect {reason}"));
        }

        return barrier;
    }

    private void ReadSegmentHeights(Arguments arguments)
    {
        ImmutableArray<Length> heights = arguments.List(arguments.Length);
        int segments = barrier.Path.Length - 1;
        if (!arguments.HasFailed && segments > 0 && heights.Length != segments)
        {
            string problem = $"there are {heights.Length} heights for {segments} segments";
            arguments.Report(StatementErrors.Conflict(arguments.Statement.HeadSpan, problem));
        }

        barrier = barrier.Stepped(heights);
    }

    /// <summary>The absorption of the face that is named, or else of both.</summary>
    private void ReadFaces(Arguments arguments)
    {
        bool isOnlyLeft = arguments.TakeWord("left");
        bool isOnlyRight = !isOnlyLeft && arguments.TakeWord("right");
        Absorption absorption = ObstacleBinder.ReadAbsorption(arguments);
        if (!isOnlyRight)
        {
            barrier = barrier with { LeftFace = absorption };
            NoteFace(arguments, "left");
        }

        if (!isOnlyLeft)
        {
            barrier = barrier with { RightFace = absorption };
            NoteFace(arguments, "right");
        }
    }

    private void NoteFace(Arguments arguments, string side)
    {
        TextSpan place = arguments.Statement.HeadSpan;
        if (!facePlaces.TryAdd(side, place))
        {
            arguments.Report(StatementErrors.Repeated(place, $"the {side} face's absorption", facePlaces[side]));
        }
    }
}
