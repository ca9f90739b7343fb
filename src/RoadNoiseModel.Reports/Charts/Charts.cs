using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Reports;

/// <summary>The charts of one receiver, and the labels of axes that other charts share.</summary>
internal static class Charts
{
    public const string Frequency = "One-third-octave band (Hz)";
    public const string Leq = "Leq (dBA)";

    /// <summary>Its spectrum, its main sources and its lines of sight; none where it has no level.</summary>
    public static Chart[] Receiver(Outcome outcome, LengthUnit unit)
    {
        if (outcome is not { Spectrum: { } spectrum, View: { } view })
        {
            return [];
        }

        return [BandLevels(spectrum), MainSources(view.Sources, spectrum.Level), LinesOfSight(view.Section, unit)];
    }

    /// <summary>Bars rise from 0 dBA, so a band below that has none.</summary>
    private static Chart BandLevels(Spectrum spectrum)
    {
        Series bars = Series.Of(
            "Level",
            Mark.Bars,
            Enumerable.Range(0, Bands.Centres.Length),
            band => Bands.Centres[band],
            band => Math.Max(0, spectrum[band])
        );
        return new Chart("Spectrum", Frequency, "Level (dBA)", [bars]) { LogX = true };
    }

    private static Chart MainSources(IEnumerable<SourceLevel> sources, double totalLeq) =>
        Chart.Ranking(
            "Main sources",
            "Share of the sound energy (%)",
            sources,
            source => source.Name,
            source => 100 * Decibels.ToEnergy(source.Leq - totalLeq)
        );

    /// <summary>A profile goes up a thin wall and down again, with three points at one distance.</summary>
    private static IEnumerable<SidePoint> ThinWalls(SidePoint[] ground) =>
        Enumerable
            .Range(1, Math.Max(0, ground.Length - 2))
            .Where(top =>
                ground[top - 1].Distance == ground[top + 1].Distance
                && ground[top].Elevation > ground[top + 1].Elevation
            )
            .SelectMany(top => ground[(top - 1)..(top + 1)]);

    public static Chart LinesOfSight(SectionView section, LengthUnit unit)
    {
        var tyres = new SidePoint(0, section.Start.Z + section.SourceHeights[0]);
        var highestSource = new SidePoint(0, section.Start.Z + section.SourceHeights[^1]);
        var ear = new SidePoint(section.Length, section.Ear);
        IEnumerable<SidePoint> ground = section.Ground.Select(point => new SidePoint(point.X, point.Z));
        return new Chart(
            $"Lines of sight from {section.Roadway}",
            $"Distance from the lane ({unit.Name})",
            $"Elevation ({unit.Name})",
            [
                SidePoint.Series("Ground", Mark.Ground, ground, unit),
                SidePoint.Series("Barrier", Mark.Walls, ThinWalls([.. ground]), unit),
                SidePoint.Series("Tires", Mark.Line, [tyres, ear], unit),
                SidePoint.Series("Highest source", Mark.Dashed, [highestSource, ear], unit),
                SidePoint.Series("Receptor", Mark.Points, [ear], unit),
            ]
        );
    }
}
