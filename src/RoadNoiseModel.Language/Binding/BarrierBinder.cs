using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>barrier NAME { ... }</c>.</summary>
internal static class BarrierBinder
{
    private const int MostDesignHeights = 100;

    private static readonly Measure Step = Measure.LaneWidth with { What = "a step" };

    public static NoiseBarrier Bind(Arguments arguments, Definitions definitions, bool reflects)
    {
        NoiseBarrier barrier = definitions.Start(arguments, "barrier", name => new NoiseBarrier
        {
            Name = name,
            Path = [],
            Height = default,
        });
        Dictionary<string, Syntax.TextSpan> faces = [];
        void ReadFace(Arguments a)
        {
            string[] sides =
                a.TakeWord("left") ? ["left"]
                : a.TakeWord("right") ? ["right"]
                : ["left", "right"];
            Absorption face = ObstacleBinder.ReadAbsorption(a);
            barrier = barrier with
            {
                LeftFace = sides[0] == "left" ? face : barrier.LeftFace,
                RightFace = sides[^1] == "right" ? face : barrier.RightFace,
            };
            foreach (string side in sides.Where(side => !faces.TryAdd(side, a.Statement.HeadSpan)))
            {
                a.Report(StatementErrors.Repeated(a.Statement.HeadSpan, $"the {side} face's absorption", faces[side]));
            }
        }

        Block block = ObstacleBinder
            .AddPathAndHeight(arguments.Block(barrier.Label), barrier, change =>
                barrier = (NoiseBarrier)change(barrier)
            )
            .Once("heights", a => barrier = barrier with { DesignHeights = ReadHeights(a) })
            .Once("segment_heights", a => barrier = ReadSegmentHeights(a, barrier))
            .Once("cost", a => barrier = barrier with { PricePerSquareMetre = ReadPrice(a) })
            .Once("on_structure", _ => barrier = barrier with { OnStructure = true })
            .Many("absorption", ReadFace)
            .Instead("segment_heights", "height")
            .Read("path", "height")
            .Exclusive("height", "segment_heights");
        bool isIdle = (barrier.Height.Metres == 0 && barrier.DesignHeights.IsEmpty) || !reflects;
        if (isIdle && block.Seen("height") is not null && block.Seen("absorption") is { } idle)
        {
            arguments.Report(
                StatementErrors.NoEffect(
                    idle,
                    $"'absorption' has no effect {(reflects ? "on a barrier of no height" : "while reflections are 0")}"
                )
            );
        }

        return barrier;
    }

    private static NoiseBarrier ReadSegmentHeights(Arguments arguments, NoiseBarrier barrier)
    {
        int failures = arguments.Scope.Bag.Failures;
        ImmutableArray<Length> heights = arguments.List(() => arguments.Length(Measure.Height));
        if (
            arguments.Scope.Bag.Failures == failures
            && barrier.Path.Length > 1
            && heights.Length != barrier.Path.Length - 1
        )
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Statement.HeadSpan,
                    $"there are {heights.Length} heights for {barrier.Path.Length - 1} segments"
                )
            );
        }

        return barrier.Stepped(heights);
    }

    /// <summary><c>35 per ft2</c>, as money for a square metre.</summary>
    private static double? ReadPrice(Arguments arguments) =>
        arguments.Value(Measure.Money with { Low = 1e-6, Range = "above zero" }) is double price
        && arguments.ExpectWord("per", "write: cost 35 per ft2")
        && arguments.Choose(
            "unit of area",
            [("ft2", Length.MetresPerFoot * Length.MetresPerFoot), ("m2", 1.0)],
            out double area
        )
            ? price / area
            : null;

    /// <summary><c>LOW to HIGH step STEP</c>, or a list.</summary>
    private static ImmutableArray<Length> ReadHeights(Arguments arguments)
    {
        ImmutableArray<Length> listed = arguments.List(() => arguments.Length(Measure.Height));
        if (listed.Length > 1 || !arguments.TakeWord("to"))
        {
            return [.. listed.Distinct().OrderBy(height => height.Metres)];
        }

        double low = listed.FirstOrDefault().Metres;
        double? high = arguments.Value(
            Measure.Height with
            {
                What = "the last height",
                Low = low,
                Range = "from the first height to 1,000 m",
            }
        );
        if (
            !arguments.ExpectWord("step", "write: heights 8 ft to 24 ft step 2 ft")
            || arguments.Value(Step) is not double step
            || high is null
        )
        {
            return [];
        }

        int count = (int)(((high.Value - low) / step) + 1e-6) + 1;
        if (count > MostDesignHeights)
        {
            arguments.Report(
                StatementErrors.PastLimit(arguments.Statement.Span, $"this makes {count} heights", MostDesignHeights)
            );
            return [];
        }

        return [.. Enumerable.Range(0, count).Select(i => Length.FromMetres(low + (i * step)))];
    }
}
