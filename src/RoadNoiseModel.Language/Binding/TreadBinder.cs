using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>treads on SURFACE { rib 60 %; cross_bar 40 % }</c>; a share may give its own difference with <c>adds 3 dB</c>.</summary>
internal static class TreadBinder
{
    public static TreadEffect? Bind(Arguments arguments)
    {
        int failures = arguments.Scope.Bag.Failures;
        string? surface =
            arguments.TakeWord("on")
            && arguments.Choose("test surface", TreadEffect.Surfaces.Select(name => (name, name)), out string chosen)
                ? chosen
                : null;
        List<TreadShare> mix = [];
        Block block = arguments.Block("'treads'");
        foreach (string tread in TreadEffect.Treads)
        {
            block.Once(tread, a =>
                mix.Add(
                    new TreadShare(
                        tread,
                        a.Value(Measure.Share) ?? 0,
                        a.TakeWord("adds") ? a.Value(Measure.Change) : null
                    )
                )
            );
        }

        block.Read();
        if (arguments.Scope.Bag.Failures > failures)
        {
            return null;
        }

        double total = mix.Sum(part => part.Share);
        Syntax.TextSpan place = arguments.Statement.Span;
        if (Math.Abs(total - 1) > Measure.RoundedShares)
        {
            arguments.Report(
                StatementErrors.Conflict(
                    place,
                    FormattableString.Invariant($"the treads' shares add up to {100 * total:0.#} %, not 100 %")
                )
            );
            return null;
        }

        if (surface is null && mix.Any(part => part.Excess is null && part.Tread != TreadEffect.Treads[0]))
        {
            arguments.Report(
                StatementErrors.Conflict(
                    place,
                    "a tread needs a test surface, or its own difference from rib",
                    $"write 'cross_bar 40 % adds 3 dB', or 'treads on' one of {string.Join(", ", TreadEffect.Surfaces)}"
                )
            );
        }
        else if (surface is not null)
        {
            arguments.Report(
                StatementErrors.Assumed(
                    place,
                    "the differences between treads are 1975 data, from tyres no longer made",
                    "they are added to the base as if its trucks had rib tyres"
                )
            );
        }

        return new TreadEffect(surface, [.. mix.Select(part => part with { Share = part.Share / total })]);
    }
}
