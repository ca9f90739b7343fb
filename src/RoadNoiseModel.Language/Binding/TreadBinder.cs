using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>treads on SURFACE { rib 60 %; cross_bar 40 % adds 3 dB }</c>.</summary>
internal static class TreadBinder
{
    /// <summary>The tread that the others are compared with.</summary>
    private const string Rib = "rib";

    public static TreadEffect? Bind(Arguments arguments)
    {
        string? surface = arguments.TakeWord("on") ? arguments.Choice()?.Word : null;
        List<TreadShare> mix = [];
        arguments.Block().OnOthers(a => mix.Add(ReadShare(a))).Read();
        if (arguments.HasFailed)
        {
            return null;
        }

        double total = mix.Sum(part => part.Share);
        if (Shares.Problem("the treads' shares", total) is { } problem)
        {
            arguments.Report(StatementErrors.Conflict(arguments.Statement.Span, problem));
            return null;
        }

        ReportSourceOfDifferences(arguments, surface, mix);
        return new TreadEffect(surface, [.. mix.Select(part => part with { Share = part.Share / total })]);
    }

    private static TreadShare ReadShare(Arguments arguments)
    {
        double share = arguments.Value("SHARE") ?? 0;
        double? excess = arguments.TakeWord("adds") ? arguments.Value("DECIBELS") : null;
        return new TreadShare(arguments.Schema.Keyword, share, excess);
    }

    private static void ReportSourceOfDifferences(Arguments arguments, string? surface, List<TreadShare> mix)
    {
        TextSpan place = arguments.Statement.Span;
        if (surface is not null)
        {
            arguments.Report(
                StatementErrors.Assumed(
                    place,
                    "the differences between treads are 1975 data, from tires no longer made",
                    "they are added to the base as if its trucks had rib tires"
                )
            );
        }
        else if (mix.Any(part => part.Excess is null && part.Tread != Rib))
        {
            arguments.Report(
                StatementErrors.Conflict(
                    place,
                    "a tread needs a test surface, or its own difference from rib",
                    $"write 'cross_bar 40 % adds 3 dB', or 'treads on' one of {string.Join(", ", TreadEffect.Surfaces)}"
                )
            );
        }
    }
}
