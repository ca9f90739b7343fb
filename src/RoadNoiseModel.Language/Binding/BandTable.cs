using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads a block of lines such as <c>500 Hz 88.3</c>.</summary>
internal static class BandTable
{
    private static readonly Measure Frequency = new(
        "a band's frequency",
        Dimension.Frequency,
        50,
        10_000,
        "from 50 to 10,000 Hz"
    );

    /// <summary>The value at each nominal band centre that is given.</summary>
    public static Dictionary<int, double> Read(Arguments arguments, string owner, Measure measure)
    {
        int failures = arguments.Scope.Bag.Failures;
        Dictionary<int, (TextSpan Span, double Value)> rows = [];
        arguments
            .Block(owner)
            .Many("", row =>
            {
                double? hertz = row.Value(Frequency);
                TextSpan span = row.Last;
                if (hertz is not double centre || row.Value(measure) is not double value)
                {
                    row.Abandon();
                }
                else if (!Bands.Centres.Contains((int)Math.Round(centre)))
                {
                    row.Report(
                        StatementErrors.Expected(
                            span,
                            "the centre of a one-third-octave band",
                            $"the centres are {string.Join(", ", Bands.Centres)} Hz"
                        )
                    );
                }
                else if (!rows.TryAdd((int)Math.Round(centre), (span, value)))
                {
                    row.Report(StatementErrors.Repeated(span, "this band", rows[(int)Math.Round(centre)].Span));
                }
            })
            .Read();
        if (rows.Count == 0 && arguments.Scope.Bag.Failures == failures)
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Statement.HeadSpan,
                    $"{owner} has no bands",
                    "write a frequency and a value on each line"
                )
            );
        }

        return rows.ToDictionary(row => row.Key, row => row.Value.Value);
    }
}
