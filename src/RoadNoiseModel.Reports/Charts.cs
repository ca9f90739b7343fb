using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Validation;

namespace RoadNoiseModel.Reports;

/// <summary>The unit in which a page shows lengths, and the metres in it.</summary>
internal readonly record struct LengthUnit(string Name, double Metres);

/// <summary>The charts that commands and the report share.</summary>
internal static class Charts
{
    public const string Frequency = "One-third-octave band (Hz)",
        Leq = "Leq (dBA)";

    public static Chart[] Receiver(ReceiverView view, LengthUnit unit) =>
        view is not { Outcome.Spectrum: { } spectrum, Section: { } section }
            ? []
            :
            [
                new Chart(
                    "Spectrum",
                    Frequency,
                    "Level (dBA)",
                    [
                        Series.Of(
                            "Level",
                            Mark.Bars,
                            Bands.Centres.Index(),
                            band => band.Item,
                            band => Math.Max(0, spectrum[band.Index])
                        ),
                    ]
                )
                {
                    LogX = true,
                },
                Chart.Ranking(
                    "Main sources",
                    "Share of the sound energy (%)",
                    view.Sources,
                    source => source.Name,
                    source => 100 * Decibels.ToEnergy(source.Leq - spectrum.Level)
                ),
                Section(section, unit),
            ];

    /// <summary>A placed wall, seen from the side.</summary>
    public static Chart Elevation(NoiseBarrier wall, LengthUnit unit, string remark = "")
    {
        double[] stations = Polyline.Stations([.. wall.Path.Select(point => point.Plan)]);
        (int Point, double Height)[] top =
        [
            .. Enumerable
                .Range(0, wall.Path.Length - 1)
                .SelectMany(
                    i => new[] { i, i + 1 },
                    (i, point) =>
                        (point, wall.SegmentHeights.IsEmpty ? wall.MetresAt(point) : wall.SegmentHeights[i].Metres)
                ),
        ];
        (int Point, double Height)[] foot = [.. wall.Path.Select((_, i) => (i, 0.0))];
        Series Line(string name, Mark mark, IEnumerable<(int Point, double Height)> points) =>
            Series.Of(
                name,
                mark,
                points,
                at => stations[at.Point] / unit.Metres,
                at => (wall.Path[at.Point].Z + at.Height) / unit.Metres
            );
        return new Chart(
            $"{wall.Name}, in elevation{remark}",
            $"Distance along the wall ({unit.Name})",
            $"Elevation ({unit.Name})",
            [
                Line("", Mark.Band, [.. top, .. foot.Reverse()]),
                Line("Top of wall", Mark.Line, top),
                Line(wall.OnStructure ? "Deck" : "Ground", Mark.Ground, foot),
            ]
        );
    }

    public static IEnumerable<Chart> Designs((string? Pavement, BarrierDesign Design)[] designs, LengthUnit unit)
    {
        bool isPriced = designs[0].Design.Segments.IsPriced;
        double Cost(double cost) => isPriced ? cost : cost / (unit.Metres * unit.Metres);
        return designs
            .SelectMany(one =>
                Placement
                    .Place(one.Design.Site)
                    .Barriers.Where(wall => !wall.DesignHeights.IsEmpty)
                    .Select(wall => Elevation(wall, unit, one.Pavement is null ? "" : $", on {one.Pavement}"))
            )
            .Append(
                new Chart(
                    "Cost against benefit",
                    isPriced ? "Cost" : $"Wall area ({unit.Name}²)",
                    "Impacted dwellings benefited",
                    [
                        .. designs.Select(one =>
                            Series.Of(
                                one.Pavement ?? "Cheapest walls found",
                                Mark.Line,
                                one.Design.Curve,
                                point => Cost(point.Merit.Cost),
                                point => point.Merit.Dwellings
                            )
                        ),
                        Series.Of(
                            "Chosen",
                            Mark.Points,
                            designs,
                            one => Cost(one.Design.Cost),
                            one => one.Design.BenefitedImpacted
                        ),
                    ]
                )
            );
    }

    public static Chart Agreement(Comparison[] comparisons, double tolerance)
    {
        double[] measured = [.. comparisons[0].Readings.Select(reading => reading.Measured)];
        (double low, double high) = (measured.Min() - 2, measured.Max() + 2);
        return new Chart(
            "Predicted against measured",
            "Measured Leq (dBA)",
            "Predicted Leq (dBA)",
            [
                new Series(
                    FormattableString.Invariant($"Within {tolerance} dB"),
                    Mark.Band,
                    [
                        [low, low - tolerance],
                        [high, high - tolerance],
                        [high, high + tolerance],
                        [low, low + tolerance],
                    ]
                ),
                .. comparisons.Select(one =>
                    Series.Of(
                        comparisons.Length > 1 ? one.Model : "Readings",
                        Mark.Points,
                        one.Readings,
                        reading => reading.Measured,
                        reading => reading.Predicted
                    )
                ),
                new Series(
                    "Equal",
                    Mark.Dashed,
                    [
                        [low, low],
                        [high, high],
                    ]
                ),
            ]
        );
    }

    private static Chart Section(SectionView section, LengthUnit unit)
    {
        double end = section.Ground[^1].X;
        Series Line(string name, Mark mark, params IEnumerable<(double X, double Z)> points) =>
            Series.Of(name, mark, points, point => point.X / unit.Metres, point => point.Z / unit.Metres);
        Series Sight(string name, Mark mark, double height) =>
            Line(name, mark, (0, section.Start.Z + height), (end, section.Ear));
        return new Chart(
            $"Lines of sight from {section.Roadway}",
            $"Distance from the lane ({unit.Name})",
            $"Elevation ({unit.Name})",
            [
                Line("Ground, walls", Mark.Ground, section.Ground.Select(point => (point.X, point.Z))),
                Sight("Tyres", Mark.Line, section.SourceHeights[0]),
                Sight("Highest source", Mark.Dashed, section.SourceHeights[^1]),
                Line("Receiver", Mark.Points, (end, section.Ear)),
            ]
        );
    }
}
