namespace RoadNoiseModel.Studies.Tests;

/// <summary>Checks what every study promises of its progress and its cancellation.</summary>
internal static class StudyCall
{
    /// <summary>The end of one stage and the start of the next may differ by this in their last bits.</summary>
    private const double RoundingError = 1e-12;

    /// <summary>The study must run on one thread, so that its reports come in order.</summary>
    /// <returns>The names of its stages.</returns>
    public static string[] AssertProgressRisesToOne(Action<IProgress<StudyProgress>, CancellationToken> study)
    {
        List<StudyProgress> reports = [];
        study(new Reported<StudyProgress>(reports.Add), CancellationToken.None);
        Assert.Equal(0, reports[0].Fraction);
        Assert.Contains(reports, report => report.Fraction is > 0 and < 1);
        Assert.Equal(1, reports[^1].Fraction);
        for (int index = 1; index < reports.Count; index++)
        {
            Assert.InRange(reports[index].Fraction, reports[index - 1].Fraction - RoundingError, 1);
        }

        return [.. reports.Select(report => report.Stage).Distinct()];
    }

    /// <summary>Cancels once before the study starts, and once when it is partly done.</summary>
    public static void AssertStopsWhenCancelled(Action<IProgress<StudyProgress>, CancellationToken> study)
    {
        Assert.ThrowsAny<OperationCanceledException>(() =>
            study(new Reported<StudyProgress>(_ => { }), new CancellationToken(true))
        );

        using var source = new CancellationTokenSource();
        var canceller = new Reported<StudyProgress>(report =>
        {
            if (report.Fraction > 0)
            {
                source.Cancel();
            }
        });
        Assert.ThrowsAny<OperationCanceledException>(() => study(canceller, source.Token));
    }
}
