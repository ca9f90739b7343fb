using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>Turns TNM's tables into the objects of a model.</summary>
internal sealed class TnmModelBuilder(ForeignModel model)
{
    /// <summary>The ranges of points over which the segments are alike. Neighbours share a point.</summary>
    public static IEnumerable<Range> Runs<T>(int points, Func<int, T> segment)
    {
        for (int first = 0, last = 0; first < Math.Max(1, points - 1); first = Math.Max(last, first + 1))
        {
            last = Enumerable
                .Range(first + 1, Math.Max(0, points - 2 - first))
                .FirstOrDefault(i => !Equals(segment(i), segment(first)), points - 1);
            yield return first..(last + 1);
        }
    }

    public void Add(List<TnmTable> tables)
    {
        tables.ForEach(table => model.NoteUnits(table.IsMetric));
        List<TnmRow[]> traffic = Objects(tables, "Traffic");
        foreach (TnmRow[] rows in Objects(tables, "Roadway"))
        {
            TnmRow[]? counts = traffic.Find(other => other[0].Name == rows[0].Name);
            traffic.Remove(counts!);
            if (counts is not null && counts.Length != rows.Length && counts.Length != rows.Length - 1)
            {
                throw counts[0]
                    .Error($"roadway '{rows[0].Name}' has {rows.Length} points, and traffic for {counts.Length}");
            }

            TnmRoadways.Of(rows, counts is null ? rows : [.. counts, counts[^1]]).ToList().ForEach(model.Add);
        }

        traffic.ForEach(rows =>
            model.Note($"Not carried over: the traffic of '{rows[0].Name}', which is in no table of roadways.")
        );
        foreach (string kind in TnmTables.Kinds.Except(["Roadway", "Settings"]))
        {
            Objects(tables, kind).SelectMany(rows => Of(kind, rows)).ToList().ForEach(model.Add);
        }

        if (Objects(tables, "Settings") is [[TnmRow settings, ..], ..])
        {
            ReadSettings(settings);
        }
        else
        {
            model.Note("Assumed, because the files do not say: lawn, 68 F (20 C) and 50 % humidity.");
            model.Notes.AddRange(
                model.Site.Barriers.IsEmpty
                    ? []
                    :
                    [
                        "Walls reflect here, and do not in TNM 2.5. To compare with it, add: propagation { reflections 0 }",
                    ]
            );
        }

        // A misspelt volume would otherwise be no traffic.
        foreach (
            string column in tables
                .SelectMany(table => table.Table.UnreadColumns)
                .Where(column => !TnmTables.IsKnown(column))
        )
        {
            model.Note($"Not carried over: the column '{column}'.");
        }

        model.Notes.AddRange(model.Site.Roadways.Any(road => road.Flows.Any()) ? [] : ["No traffic was found."]);
    }

    /// <summary>The rows of each object: a new name starts one, and in a table of receivers every row does.</summary>
    private static List<TnmRow[]> Objects(List<TnmTable> tables, string kind)
    {
        List<List<TnmRow>> objects = [];
        foreach (
            TnmRow row in tables
                .Where(table => table.Kind == kind)
                .SelectMany(table => table.Table.Rows.Select(row => new TnmRow(table, row)))
        )
        {
            // Where names stand only on an object's first row, the same name again is another object, unless a new page repeats it.
            bool isSame =
                objects.Count > 0
                && row.Name == objects[^1][0].Name
                && (objects[^1][^1].Name.Length > 0 || row.Row == row.Source.Table.Rows[0]);
            bool continues = kind != "Receiver" && objects.Count > 0 && (isSame || row.Name.Length == 0);
            objects.AddRange(
                continues
                    ? []
                    :
                    [
                        [],
                    ]
            );
            objects[^1].Add(row);
        }

        return objects.ConvertAll(rows => rows.ToArray());
    }

    private static Ground GroundOf(TnmRow row, string efr) =>
        row.Number(1, 1e12, efr) is double given
            ? Ground.FromEfr(given)
            : Ground
                .Named.FirstOrDefault(known => InputTable.Key(known.Name) == InputTable.Key(row.Text("Shape")))
                .Ground
                ?? throw row.Error("this ground has no flow resistivity");

    private static Absorption Face(TnmRow row, string column, double otherwise = 0) =>
        Absorption.FromNrc(row.Number(0, 1, column) ?? otherwise);

    private IEnumerable<SiteObject> Of(string kind, TnmRow[] rows)
    {
        TnmRow first = rows[0];
        (string name, ImmutableArray<SitePoint> points) = (
            first.Name.Length > 0 ? first.Name : kind,
            [.. rows.Select(row => row.Point)]
        );
        ImmutableArray<SitePoint> flat = [.. points.Select(point => point with { Z = null })];
        if (kind == "TreeZone" && points.Any(point => point.Z is not null))
        {
            model.Note("Not carried over: the elevations of tree zones, which shape the ground in TNM and not here.");
        }

        return kind switch
        {
            "Receiver" => [ReceiverOf(first, name)],
            "TerrainLine" => [new TerrainLine { Name = name, Path = points }],
            "GroundZone" =>
            [
                new GroundZone
                {
                    Name = name,
                    Outline = flat,
                    Ground = GroundOf(first, "FlowResistivity"),
                },
            ],
            "TreeZone" =>
            [
                new TreeZone
                {
                    Name = name,
                    Outline = flat,
                    Height = first.Required("Height"),
                },
            ],
            "Building" =>
            [
                new Building
                {
                    Name = name,
                    Outline = points,
                    Height = first.Required("Height"),
                    Facade = Face(first, "LeftNrc", 0.2),
                },
            ],
            "BuildingRow" =>
            [
                Heights(
                    new BuildingRow
                    {
                        Name = name,
                        Path = points,
                        Height = default,
                        Coverage =
                            first.Number(0, 100, "Coverage") / 100 ?? throw first.Error("the percentage is missing"),
                    },
                    rows
                ),
            ],
            _ when kind == "Berm" || first.Text("Shape") is "B" or "Berm" =>
            [
                Heights(BermOf(first, name, points), rows),
            ],
            _ => Runs(rows.Length, i => rows[i].Flag("OnStructure"))
                .Select(run => Heights(Wall(first, rows[run], name), rows[run])),
        };
    }

    private static Berm BermOf(TnmRow row, string name, ImmutableArray<SitePoint> points)
    {
        // TNM 2.5 prints a slope as "2:1".
        double slope =
            double.TryParse(
                row.Text("Slope").Split(':')[0],
                System.Globalization.CultureInfo.InvariantCulture,
                out double run
            )
            && run >= 0.1
                ? run
                : throw row.Error("this berm has no slope");
        return new Berm
        {
            Name = name,
            Path = points,
            Height = default,
            TopWidth = row.Length("TopWidth") ?? default,
            LeftSlope = slope,
            RightSlope = row.Number(0.1, 100, "RightSlope") ?? slope,
        };
    }

    private RaisedLine Heights(RaisedLine line, TnmRow[] rows)
    {
        ImmutableArray<Length> heights =
        [
            .. rows.Select(row => row.Length("Height") ?? rows[0].Length("Height") ?? default),
        ];
        if (rows[0].Length("Height") is null)
        {
            model.Note($"Assumed: {line.Label} has no height, so it is a line on the ground until you give it one.");
        }

        return heights.Distinct().Count() == 1
            ? line.Level(heights[0])
            : line with
            {
                Height = heights.MaxBy(height => height.Metres),
                PointHeights = heights,
            };
    }

    private NoiseBarrier Wall(TnmRow first, TnmRow[] rows, string name)
    {
        Length[][] choices =
        [
            .. rows.SkipLast(1)
                .Select(row =>
                    row.Length("Increment") is { Metres: > 0 } step
                    && (int)(row.Number(0, 49, "Down") ?? 0) is int down
                    && (int)(row.Number(0, 49, "Up") ?? 0) is int up
                    && up + down > 0
                        ? Enumerable
                            .Range(-down, down + up + 1)
                            .Select(n =>
                                Length.FromMetres(Math.Round(row.Required("Height").Metres + (n * step.Metres), 9))
                            )
                            .Where(height => height.Metres > 0)
                            .ToArray()
                        : []
                ),
        ];
        if (choices.Any(other => !other.SequenceEqual(choices[0])))
        {
            model.Note(
                $"Changed: the segments of barrier '{name}' have different perturbations; here each may take any of their heights."
            );
        }

        if (first.Number(0, 1e9, "CostPerLength") > 0)
        {
            model.Note($"Not carried over: the cost per length of barrier '{name}'.");
        }

        return new NoiseBarrier
        {
            Name = name,
            Path = [.. rows.Select(row => row.Point)],
            Height = default,
            OnStructure = rows[0].Flag("OnStructure"),
            LeftFace = Face(first, "LeftNrc"),
            RightFace = Face(first, "RightNrc"),
            DesignHeights =
            [
                .. choices.SelectMany(heights => heights).Distinct().OrderBy(height => height.Metres).Take(100),
            ],
            PricePerSquareMetre =
                first.Number(0, 1e9, "CostPerArea") / (first.Source.IsMetric ? 1 : Math.Pow(Length.MetresPerFoot, 2)),
        };
    }

    private Receiver ReceiverOf(TnmRow row, string name)
    {
        double criterion = row.Number(0, 200, "AbsoluteCriterion") ?? 0;
        ActivityCategory? category = criterion switch
        {
            0 or 66 or 67 => ActivityCategory.B,
            56 or 57 => ActivityCategory.A,
            71 or 72 => ActivityCategory.E,
            _ => null,
        };
        string?[] notes =
        [
            category is null
                ? FormattableString.Invariant(
                    $"Not carried over: the criterion of receiver '{name}', {criterion} dBA; it is category B."
                )
                : null,
            criterion > 0
                ? "Not carried over: the receivers' increases and goals; give them in a 'policy' block. Their criteria became categories."
                : null,
            row.Number(0, 200, "ExistingLevel") > 0
                ? "Not carried over: the receivers' existing levels; model today's road as a case named 'existing'."
                : null,
            row.Source.Table.Find("Active") is not null && !row.Flag("Active")
                ? $"Changed: receiver '{name}' was not active, and is here."
                : null,
        ];
        notes.OfType<string>().ToList().ForEach(model.Note);
        return new Receiver
        {
            Name = name,
            Position = row.Point,
            Height = row.Required("Height"),
            Dwellings = row.Number(0, 1e5, "DwellingUnits") ?? 1,
            Category = category ?? ActivityCategory.B,
        };
    }

    private void ReadSettings(TnmRow row)
    {
        model.Epsg = (int?)row.Number(1, 1e8, "Epsg");
        model.Settings = new Site
        {
            Ground = GroundOf(row, "DefaultGround"),
            Air = new Air
            {
                Temperature = Temperature.FromFahrenheit(row.Number(-40, 131, "TemperatureF") ?? 68),
                HumidityPercent = row.Number(0, 100, "Humidity") ?? 50,
            },
            Propagation = new PropagationSettings
            {
                AttenuationLimit = row.Number(0, 100, "AttenuationLimit") ?? 25,
                Reflections = (int)(row.Number(0, 50, "Reflections") ?? 10),
            },
        };
    }
}
